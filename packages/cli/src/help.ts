export const HELP = `Typesets math with LuaTeX's rules: markdown to HTML pages, or TeX to SVG.

Usage
  noad page.md -o page.html        one page (to standard output without -o)
  noad docs -o site                every markdown file in folders
  noad < page.md > page.html       standard input, also as -
  noad --tex 'x^2' -o x.svg        one formula (--tex - reads standard input)
  noad formula.tex -o x.svg        one formula from a file

Options
  -o, --output PATH          the file or folder to write
      --font FONT            new-computer-modern (default), computer-modern,
                             or the path of an OpenType math font
      --fallback-font PATH   a font for text that the others lack (repeatable)
      --preamble PATH        a file of TeX definitions and settings (repeatable)
      --numbering MODE       ams (default), all or none
      --physics              add the commands of the physics package
      --trust                allow links to outside addresses in math
      --config PATH          a JSON file with any options of remark-noad
      --encoding NAME        the encoding of files that are not UTF-8 or UTF-16
      --trace                log changes to math parameters on standard error
  -q, --quiet                print errors only
  -h, --help                 print this text
  -v, --version              print the version

Pages
      --fragment             write the body alone, not a complete page
      --html MODE            raw HTML: safe (default, no scripts) or all
      --glyphs MODE          where the shapes go: page (default), formula, site
                             (one file for all pages), or font (web fonts)
      --scale NUMBER         multiply the size of math
      --syntax NAME          noad (default) or remark-math
      --escaped-tex          read TeX that was escaped for markdown: \\\\{, \\_

One formula
  -t, --tex TEX              the formula, set as a display
      --inline               set it as in a line of text
      --mathml               write MathML (for pages too)
      --showlists            write the noads, as \\showlists would
      --showbox              write the boxes, as \\showbox would
      --show                 write both

The exit status is 1 if a formula or a file has an error, and 2 for wrong usage.
`
