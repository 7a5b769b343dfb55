// The recipe for pages from strangers in docs/security.md. Each attack is also shown to work without it.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import rehypeNoad, { sanitizeInputSchema } from 'rehype-noad'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkNoadSyntax from 'remark-noad/syntax'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, onTestFinished, test, vi } from 'vitest'
import { overflowOf, rectangles, toHtml, useBrowser } from './support.ts'

const tex = String.raw
const show = useBrowser()

const manual = readFileSync(new URL('../../../docs/security.md', import.meta.url), 'utf8')
const [css] = /^\.comment \{[^}]*\}/m.exec(manual)

const pipeline = (syntax, plugins) =>
  unified()
    .use([remarkParse, remarkGfm, syntax, [remarkRehype, { allowDangerousHtml: true }], rehypeRaw])
    .use(plugins)
    .use(rehypeStringify)
const NOAD = [
  rehypeNoad,
  { glyphs: 'formula', idPrefix: 'comment-1-', limits: { sourceLength: 2000, dimension: 1000 } },
]
const RECIPE = [[rehypeSanitize, sanitizeInputSchema], NOAD]
const safely = (text, syntax = remarkMath) => String(pipeline(syntax, RECIPE).processSync(text))
const comment = (html) => `<div class="comment">${html}</div>`

const COMMON = [
  tex`# On $\alpha^2$`,
  tex`By \eqref{a}, $\frac{x}{\sqrt[3]{y}} \colorbox{yellow}{z}$ holds.[^1]`,
  tex`$$${'\n'}\begin{equation}\int_0^1 f \label{a}\end{equation}${'\n'}$$`,
  '```math\n\\sum_i^n x_i\n```',
  '[^1]: Unless $x = 0$.',
].join('\n\n')
const FURTHER = tex`<p>In HTML $a<b$ and \eqref{eq-b}.</p>

$$e = 1$$ {#eq-b}

@eq-b, \(y\) and ![a plot of $x^2$]()`

test.each([
  ['remark-math', remarkMath, COMMON, 3],
  ['remark-noad/syntax', remarkNoadSyntax, `${COMMON}\n\n${FURTHER}`, 5],
])('after %s, math is the same, and references and footnotes lead somewhere', async (_, syntax, text, links) => {
  const html = safely(text, syntax)
  expect(html).toBe(String(pipeline(syntax, [NOAD]).processSync(text)))
  expect(html).not.toMatch(/noad-error|id="n-/)

  // The box keeps the margins of its content inside, and must do no more to it.
  const picture = async (style) => (await show(comment(html), { css: style })).locator('.comment').screenshot()
  expect((await picture('.comment{display:flow-root}')).equals(await picture(css))).toBe(true)
  const page = await show(comment(html), { css })
  const targets = await page.$$eval('a[href^="#"]', (anchors) =>
    anchors.map((anchor) => document.querySelectorAll(`[id="${anchor.hash.slice(1)}"]`).length),
  )
  expect(targets).toEqual(Array(links).fill(1))
})

const OURS = toHtml(tex`Pay $1$, by \eqref{a}.${'\n\n$$\n'}x \tag{2}\label{a}${'\n$$'}`)
const [, GLYPH] = /<use [^>]*href="#([^"]+)"/.exec(OURS)

/** What a reader sees of the site's own content around a comment, and what clicks there would hit. */
async function surroundings(html, style) {
  const fixed = 'header,footer{height:130px;overflow:hidden}footer{position:absolute;top:500px;left:16px;right:16px}'
  const page = await show(`<header>Site</header>${comment(html)}<footer>${OURS}</footer>`, {
    width: 400,
    css: `${fixed}footer{z-index:-1}${style}.comment{height:300px}`,
  })
  const pictures: string[] = []
  for (const y of [0, 500]) {
    pictures.push((await page.screenshot({ clip: { x: 0, y, width: 400, height: 140 } })).toString('base64'))
  }
  const caught = await page.evaluate(() =>
    [20, 80, 140, 520, 600].some((y) => [30, 200].some((x) => document.elementFromPoint(x, y)?.closest('.comment'))),
  )
  return JSON.stringify([pictures, caught])
}

const lifted = (box) => tex`$\smash{\rlap{\raisebox{-40pt}{${box}}}}$`
const ATTACKS = {
  'redraw a digit': `<svg width="0" height="0"><defs><path id="${GLYPH}" d="m0 0h500v-700h-500z"/></defs></svg>`,
  'blank a digit': `<b id="${GLYPH}"></b>`,
  'cover it with a span':
    '<span style="position:relative;display:block;margin-top:-150px;border:75px solid red"></span>',
  'cover it with a rule': lifted(tex`\rule{200pt}{200pt}`),
  'cover it with a coloured box': lifted(tex`\colorbox{red}{\phantom{\rule{200pt}{200pt}}}`),
  'cover it from the right': tex`x $\smash{\llap{\rule[-400pt]{200pt}{600pt}}}$`,
  'catch its clicks': lifted(tex`\href{#a}{\color{white}\rule{50pt}{200pt}}`),
}

let untouched: string | undefined
test.each(Object.entries(ATTACKS))('a comment on a page cannot %s', async (_, text) => {
  untouched ??= await surroundings('', css)
  expect((await surroundings(toHtml(text), '')) === untouched, 'without the recipe').toBe(false)
  expect(safely(text)).not.toContain('noad-error')
  expect((await surroundings(safely(text), css)) === untouched, 'with the recipe').toBe(true)
})

test('a comment cannot push the page away', async () => {
  const text = `${tex`$\rlap{\rule{900pt}{900pt}}$ `.repeat(5)}\n\n<img width="9000" height="9000" src="">`
  const page = await show(comment(safely(text)), { css })
  const [box] = await rectangles(page, '.comment')
  expect([box.height, await overflowOf(page)]).toEqual([40 * 16, 0])
})

test("a comment cannot take a reference's target, or a global of the page's scripts", async () => {
  const text = '<a id="eq-a" name="eq-a">x</a> <img name="settings"> <b id="config"></b>'
  const taken = async (html) =>
    (await show(comment(html) + OURS)).evaluate(() => [
      document.querySelector('[id="eq-a"], a[name="eq-a"]').closest('.comment') !== null,
      'settings' in document,
      'config' in window,
    ])
  expect(await taken(safely(text))).toEqual([false, false, false])
  expect(await taken(toHtml(text))).toEqual([true, true, true])
})

test('a comment cannot have the browser fetch an outline', async () => {
  const asked: string[] = []
  const server = createServer(({ url }, response) => {
    if (url.endsWith('.svg')) asked.push(url)
    response.writeHead(200, { 'content-type': 'text/html' }).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  const page = await show('')
  onTestFinished(async () => {
    await page.goto('about:blank')
    server.close().closeAllConnections()
  })
  // Browsers follow `<use>` only within the page's origin.
  await page.goto(origin)
  const text = (name) => `<svg><use href="${origin}/${name}.svg#n-a"/></svg>`
  await show(safely(text('safe')) + toHtml(text('unsafe')))
  expect(await page.locator('use').count()).toBe(1)
  await vi.waitUntil(() => asked.length > 0, 60_000)
  expect(asked).toEqual(['/unsafe.svg'])
})
