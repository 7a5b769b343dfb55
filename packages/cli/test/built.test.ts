import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { get } from 'node:http'
import { Readable } from 'node:stream'
import { fromParse5 } from 'hast-util-from-parse5'
import { toHtml } from 'hast-util-to-html'
import { parse } from 'parse5'
import rehypeNoad from 'rehype-noad'
import { VFile } from 'vfile'
import { describe, expect, test, vi } from 'vitest'
import { run } from '../src/run.ts'
import { files, formulas, noad, read, workInEmptyFolders } from './helpers.ts'

workInEmptyFolders()

const r = String.raw
const typeset = (html: string, args = '') => noad(`--from html ${args}`, html)

/** A page with each formula's markup cut down to its TeX: ‹inline› or «display». */
function outline(html: string): string {
  let result = ''
  let depth = 0
  let markup = ''
  for (const piece of html.replace(/<svg class="noad-glyphs".*?<\/svg>/s, '').split(/(<\/?span\b[^>]*>)/)) {
    if (depth === 0 && !/^<span class="noad[ "]/.test(piece)) result += piece
    else {
      markup += piece
      depth += piece.startsWith('<span') ? 1 : piece === '</span>' ? -1 : 0
      if (depth > 0) continue
      const tex = (formulas(markup)[0] ?? /alttext="([^"]*)/.exec(markup)[1]).replace(/&#x(..);/g, (_, code) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      )
      result += markup.includes('noad-display') ? `«${tex}»` : `‹${tex}›`
      markup = ''
    }
  }
  return result
}

const SAME = undefined
const CASES: [name: string, html: string, expected: string | undefined, args?: string][] = [
  [
    'delimiters',
    r`<P class=a>\(a\) \[b\] $$c$$ $d$ \begin{gather*}e\end{gather*}`,
    r`<P class=a>‹a› «b» «c» $d$ «\begin{gather*}e\end{gather*}»`,
  ],
  [
    'references',
    'a&amp;amp; &copy &#x1F600;\r\n&#92;(a&lt;b\r\n&gt;c\\&#41;&nbsp;\r\n',
    'a&amp;amp; &copy &#x1F600;\r\n‹a<b\n>c›&nbsp;\r\n',
  ],
  ['a text that starts late', ' \n&copy; \\(a\\)', ' \n&copy; ‹a›'],
  ['stray tags', r`<p>x</b> \(a\)</i> \(b\)</p></body></html> \(c\)`, '<p>x</b> ‹a›</i> ‹b›</p></body></html> ‹c›'],
  ['rows alone', r`<tr><td>\(a\)<td>$$</td><td>\(b\)</tr>`, '<tr><td>‹a›<td>$$</td><td>‹b›</tr>'],
  ['breaks and comments', '<br>\\[a<br />+<!-- \\] -->b\n\n+c\\]<br>$$d\n\n+e$$', '<br>«a\n+b\n\n+c»<br>«d\n\n+e»'],
  ['nested delimiters', r`\(a\text{ if \(b\)}\) \\(c)`, r`‹a\text{ if \(b\)}› \\(c)`],
  [
    'code',
    r`<code>\(a\)</code><pre><b>$$b$$</b></pre><textarea>\(c\)</textarea><script>"\(d\)"</script><i title="\(e\)"></i><!-- \(f\) --><select><option>\(g\)</select><svg><text>\(h\)</text></svg>`,
    SAME,
  ],
  [
    'classes',
    r`<div class="tex2jax_ignore">\(a\) \ref{a}<b class="mathjax_process">\(b\)</b><span class="math">\(c\)</span></div>`,
    r`<div class="tex2jax_ignore">\(a\) \ref{a}<b class="mathjax_process">‹b›</b><span class="math">‹c›</span></div>`,
  ],
  [
    'dollars',
    r`<p>$a$ for $5 or $10</p><p>\$b\$</p>`,
    '<p>‹a› for $5 or $10</p><p><span>$</span>b<span>$</span></p>',
    '--dollars',
  ],
  ['previews', '<span class="MathJax_Preview">a&lt;b</span><script type="math/tex">a<b</script>', '‹a<b›'],
  [
    'kramdown',
    '<p></p><script type="math/tex; mode=display">% <![CDATA[\na<b %]]></script><span class="kdmath">$5$</span>',
    '<p></p>«a<b»<span class="kdmath">‹5›</span>',
  ],
  [
    'pandoc --katex',
    r`<span class="math display">a=\begin{matrix}b\end{matrix}</span>`,
    r`<span class="math display">«a=\begin{matrix}b\end{matrix}»</span>`,
  ],
  [
    'Sphinx',
    r`<div class="math" id="e"><span class="eqno">(2)</span>\[\begin{align}a\end{align}\]</div>`,
    r`<div class="math" id="e"><span class="eqno">(2)</span>«\begin{align*}a\end{align*}»</div>`,
  ],
  ['the rest of a wrapper', r`<span class=arithmatex>\(a\) $b$</span>`, '<span class=arithmatex>‹a› $b$</span>'],
  ['a fenced block', '<pre><code class="language-math">a\n</code></pre>', '«a»'],
  [
    'titles',
    r`<meta charset="utf-8"><title>&lt;\(\pi\) $\alpha$ $b$</title><a href="#h">\alpha\alpha</a><h1 id="h"><span class="MathJax_Preview">\alpha</span><script type="math/tex">\alpha</script></h1>`,
    r`<meta charset="utf-8"><title>&lt;π α $b$</title><a href="#h">‹\alpha›</a><h1 id="h">‹\alpha›</h1>`,
  ],
]

describe('a built page', () => {
  test.each(CASES)('%s', async (_, html, expected = html, args = '') => {
    const { status, out, err } = await typeset(html, args)
    expect([status, err, outline(out)]).toEqual([0, '', expected])
    expect((await typeset(out, args)).out).toBe(out)

    const plugin = rehypeNoad({ delimiters: args ? 'dollars' : true })
    const viaPlugin = (source: string) => {
      const file = new VFile(source)
      const tree = fromParse5(parse(source, { sourceCodeLocationInfo: true }), { file })
      plugin(tree, file)
      return toHtml(tree)
    }
    if (html.startsWith('<tr>')) return
    const normal = (source: string) => outline(toHtml(fromParse5(parse(source))))
    expect(outline(viaPlugin(html))).toBe(normal(out))
    expect(normal(viaPlugin(out))).toBe(normal(out))
  })

  test('has messages with places, and keeps a bad formula as it is in a second run', async () => {
    files({ 'a.html': '<p>&lt; \\(\\zz\\) &amp; \\(a &lt;\r\n \\zzz \\text{\\(b\\)}\\)\r\n<p>\\(a<em>b</em>\\)' })
    const { status, err } = await noad('a.html --in-place')
    expect(status).toBe(1)
    expect(err.match(/^a\.html:\S+ \w+/gm)).toEqual(['a.html:1:11: error', 'a.html:2:2: error', 'a.html:3:4: warning'])
    const [once, { ino }] = [read('a.html'), statSync('a.html')]
    await noad('a.html --in-place')
    expect([read('a.html'), statSync('a.html').ino]).toEqual([once, ino])
  })

  test('numbers and links equations, and lets navigation use macros that come later', async () => {
    const { out, err } = await typeset(
      r`<title>\(\R2\)</title><nav>\(\zz\)</nav>\eqref{e} \(\def\zz{z}\)\begin{equation}a\label{e}\end{equation}`,
    )
    expect(err).toBe('')
    expect(outline(out)).toMatch(/<nav>‹\\zz›<\/nav><a class="noad-ref" href="#eq-e">\(1\)<\/a> «/)
  })

  test('adds no number to those of Sphinx', async () => {
    const html = r`<div class="math"><span class="eqno">(2)</span>\[a\]</div><div class="math nohighlight">\begin{align}a\\b\end{align}</div>`
    expect(await typeset(html, '--numbering all')).toEqual({
      status: 0,
      err: '',
      out: expect.not.stringContaining('noad-tag'),
    })
  })

  test("leaves pandoc's imitation of math", async () => {
    const html = '<span class="math inline">50%</span><span class="math inline"><em>x</em></span>'
    expect(await typeset(html)).toEqual({ status: 0, out: html, err: expect.stringContaining('--mathjax') })
  })

  const latin = (text: string) => Buffer.from(text, 'latin1')
  const utf16 = (text: string) => Buffer.from(text, 'utf16le')
  test.each([
    ['utf-8', Buffer.from('\ufeffé😀'), Buffer.from(r`\(\text{é}\)`), Buffer.from('é\r\n'), 'é'],
    ['utf-16le', utf16('\ufeffé😀'), utf16(r`\(\text{é}\)`), utf16('é'), 'é'],
    ['utf-16be', utf16('\ufeffé').swap16(), utf16(r`\(\text{é}\)`).swap16(), utf16('é').swap16(), 'é'],
    ['windows-1252', latin('<meta charset=latin1>\xe9\x81'), latin('\\(\\text{\xe9}\\)'), latin('\xff'), '&#xE9;'],
    // The second byte of ソ is a backslash.
    [
      'shift_jis',
      latin('<meta charset="Shift_JIS">\x83\\(x) \x83\\'),
      latin('\\(\\text{\x83\\}\\)'),
      latin('\x83\\'),
      '&#x30BD;',
    ],
    ['koi8-r', latin('\xc1'), latin(r`\(\text{a}\)`), latin('\xc2'), 'a'],
  ])('in %s keeps its bytes', async (encoding, before, math, after, text) => {
    files({ 'a.html': Buffer.concat([before, math, after]) })
    expect((await noad('a.html -o b.html')).status).toBe(0)
    const bytes = readFileSync('b.html')
    expect([bytes.subarray(0, before.length), bytes.subarray(-after.length)]).toEqual([before, after])
    const middle = new TextDecoder(encoding).decode(bytes.subarray(before.length, -after.length))
    expect(middle).toMatch(/^<span class="noad".*<\/span>$/s)
    expect(formulas(middle)).toEqual([`\\text{${text}}`])
  })

  test('in an unknown code page is refused only if a formula depends on it', async () => {
    files({ 'in/a.html': latin('\\(\\text{\xe9}\\)') })
    expect(await noad('in -o out')).toMatchObject({ status: 1, err: expect.stringContaining('--encoding') })
    expect(readFileSync('out/a.html')).toEqual(readFileSync('in/a.html'))
    expect((await noad('in -o out --encoding latin1')).status).toBe(0)
  })

  test('loses the old renderer on request, and nothing else', async () => {
    const dropped = [
      r`<script>/* a() */ window.MathJax = {tex: {inlineMath: [['$', '$']], macros: {RR: "{a: b}", 'zz': ["#1", 1]}}};</script>`,
      '<script async src="https://cdn.example/npm/mathjax@3/es5/tex-mml-chtml.js"></script>',
      '<link rel="stylesheet" href="/katex.min.css?v=1">',
      '<script src="js/mathjax.js"></script>',
      '<script type="text/x-mathjax-config">a()</script>',
      '<script>addEventListener("load", () => { renderMathInElement(document.body) })</script>',
    ]
    const kept = [
      '<script src="/katex-or-mathjax/app.js"></script><link rel="next" href="katex/">',
      '<script>const menu = 1\nMathJax = {}</script>',
      '<script>addEventListener("load", () => { menu(); MathJax.typeset() })</script>',
      '<script>log("MathJax.Hub")</script>',
    ].join('')
    const page = `${dropped.join('')}${kept}\\(a\\)`
    files({
      'in/a.html': page,
      'in/b.html': page,
      'in/js/mathjax.js': r`x = {Macros: {"\\far": 1}}`,
      'p.tex': r`\def\RR{R}`,
    })
    const { err } = await noad('in -o out --preamble p.tex')
    expect(err.match(/given: [^.]*|\[old-\w+/g).join()).toBe(
      r`[old-renderer,given: \zz,[old-macros,[old-delimiters,given: \far,[old-macros`,
    )
    expect((await noad('in -o out --drop-renderer')).err).toContain('does other work')
    expect(outline(read('out/b.html'))).toBe(`${kept}‹a›`)
  })
})

describe('a built site', () => {
  const page = r`<head></head><p>\(x\)`
  const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort()

  test('is copied whole, also into itself', async () => {
    files({
      'in/index.html': page,
      'in/index.md': '$y$',
      'in/v2/a.htm': page,
      'in/.nojekyll': '',
      'in/.git/x': '',
      'far.js': 'far',
    })
    chmodSync('in/.nojekyll', 0o755)
    symlinkSync('v2', 'in/latest')
    symlinkSync('../far.js', 'in/far.js')
    symlinkSync('nowhere', 'in/broken')
    for (const _ of [1, 2]) expect((await noad('in -o in/out')).status).toBe(0)
    expect(readdirSync('in/out').sort()).toEqual([
      '.nojekyll',
      'broken',
      'far.js',
      'index.html',
      'index.md',
      'latest',
      'v2',
    ])
    expect([readlinkSync('in/out/latest'), lstatSync('in/out/far.js').isFile()]).toEqual(['v2', true])
    expect(statSync('in/out/.nojekyll').mode & 0o777).toBe(0o755)
    expect(['index.html', 'latest/a.htm'].map((name) => formulas(read(`in/out/${name}`)))).toEqual([['x'], ['x']])
    expect(await noad('in/v2 -o in/v2')).toMatchObject({ status: 2, err: expect.stringContaining('--in-place') })
  })

  test('links web fonts from any depth, once', async () => {
    files({ 'in/sub/a.html': page, 'in/b.html': '<head></head>', 'in/c.md': '$x$', 'far.html': page })
    symlinkSync('../far.html', 'in/far.html')
    chmodSync('in/sub/a.html', 0o666)
    await noad('in --in-place --glyphs font')
    files({ 'in/sub/a.html': `${read('in/sub/a.html')}\\(y\\)` })
    await noad('in --in-place --glyphs font')
    expect(outline(read('in/sub/a.html'))).toBe(
      '<head><link rel="stylesheet" href="../noad-fonts/noad.css"></head><p>‹x›‹y›',
    )
    expect([read('in/b.html'), read('far.html'), existsSync('in/c.html')]).toEqual(['<head></head>', page, false])
    expect([existsSync('in/noad-fonts/noad.css'), statSync('in/sub/a.html').mode & 0o777]).toEqual([true, 0o666])
  })

  test("has the titles of MkDocs's other pages in its navigation", async () => {
    files({
      'in/a.html': '<a href="b.html">On $x$, $y$</a>',
      'in/b.html': r`<h1>On <span class="arithmatex">\(x\)</span></h1>`,
    })
    await noad('in -o out')
    expect(outline(read('out/a.html'))).toBe('<a href="b.html">On ‹x›, $y$</a>')
  })

  test('is not what a folder of markdown with some HTML is', async () => {
    files({
      'in/a.md': '$a$',
      'in/demo.html': `<script src="d.js"></script>${page}`,
      'in/d.js': '',
      'in/.env': '',
      'in/draft.txt': '',
    })
    await noad('in -o in')
    expect((await noad('in -o out')).err).not.toContain('note')
    expect(listing('out')).toEqual(['a.html', 'd.js', 'demo.html', 'index.html'])
    expect(formulas(read('out/demo.html'))).toEqual(['x'])
    files({ 'notes/index.html': page, 'notes/a.md': '', 'notes/b.md': '', 'notes/.env': '' })
    await noad('notes -o few')
    expect(listing('few')).toEqual(['a.html', 'b.html', 'index.html'])
    await noad('in -o only --from markdown')
    expect(listing('only')).toEqual(['a.html', 'index.html'])
  })
})

test('--watch follows files, survives their errors, and serves the output alone', async () => {
  files({ 'in/a.md': r`$\zz$ ![](p.png)`, 'in/b.md': 'b', 'p.tex': r`\def\zz{1}`, 'out/secret.txt': '' })
  const ending = new AbortController()
  let err = ''
  const status = run('in -o out --preamble p.tex --watch --port 0'.split(' '), {
    stdin: Readable.from([]),
    stdout: { write() {} },
    stderr: { write: (text) => (err += text) },
    signal: ending.signal,
  })
  const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 })
  try {
    const [url] = await soon(() => /http:\S+/.exec(err).slice())
    const ask = (path: string, headers = {}) =>
      new Promise((done) => get(url, { path, headers }, (response) => done(response.resume().statusCode)))
    const shows = (path: string, text: string) =>
      soon(async () => expect(await (await fetch(url + path)).text()).toContain(text))
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/)
    const paths = ['/', '/a.html', '/secret.txt', '/../p.tex', '/..%2fp.tex', '/%']
    expect(await Promise.all(paths.map((path) => ask(path)))).toEqual([200, 200, 404, 404, 404, 400])
    expect(await ask('/', { host: 'other.example' })).toBe(403)
    await shows('a.html', 'EventSource')
    expect(read('out/a.html')).not.toContain('EventSource')

    const events = (await fetch(`${url}.noad/events`)).body.getReader()
    await events.read()
    const { ino } = statSync('out/a.html')
    for (const text of ['first', 'second']) {
      files({ 'in/.b.swp': text })
      renameSync('in/.b.swp', 'in/b.md')
      await shows('b.html', text)
    }
    expect(Buffer.from((await events.read()).value).toString()).toMatch(/^data: /)
    expect(statSync('out/a.html').ino).toBe(ino)

    files({ 'p.tex': '{' })
    await soon(() => expect(err).toContain('p.tex:1:1: error'))
    files({ 'p.tex': r`\def\zz{7}`, 'in/new/c.md': '# Fresh', 'in/p.png': 'picture' })
    rmSync('in/b.md')
    await shows('a.html', '<mn>7')
    await shows('', 'Fresh')
    await shows('p.png', 'picture')
    expect([existsSync('out/b.html'), await ask('/b.html')]).toEqual([false, 404])
  } finally {
    ending.abort()
  }
  expect(await status).toBe(0)
}, 60_000)
