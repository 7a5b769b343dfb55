import { setTimeout } from 'node:timers/promises'
import type { Driver, Engine, PageOptions } from './driver.ts'
import { startChromium, startFirefox } from './puppeteer.ts'
import { type Site, serve } from './server.ts'
import { startWebkit } from './webkit.ts'

/** A browser with one page, which behaves alike in every engine. */
export interface Page extends Pick<Driver, 'screenshot' | 'pdf' | 'devtools' | 'close'> {
  readonly engine: Engine
  /** The paths that the page last shown has asked for. */
  readonly requests: readonly string[]
  /** Loads an `http:` address, and waits for its fonts. */
  goto(url: string): Promise<void>
  /** Loads HTML from a loopback server, at the root of `site`, and waits for its fonts. */
  show(html: string, site?: Site): Promise<void>
  /** Sets the viewport's size in CSS pixels. It starts at 800 by 700. */
  setWidth(width: number, height?: number): Promise<void>
  /** Calls a function in the page and awaits it. The argument and the result travel as JSON. */
  evaluate<T, A = undefined>(action: (argument: A) => T, argument?: A): Promise<Awaited<T>>
  /** Runs a script in the page, such as a library's source. */
  addScript(source: string): Promise<void>
  /** Calls a function in the page until its result is truthy. */
  waitFor<A = undefined>(condition: (argument: A) => unknown, argument?: A): Promise<void>
  /** Presses a key, such as `'Tab'`, or several together, such as `'Control+C'`. */
  press(keys: string): Promise<void>
  /** Clicks with the mouse in the middle of the first element that matches. */
  click(selector: string): Promise<void>
}

const START: Record<Engine, (options: PageOptions) => Promise<Driver>> = {
  chromium: startChromium,
  firefox: startFirefox,
  webkit: startWebkit,
}

export async function openPage(engine: Engine, options: PageOptions = {}): Promise<Page> {
  const driver = await START[engine](options)
  const server = await serve({})
  let size = ''
  let shown = 0

  const page: Page = {
    engine,
    requests: server.requests,
    screenshot: driver.screenshot,
    pdf: driver.pdf,
    devtools: driver.devtools,
    async goto(url) {
      await driver.goto(url)
      await page.evaluate(untilFontsAreDrawn)
    },
    show(html, site = {}) {
      server.site = { ...site, files: { ...site.files, '/': html } }
      server.requests.length = 0
      // At a new address, no scroll position is restored.
      return page.goto(`${server.url}?${shown++}`)
    },
    async setWidth(width, height = 700) {
      if (size !== `${width} ${height}`) await driver.resize(width, height)
      size = `${width} ${height}`
    },
    async evaluate(action, argument) {
      // tsx wraps named functions in calls to `__name`.
      const json = await driver.run(`(async (__name) =>
        JSON.stringify({ value: await (${action})(${JSON.stringify(argument)}) }))((named) => named)`)
      return JSON.parse(json as string).value
    },
    addScript: async (source) => void (await driver.run(`(function () {${source}\n}).call(window)`)),
    async waitFor(condition, argument) {
      for (let tries = 400; !(await page.evaluate(condition, argument)); tries--) {
        if (tries === 0) throw new Error(`This never held in ${engine}: ${condition}`)
        await setTimeout(25)
      }
    },
    // A capital would bring Shift with it.
    press: (keys) => driver.chord(keys.split('+').map((key) => (key.length === 1 ? key.toLowerCase() : key))),
    async click(selector) {
      const { x, y } = await page.evaluate(middleOf, selector)
      await driver.clickAt(x, y)
    },
    close: () => driver.close().finally(server.close),
  }
  await page.setWidth(800)
  return page
}

function middleOf(selector: string): { x: number; y: number } {
  const node = document.querySelector(selector)
  if (node === null) throw new Error(`Nothing matches ${selector}`)
  node.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  const { left, top, width, height } = node.getBoundingClientRect()
  return { x: left + width / 2, y: top + height / 2 }
}

// Fonts are asked for by layout, and WebKit's `fonts.ready` may settle before that.
async function untilFontsAreDrawn(): Promise<void> {
  if (document.fonts.size === 0) return
  const loading = (): boolean => [...document.fonts].some(({ status }) => status === 'loading')
  do {
    document.documentElement.getBoundingClientRect()
    await document.fonts.ready
    await new Promise(requestAnimationFrame)
  } while (loading())
}
