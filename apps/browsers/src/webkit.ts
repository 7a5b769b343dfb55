import { PNG } from 'pngjs'
import type { Driver, PageOptions } from './driver.ts'
import { serve } from './server.ts'
import { startSession } from './webdriver.ts'

// WebKitGTK's window cannot be as narrow as a phone, so the page is in a frame, whose viewport has any size.
const HOLDER = '<!doctype html><body style="margin:0"><iframe style="display:block;border:0"></iframe>'
const [MOST_WIDTH, MOST_HEIGHT, TOOLBARS] = [2400, 4000, 200]

// WebDriver's codes for keys that are not characters.
const KEYS: Record<string, string> = {
  Tab: '\ue004',
  Enter: '\ue007',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
}

export async function startWebkit({ dark, forcedColors, scale = 1 }: PageOptions): Promise<Driver> {
  if (forcedColors) throw new Error('WebKit has no forced colours')
  const { send, close } = await startSession(`${MOST_WIDTH * scale}x${MOST_HEIGHT * scale}`, {
    GDK_SCALE: `${scale}`,
    GTK_THEME: dark ? 'Adwaita:dark' : 'Adwaita',
  })
  const run = (expression: string): Promise<unknown> =>
    send('POST', '/execute/sync', { script: `return (${expression})`, args: [] })
  const act = async (source: object): Promise<void> => void (await send('POST', '/actions', { actions: [source] }))

  async function inHolder<T>(action: () => Promise<T>): Promise<T> {
    await send('POST', '/frame', { id: null })
    try {
      return await action()
    } finally {
      await send('POST', '/frame', { id: 0 })
    }
  }
  const withFrame = async (source: string): Promise<void> =>
    void (await inHolder(() => run(`(${source})(document.querySelector('iframe'))`)))

  // The driver gives what was last painted, which may be a frame or two behind.
  async function settledPicture(): Promise<string> {
    let last: unknown
    for (let tries = 0; tries < 10; tries++) {
      await run('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve(0))))')
      const picture = await inHolder(() => send('GET', '/screenshot'))
      if (picture === last) break
      last = picture
    }
    return last as string
  }

  const holder = await serve({ files: { '/': HOLDER } })
  await send('POST', '/url', { url: holder.url }).finally(holder.close)

  return {
    // A new frame has a new history, and loads even an address that differs only by its fragment.
    goto: (url) =>
      withFrame(`(old) => new Promise((resolve) => {
        const frame = old.cloneNode()
        frame.src = ${JSON.stringify(url)}
        frame.onload = () => resolve(frame.contentWindow.focus())
        old.replaceWith(frame)
      })`),
    async resize(width, height) {
      const size = {
        width: Math.min(Math.max(width, 800), MOST_WIDTH),
        height: Math.min(height + TOOLBARS, MOST_HEIGHT),
      }
      await send('POST', '/window/rect', size)
      await withFrame(`async (frame) => {
        Object.assign(frame, { width: ${width}, height: ${height} })
        while (innerWidth !== ${size.width} || innerHeight < ${size.height - TOOLBARS}) await new Promise(requestAnimationFrame)
        return frame.offsetWidth
      }`)
    },
    run,
    // The driver's own picture of an element is out of place unless the element ends where the window does.
    async screenshot() {
      const whole = PNG.sync.read(Buffer.from(await settledPicture(), 'base64'))
      const [width, height] = ((await run('[innerWidth, innerHeight]')) as number[]).map((length) => length * scale)
      const frame = new PNG({ width: Math.min(width, whole.width), height: Math.min(height, whole.height) })
      PNG.bitblt(whole, frame, 0, 0, frame.width, frame.height, 0, 0)
      return PNG.sync.write(frame)
    },
    chord(keys) {
      const values = keys.map((key) => KEYS[key] ?? key)
      const down = values.map((value) => ({ type: 'keyDown', value }))
      const up = values.toReversed().map((value) => ({ type: 'keyUp', value }))
      return act({ type: 'key', id: 'keyboard', actions: [...down, ...up] })
    },
    clickAt: (x, y) =>
      act({
        type: 'pointer',
        id: 'mouse',
        actions: [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    close,
  }
}
