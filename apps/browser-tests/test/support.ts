import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chosenEngines, type Engine, launch, openPage, type Page, type PageOptions, type Site } from '@noad/browsers'
import type { Browser, Page as PlaywrightPage } from 'playwright-core'
import { PNG } from 'pngjs'
import rehypeNoad from 'rehype-noad'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterAll, beforeAll } from 'vitest'

export function toHtml(markdown, options = {}) {
  const file = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeRaw)
    .use(rehypeNoad, options)
    .use(rehypeStringify)
    .processSync(markdown)
  return String(file)
}

export const toDocument = (body, css = '', dir = 'ltr') =>
  `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8"><title>Math</title>
<style>body{margin:16px;font:16px/1.5 sans-serif}${css}</style><main>${body}</main></html>`

export const engines = chosenEngines()

// Every page can load from here. Files that never change can stay from one run to the next.
const FONTS = fileURLToPath(new URL('../node_modules/.cache/fonts', import.meta.url))

/** Options for math in web fonts, on a page that links them itself. */
export const withFonts = (options = {}, name = 'default') => ({
  ...options,
  glyphs: { directory: join(FONTS, name), url: `/fonts/${name}/`, link: true },
})

/** The two kinds of drawing, each as a function from other options to all. */
export const drawings = [
  ['outlines', (options = {}) => options],
  ['web fonts', (options = {}) => withFonts(options, options.font)],
]

/** Starts an engine for the tests around the call, and returns a function that shows HTML in it. */
export function usePage(engine: Engine, options?: PageOptions) {
  let page: Page
  beforeAll(async () => {
    page = await openPage(engine, options)
  })
  afterAll(() => page?.close())
  return async (body, { width = 800, height = 700, css = '', dir = 'ltr', site = {} as Site } = {}) => {
    await page.setWidth(width, height)
    await page.show(toDocument(body, css, dir), { folders: { '/fonts/': FONTS }, ...site })
    return page
  }
}

/** As `usePage`, for a test of Chromium alone that needs Playwright's page. */
export function useBrowser() {
  let browser: Browser
  let page: PlaywrightPage
  beforeAll(async () => {
    browser = await launch()
    page = await browser.newPage()
  })
  afterAll(() => browser?.close())
  return async (body, { width = 800, css = '', dir = 'ltr' } = {}) => {
    await page.setViewportSize({ width, height: 700 })
    await page.setContent(toDocument(body, css, dir))
    return page
  }
}

export const rectangles = (page, selector) =>
  page.evaluate(
    (selector) => [...document.querySelectorAll(selector)].map((node) => node.getBoundingClientRect().toJSON()),
    selector,
  )

export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)

/** A screenshot as a function from a pixel to its darkness, from 0 to 1. */
export async function darknessOf(page) {
  const { data, width } = PNG.sync.read(await page.screenshot())
  return (x, y) => 1 - data[(Math.floor(y) * width + Math.floor(x)) * 4 + 1] / 255
}

/** The darkness of all the pixels on the screen. */
export async function inkOf(page) {
  const { data } = PNG.sync.read(await page.screenshot())
  return data.reduce((sum, value, index) => (index % 4 === 1 ? sum + 1 - value / 255 : sum), 0)
}
