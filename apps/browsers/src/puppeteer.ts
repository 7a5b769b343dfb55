import puppeteer, { type KeyInput, type Page } from 'puppeteer-core'
import type { Driver, PageOptions } from './driver.ts'
import { findChromium, findProgram, HOW_TO_GET_CHROMIUM, required } from './find.ts'

export async function startChromium({ dark, forcedColors, scale = 1 }: PageOptions): Promise<Driver> {
  const browser = await puppeteer.launch({
    executablePath: required(findChromium(), HOW_TO_GET_CHROMIUM),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    // Chromium's sandbox does not start as root.
    args: ['--disable-gpu', '--disable-quic', '--disable-component-update'].concat(
      process.getuid?.() === 0 ? ['--no-sandbox'] : [],
    ),
  })
  const page = await browser.newPage()
  const session = await page.createCDPSession()
  const features = [
    { name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' },
    { name: 'forced-colors', value: forcedColors ? 'active' : 'none' },
  ]
  await session.send('Emulation.setEmulatedMedia', { features })
  return { ...drive(page, scale), devtools: session.send.bind(session) as Driver['devtools'] }
}

const NO_BACKGROUND_TRAFFIC = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.prefetch-next': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
}

const DARK_COLORS = { 'browser.display.background_color': '#000000', 'browser.display.foreground_color': '#ffffff' }

export async function startFirefox({ dark, forcedColors, scale = 1 }: PageOptions): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: required(findProgram('firefox-esr', 'firefox'), 'put Firefox on PATH'),
    extraPrefsFirefox: {
      ...NO_BACKGROUND_TRAFFIC,
      'layout.css.prefers-color-scheme.content-override': dark ? 0 : 1,
      'browser.display.document_color_use': forcedColors ? 2 : 1,
      // With forced colours, the scheme follows from the colours.
      ...(dark && forcedColors && DARK_COLORS),
      'layout.css.devPixelsPerPx': `${scale}`,
    },
  })
  return drive(await browser.newPage(), scale)
}

const drive = (page: Page, deviceScaleFactor: number): Driver => ({
  goto: async (url) => void (await page.goto(url)),
  resize: (width, height) => page.setViewport({ width, height, deviceScaleFactor }),
  run: (expression) => page.evaluate(expression),
  screenshot: async () => Buffer.from(await page.screenshot()),
  async chord(keys) {
    for (const key of keys) await page.keyboard.down(key as KeyInput)
    for (const key of keys.toReversed()) await page.keyboard.up(key as KeyInput)
  },
  clickAt: (x, y) => page.mouse.click(x, y),
  pdf: async () => Buffer.from(await page.pdf({ format: 'A4' })),
  close: () => page.browser().close(),
})
