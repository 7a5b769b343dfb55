export const HELP = `Typesets math with LuaTeX's rules: in markdown, in built HTML, or one formula.

Usage
  noad page.md -o page.html        one page (to standard output without -o)
  noad docs -o site                every markdown file in folders
  noad docs --watch                the same, with a preview that reloads
  noad site -o out                 a built site: its HTML typeset, the rest copied
  noad site --in-place             the same, changing the HTML files themselves
  noad < page.md > page.html       standard input, also as -
  noad --tex 'x^2' -o x.svg        one formula (--tex - reads standard input)
  noad formula.tex -o x.png        one formula from a file, as SVG or PNG

Options
  -o, --output PATH          the file or folder to write
      --font FONT            new-computer-modern (default), computer-modern,
                             an installed set (stix-two, libertinus, pagella,
                             fira), or the path of an OpenType math font
      --roman-font PATH      the face of text and operator names; repeat it with
                             italic=PATH, bold=PATH and boldItalic=PATH
      --sans-font PATH       the same for sans-serif text
      --mono-font PATH       the same for typewriter text
      --math-letters         set text from the math font's own letters
      --page-text            leave \\text and tags to the page's font
      --font-feature TAGS    such as cv01,ss02 or text:onum,-liga (repeatable)
      --fallback-font PATH   a font for text that the others lack (repeatable)
      --preamble PATH        a file of TeX definitions and settings (repeatable)
      --numbering MODE       ams (default), all or none
      --physics              add the commands of the physics package
      --trust                allow links to outside addresses in math
      --config PATH          a JSON file of options, such as macros and limits
      --encoding NAME        the encoding of files that are not UTF-8 or UTF-16
      --trace                log changes to math parameters on standard error
  -q, --quiet                print errors only
  -h, --help                 print this text
  -v, --version              print the version

Pages
      --from KIND            markdown or html (default: by the files' names)
  -j, --jobs NUMBER          how many pages to render at once (default: by the
                             cores, the memory and the amount of text)
  -w, --watch                build again on each change, and serve a preview
      --port NUMBER          the preview's port (default 4000, or a free one)
      --glyphs MODE          where the shapes go: page (default), formula, site
                             (one file for all pages), or font (web fonts)
      --scale NUMBER         multiply the size of math

Markdown
      --fragment             write the body alone, not a complete page
      --html MODE            raw HTML: safe (default, no scripts) or all
      --syntax NAME          noad (default) or remark-math
      --escaped-tex          read TeX that was escaped for markdown: \\\\{, \\_

Built HTML
      --in-place             change the files themselves
      --dollars              read $...$ as math too
      --drop-renderer        remove the scripts and styles of MathJax and KaTeX

One formula
  -t, --tex TEX              the formula, set as a display
      --inline               set it as in a line of text
      --display              set it as a display, even if it is in $...$
      --dpi NUMBER           a PNG's resolution, for 10 pt type (default 300)
      --background COLOUR    a PNG's background (default: transparent)
      --mathml               write MathML (for pages too)
      --showlists            write the noads, as \\showlists would
      --showbox              write the boxes, as \\showbox would
      --show                 write both

The exit status is 1 if a formula or a file has an error, and 2 for wrong usage.
`
