import { execFileSync } from 'node:child_process'
import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { inflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { files, formulas, home, noad, read, workInEmptyFolders } from './helpers.ts'

workInEmptyFolders()

const body = async (markdown: string, args = '') => (await noad(`--fragment ${args}`, markdown)).out

describe('a page', () => {
  test('is complete, with GFM and front matter', async () => {
    files({
      'a.md': '---\ntitle: A <b>\nlang: de\nmacros:\n  \\zzz: z\n---\n| $\\zzz$ |\n|-|\n\n~~b~~[^1]\n\n[^1]: $y$\n',
    })
    expect(await noad('a.md -o out/a.html')).toEqual({ status: 0, out: '', err: '' })
    const html = read('out/a.html')
    expect(html).toMatch(
      /^<!doctype html>\n<html lang="de">.*<title>A &#x3C;b><\/title>.*<h1>A .*<table>.*<del>.*<\/html>\n$/s,
    )
    expect(formulas(html)).toEqual(['\\zzz', 'y'])
    const [, target] = /<a href="#([^"]+)"[^>]*data-footnote-ref/.exec(html)
    expect(html).toContain(`<li id="${target}">`)
  })

  test('goes from standard input to standard output through the real entry', () => {
    const bin = fileURLToPath(new URL('../src/bin.ts', import.meta.url))
    const html = execFileSync(process.execPath, ['--conditions=noad-source', '--import', 'tsx', bin], {
      cwd: home,
      input: '# On $x$',
    })
    expect(String(html)).toContain('<title>On x</title>')
  })

  test('with a bad formula is written, and the error has a place, an excerpt and a caret', async () => {
    files({ 'a.md': '<div>x</div>\n\n> $$a +\n> b + \\alpah$$\n\n$y$\n\n$$z' })
    const { status, err } = await noad('a.md -o a.html')
    expect(status).toBe(1)
    expect(err).toMatch(
      /^a\.md:4:7: error: .*\\alpha.*\n {2}b \+ \\alpah\n {6}\^\na\.md:8:1: error: .*never closed.*\n {2}\$\$z\n {2}\^\n$/,
    )
    expect(formulas(read('a.html'))).toEqual(['y'])
  })

  test("hands labels, images' texts and places on through the sanitizer", async () => {
    const source = '<p>$$x$$ {#eq-a}\n$y \\zzz$</p>\n\n![$\\alpha$](u) @eq-a'
    const { out, err } = await noad('--fragment', source)
    expect(out).toMatch(/id="eq-a".*<img src="u" alt="α"> <a class="noad-ref" href="#eq-a">Equation.1</s)
    expect(err).toMatch(/^<stdin>:2:4: error: Undefined/)
  })

  test("reads no math in raw HTML with remark-math's syntax", async () => {
    expect(formulas(await body('<div>$x$</div>\n\n$y$'))).toEqual(['x', 'y'])
    expect(formulas(await body('<div>$x$</div>\n\n$y$', '--syntax remark-math'))).toEqual(['y'])
  })

  test('reads escaped TeX if asked, and otherwise warns without failing', async () => {
    const source = String.raw`\\(x\_1 + \\alpha\\)`
    expect(formulas(await body(source, '--escaped-tex'))).toEqual(['x_1 + \\alpha'])
    expect(await noad('--fragment', source)).toMatchObject({
      status: 0,
      err: expect.stringMatching(/warning: .*escapedTex/),
    })
  })

  test('keeps harmless HTML, shows the rest as text, and finds math in HTML blocks', async () => {
    const source =
      '<center onclick="a()" title="$t$">$a<b$, <code>$c$</code></center>\n\nvector<int> [l](javascript:a())\n\n<script>a()</script>'
    const { status, out, err } = await noad('--fragment', source)
    expect(formulas(out)).toEqual(['a&#x3C;b'])
    expect(out).toMatch(
      /<center title="\$t\$"><span.*<\/span>, <code>\$c\$<\/code>.*vector&#x3C;int> <a>l<\/a>.*&#x3C;script>/s,
    )
    expect([status, err]).toEqual([0, expect.stringContaining('<stdin>:5:1: warning: <script>')])
    expect(await body(source, '--html all')).toContain('<script>a()</script>')
  })

  test('takes the id of a heading from its attributes, and leaves other braces alone', async () => {
    expect(await body("## A *b* {#c}\n\n## D { #e title='<i>f</i>' }\n\n## The set {1, 2}\n\n## `{#g}`")).toBe(
      '<h2 id="c">A <em>b</em></h2>\n<h2 id="e">D</h2>\n<h2 id="the-set-1-2">The set {1, 2}</h2>\n<h2 id="g"><code>{#g}</code></h2>\n',
    )
  })

  test('reads the indented admonitions of MkDocs, while other indented text is code', async () => {
    const html = await body(
      '!!! note "On "$t$""\n    a\n\n    $$x$$\n\n    ??? hint\n\n        $y$\n\nb\n\n    $z$\n\nc\n===',
    )
    expect(formulas(html)).toEqual(['t', 'x', 'y'])
    expect(html).toMatch(
      /<summary class="admonition-title">Hint<\/summary>.*<\/div>\n<p>b<\/p>\n<pre><code>\$z\$.*<h1 id="c">/s,
    )
  })
})

describe('a folder', () => {
  test('keeps its layout, links and pictures, and one bad page stops no other', async () => {
    files({
      'in/a.md': '[b](sub/b%20c.md#x) [far](https://example.com/a.md) ![](p.png) ![](../secret.png)',
      'in/bad.md': Buffer.from([0, 1, 2, 3, 0, 0, 0, 0]),
      'in/sub/b c.md': '[a](../a.md) $x$',
      'in/p.png': 'picture',
      'in/.hidden/d.md': '',
      'secret.png': '',
    })
    symlinkSync('..', 'in/sub/loop')
    const { status, err } = await noad('in -o site/out --glyphs site', '', true)
    expect(status).toBe(1)
    expect(err).toMatch(/\[1\/3\] in.a\.md.*bad\.md: error: .*not text.*Wrote 2 pages/s)
    expect(readdirSync('site', { recursive: true }).sort()).toEqual([
      'out',
      'out/a.html',
      'out/index.html',
      'out/noad-glyphs.svg',
      'out/p.png',
      'out/sub',
      'out/sub/b c.html',
    ])
    expect(read('site/out/a.html')).toMatch(/href="sub\/b%20c\.html#x".*href="https:\/\/example\.com\/a\.md"/)
    expect(read('site/out/sub/b c.html')).toMatch(/href="\.\.\/a\.html".*href="\.\.\/noad-glyphs\.svg#/)
  })

  test('with web fonts has no inline style, and finds them from any depth', async () => {
    files({ 'in/a.md': '$x$', 'in/sub/b.md': '$$y \\tag{1}$$' })
    expect((await noad('in -o out --glyphs font')).status).toBe(0)
    expect(read('out/a.html')).toContain('<link rel="stylesheet" href="noad-fonts/noad.css">')
    expect(read('out/sub/b.html')).toMatch(/href="\.\.\/noad-fonts\/page\.css".*href="\.\.\/noad-fonts\/noad\.css"/s)
    expect(read('out/sub/b.html')).not.toMatch(/<style| style=|<path/)
    expect(read('out/noad-fonts/page.css')).toContain('main{')
    expect(readdirSync('out/noad-fonts')).toContain(/url\("(.+?)"\)/.exec(read('out/noad-fonts/noad.css'))[1])

    await noad('in/a.md -o out/part.html --fragment --glyphs font')
    expect(read('out/part.html')).toMatch(/^<p><span class="noad"><link rel="stylesheet" href="noad-fonts\/noad.css">/)
    expect(await noad('in/a.md --glyphs font')).toMatchObject({ status: 2, err: expect.stringContaining('add -o') })
  })

  test('gets a list of its pages, unless it or the output has an index', async () => {
    files({
      'in/10.md': '# On $\\pi$',
      'in/9 #.md': '',
      'in/sub/c.md': '---\ntitle: C\n---',
      'kept/index.html': 'mine',
    })
    await noad('in -o out')
    expect(read('out/index.html')).toMatch(
      /<h1>in<.*href="9%20%23.html">9 #<.*href="10.html">On π.*<h2>sub<.*href="sub\/c.html">C</s,
    )
    await noad('in -o kept')
    expect(read('kept/index.html')).toBe('mine')
    files({ 'in/index.md': 'own' })
    await noad('in -o out')
    expect(read('out/index.html')).toContain('<p>own</p>')
  })

  test('with two pages of one name reports the second', async () => {
    files({ 'a/x.md': 'first', 'b/x.md': 'second' })
    expect(await noad('a b -o out')).toMatchObject({
      status: 1,
      err: expect.stringContaining('b/x.md: error: Not rendered'),
    })
    expect(read('out/x.html')).toContain('first')
  })
})

test.each([
  'a.md -o a.md',
  'a.md -o soft.html',
  'a.md -o hard.html',
  'a.md -o here/a.md',
  'a.md --preamble p.tex -o p.tex',
  'p.tex -o p.tex',
  'a.md a.html -o .',
])('noad %s overwrites no input', async (args) => {
  const contents = { 'a.md': '$x$', 'p.tex': '\\def\\a{b}', 'a.html': 'mine' }
  files(contents)
  symlinkSync('a.md', 'soft.html')
  linkSync('a.md', 'hard.html')
  symlinkSync('.', 'here')
  expect(await noad(args)).toMatchObject({ status: 1, err: expect.stringContaining('it is an input') })
  for (const [path, content] of Object.entries(contents)) expect(read(path)).toBe(content)
})

test('a failure leaves the old output as it was, and no other file', async () => {
  files({ 'x.svg': 'old' })
  expect(await noad(['--tex', 'a\\zzz', '-o', 'x.svg'])).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^--tex:1:2: error: .*\n {2}a\\zzz\n {3}\^\n$/),
  })
  expect([readdirSync('.'), read('x.svg')]).toEqual([['x.svg'], 'old'])
})

describe('files as people save them', () => {
  const text = '# Café €\n\n$$a\n+ \\zzz$$\n'
  const preamble = '% é\n\\def\\zzz{\\text{é}}\n'
  const utf16 = (value: string) => Buffer.from(value, 'utf16le')
  const savers = {
    bom: (value) => `\ufeff${value}`,
    crlf: (value) => value.replaceAll('\n', '\r\n'),
    'UTF-16LE': (value) => utf16(`\ufeff${value}`),
    'UTF-16BE': (value) => utf16(`\ufeff${value}`).swap16(),
    'UTF-16 with no mark': utf16,
    'windows-1252': (value) => Buffer.from(value.replace('€', '\x80'), 'latin1'),
  }

  test.each(Object.entries(savers))('%s', async (_, save) => {
    files({ 'a.md': text, 'a.tex': preamble, 'b.md': save(text), 'b.tex': save(preamble) })
    const clean = await noad('a.md --preamble a.tex')
    expect(clean.status).toBe(0)
    expect(await noad('b.md --preamble b.tex --encoding windows-1252')).toEqual(clean)
  })

  test('a code page is not guessed', async () => {
    files({ 'a.md': savers['windows-1252'](`\n${text}`) })
    expect(await noad('a.md -o a.html')).toMatchObject({
      status: 1,
      err: expect.stringMatching(/^a\.md:2:6: error: .*0xE9.*--encoding/),
    })
    expect(existsSync('a.html')).toBe(false)
  })
})

describe('one formula', () => {
  test('is the same from an argument, a file and standard input', async () => {
    files({ 'f.tex': '$$-x^2$$\n' })
    const { out } = await noad('--tex -x^2')
    expect(out).toMatch(/^<svg xmlns=.*<\/svg>\n$/)
    expect((await noad('f.tex')).out).toBe(out)
    await noad('-o f.svg', '-x^2\n')
    expect(read('f.svg')).toBe(out)
    expect((await noad('--tex -x^2 --font computer-modern')).out).not.toBe(out)
  })

  test('warns of what it leaves out', async () => {
    expect(await noad(['--tex', '$p = {a\\\\b}$'])).toMatchObject({
      status: 0,
      out: expect.stringContaining('<svg'),
      err: expect.stringMatching(/^--tex:1:8: warning: .*\[ignored-line-break\]\n.*\n.*\n$/),
    })
  })

  test('--physics adds to the extensions of a configuration', async () => {
    files({ 'c.json': JSON.stringify({ extensions: [{ name: 'own', macros: { own: 'x' } }] }) })
    expect(await noad(['--tex', '\\own\\dv{y}', '--physics', '--config', 'c.json'])).toMatchObject({
      status: 0,
      err: '',
    })
  })

  test('can be a PNG of a known size, which shows all its text or is not written', async () => {
    // 722.7 dots to the inch are ten to the point.
    expect(await noad(['--tex', '\\rule{20pt}{30pt}', '-o', 'x.png', '--dpi', '722.7'])).toMatchObject({ status: 0 })
    const png = readFileSync('x.png')
    expect([png.toString('latin1', 1, 4), png.toString('latin1', 37, 41)]).toEqual(['PNG', 'pHYs'])
    expect([16, 20, 41].map((at) => png.readUInt32BE(at))).toEqual([202, 302, 28453])
    const start = png.indexOf('IDAT')
    const rows = inflateSync(png.subarray(start + 4, start + 4 + png.readUInt32BE(start - 4)))
    expect(rows.includes(255)).toBe(true)

    for (const [args, status, text] of [
      ['--tex \\text{中}', 1, '"中".*--fallback-font'],
      ['--tex xxxx --dpi 100000', 1, 'too large'],
      ['--tex x --background nothing', 2, 'CSS colour'],
    ])
      expect(await noad(`${args} -o y.png`)).toMatchObject({ status, err: expect.stringMatching(text) })
    expect(existsSync('y.png')).toBe(false)
  })

  test('can be inline, MathML, dumped and traced', async () => {
    expect((await noad('--tex x --mathml')).out).toContain('display="block"')
    expect((await noad('--tex x --mathml --inline')).out).not.toContain('display="block"')
    expect((await noad('--tex x --showlists')).out).toMatch(/^\\mathord/)
    expect((await noad('--tex x --showbox')).out).toMatch(/^\\hbox\(/)
    expect((await noad('--trace --tex {\\Umathaxis\\textstyle=3pt\\relax}')).err).toMatch(
      /Umathaxis.*3\.0pt.*\n.*restoring/s,
    )
  })
})

test('an error in a preamble names its own file and line', async () => {
  files({ 'a.tex': '\\def\\a{a}\n', 'b.tex': '\n  {\\zzz', 'c.tex': '\n\\zzz{a}' })
  expect(await noad('--preamble a.tex --preamble c.tex', '$\\a$')).toMatchObject({
    status: 0,
    err: expect.stringMatching(/^c\.tex:2:1: warning: Unknown statement \\zzz.*\n$/),
  })
  expect(await noad('--preamble a.tex --preamble b.tex', '$x$')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^b\.tex:2:3: error/),
  })
})

test('a configuration file gives the other options', async () => {
  files({
    'c.json': JSON.stringify({ macros: { '\\zzz': 'z' }, singleDollarTextMath: false }),
    'bad.json': '{"fonts": 1}',
  })
  expect(formulas(await body('$a$ $$\\zzz$$', '--config c.json'))).toEqual(['\\zzz'])
  expect(await noad('--config bad.json')).toMatchObject({ status: 2, err: expect.stringContaining('option fonts') })
})

test.each([
  ['--fnot a', 2, 'no option --fnot'],
  ['--font', 2, '--font needs a value'],
  ['--html some', 2, 'safe, all'],
  ['--scale big', 2, 'scale'],
  ['--encoding martian', 2, 'martian'],
  ['.', 2, '-o FOLDER'],
  ['a.md -o a.svg', 2, 'one formula'],
  ['a.md -o a.png', 2, 'one formula'],
  ['a.md -o a.pdf', 2, 'Cannot write a .pdf'],
  ['--tex x -o a.JPG', 2, 'Cannot write a .jpg'],
  ['--tex x --mathml -o a.png', 2, '.mml'],
  ['--tex x --show -o a.svg', 2, '.txt'],
  ['--tex x --dpi 96', 2, 'NAME.png'],
  ['--tex x --dpi 0 -o a.png', 2, 'from 1'],
  ['a.md --in-place', 2, 'for HTML files'],
  ['a.html --in-place -o b', 2, 'exclude'],
  ['--watch', 2, 'files or folders'],
  ['none.md', 1, 'none.md: error: Cannot read it: no such file'],
  ['--font none.otf', 1, 'none.otf'],
])('noad %s ends with %i', async (args, status, text) => {
  expect(await noad(args, '$x$')).toEqual({ status, out: '', err: expect.stringContaining(text) })
})

test('--help and --version', async () => {
  expect(await noad('--help')).toMatchObject({ status: 0, out: expect.stringContaining('--font') })
  expect((await noad('--version')).out).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test('the flags for text faces and features say what the options do, and add to a configuration', async () => {
  const face = (name) => `${home}/packages/font-pagella/fonts/texgyrepagella-${name}.otf`
  const roman = { regular: face('regular'), bold: face('bold') }
  const options = {
    textFonts: { roman, sans: 'math', mono: 'math' },
    fontFeatures: { math: ['cv01'], roman: ['onum', '-liga'] },
  }
  files({ 'all.json': JSON.stringify(options), 'some.json': '{ "fontFeatures": ["cv01"] }' })
  const tex = ['--tex', '\\emptyset\\text{fi 1}\\mathbf x\\mathsf y']
  const faces = ['--math-letters', '--roman-font', roman.regular, '--roman-font', `bold=${roman.bold}`]
  const flagged = await noad([...tex, ...faces, '--font-feature', 'roman:onum,-liga', '--config', 'some.json'])
  expect(flagged).toEqual({ status: 0, err: '', out: (await noad([...tex, '--config', 'all.json'])).out })
  expect(flagged.out).not.toBe((await noad([...tex, ...faces])).out)
  expect((await noad([...tex, '--page-text'])).out).toContain('font-family="inherit"')
  expect((await noad([...tex, '--page-text', '-o', 'x.png'])).status).toBe(0)
  expect((await noad([...tex, '--sans-font', `bold=${roman.bold}`])).err).toContain('needs one regular face')
})
