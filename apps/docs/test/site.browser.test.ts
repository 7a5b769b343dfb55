import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { launch } from '@noad/browsers'
import axe from 'axe-core'
import { createTypesetter } from 'noad'
import type { Browser, Page } from 'playwright-core'
import sirv from 'sirv'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { ROOT, STIX_TWO } from '../src/paths.ts'
import { EXAMPLES, FONTS } from '../src/playground/choices.ts'
import { buildSite } from '../src/site/index.ts'

const folder = mkdtempSync(join(tmpdir(), 'noad-site-'))
const site = join(folder, 'any/base')
let faults: string[], server: Server, browser: Browser, base: string, page: Page, requests: string[], problems: string[]

beforeAll(async () => {
  faults = buildSite(ROOT, site)
  server = createServer(sirv(folder))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  base = `http://127.0.0.1:${server.address().port}/any/base/`
  browser = await launch()
})

afterAll(async () => {
  await browser?.close()
  server?.close()
  rmSync(folder, { recursive: true })
})

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 360, height: 700 } })
  requests = []
  problems = []
  page.on('request', (request) => requests.push(request.url()))
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()))
  page.on('pageerror', (error) => problems.push(error.message))
})

afterEach(async () => {
  await page.close()
  expect(problems).toEqual([])
})

const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)

async function violations() {
  await page.evaluate(axe.source)
  const found = []
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    const result = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
    found.push(...result.violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html.slice(0, 120)}`))
  }
  return found
}

describe('the manual', () => {
  test('has no bad formula and no broken link', () => {
    expect(faults).toEqual([])
  })

  test('shows six typefaces side by side, each with its own text', async () => {
    await page.setViewportSize({ width: 1280, height: 900 })
    await page.goto(`${base}typefaces.html`)
    const figures = await page.$$eval('.specimens figure', (all) =>
      all.map((figure) => ({ top: figure.offsetTop, text: figure.querySelector('p:last-child').innerHTML })),
    )
    expect(new Set(figures.map(({ text }) => text)).size).toBe(6)
    expect(figures[1].top).toBe(figures[0].top)
  })

  test('fits 360 px, loads no script, and leads only to its own files under a base path', async () => {
    const files = readdirSync(site, { recursive: true }).map((file) => base + file.replaceAll('\\', '/'))
    for (const url of files.filter((file) => /(?<!playground)\.html$/.test(file))) {
      await page.goto(url)
      expect(await overflow(), url).toBe(0)
      const links = await page.$$eval('a[href]', (all) =>
        all.map((a) => new URL(a.getAttribute('href'), a.baseURI).href),
      )
      const inner = links.filter((link) => link.startsWith(new URL(base).origin)).map((link) => link.split('#')[0])
      expect(
        inner.filter((link) => link !== base && !files.includes(link)),
        url,
      ).toEqual([])
    }
    expect(requests.filter((url) => !url.startsWith(base) || url.endsWith('.js'))).toEqual([])
  })

  test('has a menu that opens on a phone and stands open on a desktop', async () => {
    await page.goto(base)
    const link = page.locator('#menu a[href="fonts.html"]')
    expect(await link.isVisible()).toBe(false)
    await page.getByRole('button', { name: 'Menu' }).click()
    await link.click()
    await page.waitForURL(`${base}fonts.html`)
    await page.setViewportSize({ width: 1280, height: 700 })
    expect(await link.isVisible()).toBe(true)
    expect(await link.getAttribute('aria-current')).toBe('page')
  })

  test.each(['index.html', 'output.html'])('%s passes axe, light and dark', async (name) => {
    await page.goto(base + name)
    expect(await violations()).toEqual([])
  })
})

describe('the playground', () => {
  const settled = () => page.waitForSelector('#result[aria-busy="false"]')
  const status = () => settled().then(() => page.textContent('#status'))
  const type = (tex) => page.getByLabel('TeX', { exact: true }).fill(tex)

  async function downloaded() {
    await settled()
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download SVG').press('Enter')])
    return readFileSync(await download.path(), 'utf8')
  }

  beforeEach(async () => {
    await page.goto(`${base}playground.html`)
    await settled()
  })

  test('sets every example in every font, within the screen', async () => {
    const results = new Set()
    for (const font of Object.keys(FONTS)) {
      await page.selectOption('#font', font)
      for (const example of Object.keys(EXAMPLES)) {
        await page.selectOption('#example', example)
        expect(await status(), `${example} in ${font}`).toBe('No errors.')
        expect(await overflow()).toBe(0)
        results.add(await page.innerHTML('#result'))
      }
    }
    expect(results.size).toBe(Object.keys(FONTS).length * Object.keys(EXAMPLES).length)
  })

  test('follows the typing, and downloads what Node would write, in display style and inline', async () => {
    const tex = '\\sum_k x^k'
    await type('')
    await page.keyboard.type(tex)
    expect(await downloaded()).toBe(createTypesetter().toSvg(tex, { display: true }))
    expect(await page.textContent('#result annotation')).toBe(tex)
    await page.getByLabel('Display style').press('Space')
    expect(await downloaded()).toBe(createTypesetter().toSvg(tex))
  })

  test('shows an error at its place, as text, and recovers', async () => {
    await type('a +\n<b> \\alpah + c')
    expect(await status()).toMatch(/^Line 2, column 5: .*\\alpha/)
    expect(await page.innerHTML('#excerpt')).toBe('&lt;b&gt; <mark>\\alpah</mark> + c')
    expect(await page.isDisabled('#download')).toBe(true)
    expect(await violations()).toEqual([])
    await page.getByText('Go to the error').press('Enter')
    await page.keyboard.type('\\alpha')
    expect(await page.inputValue('#tex')).toBe('a +\n<b> \\alpha + c')
    expect(await status()).toBe('No errors.')
    expect(await page.isVisible('#fault')).toBe(false)
  })

  test('takes a dropped font, and names a file that is not one', async () => {
    await type('\\int x')
    const dataTransfer = await page.evaluateHandle(async () => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([await (await fetch('fonts/STIXTwoMath-Regular.otf')).blob()], 'mine.otf'))
      return transfer
    })
    await page.dispatchEvent('#tex', 'drop', { dataTransfer })
    expect(await downloaded()).toBe(
      createTypesetter({ font: readFileSync(STIX_TWO) }).toSvg('\\int x', { display: true }),
    )
    await page.setInputFiles('#file', {
      name: 'notes.otf',
      mimeType: 'font/otf',
      buffer: Buffer.from('Only some text.'),
    })
    expect(await status()).toContain('notes.otf')
    await page.selectOption('#font', 'mine.otf')
    expect(await status()).toBe('No errors.')
  })

  test('outlines every box and glyph of the dump', async () => {
    await type('\\frac{a}{b^2}')
    await page.getByLabel('Show the boxes').check()
    await settled()
    const { boxes } = createTypesetter().show('\\frac{a}{b^2}', { display: true })
    expect(await page.textContent('#showbox')).toBe(boxes)
    expect(await page.locator('#outlines path[stroke-width]').count()).toBe(boxes.match(/\\[hv]box|@/g).length)
    expect(await overflow()).toBe(0)
    expect(await violations()).toEqual([])
  })

  test('starts on the client entry, and loads a package when a formula asks for it', async () => {
    const scripts = () => [...new Set(requests)].filter((url) => url.endsWith('.js'))
    const weight = () =>
      scripts().reduce((sum, url) => sum + gzipSync(readFileSync(join(site, url.slice(base.length)))).length, 0)
    const first = weight()
    expect(first).toBeGreaterThan(100_000)
    expect(first).toBeLessThan(220_000)
    await type('\\ce{H2O}')
    expect(await status()).toBe('No errors.')
    expect(weight() - first).toBeLessThan(20_000)
  })

  test("takes markdown, keeps it in the address, and reads that as a stranger's", async () => {
    await page.selectOption('#mode', 'markdown')
    expect(await status()).toBe('No errors.')
    expect(await page.locator('#result math').count()).toBe(4)
    expect(await violations()).toEqual([])
    const text =
      '<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](gone.png) $\\href{javascript:x}{y}$ & $\\oops$ é'
    await page.getByLabel('Markdown', { exact: true }).fill(text)
    await page.getByText('Copy the link').click()
    const address = `${page.url()}&font=gone.otf`
    await page.goto(`${base}icon.svg`)
    await page.goto(address)
    expect(await status()).toMatch(/^Line 1, column 7\d: .*\nLine 1, column 9\d: Undefined command \\oops/)
    expect(await page.inputValue('#tex')).toBe(text)
    expect(await page.textContent('#result')).toContain('<img src=x onerror=alert(1)>')
    expect(await page.locator('#result img, #result [href^="javascript"]').count()).toBe(0)
  })
})
