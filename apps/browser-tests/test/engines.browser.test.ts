import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { engines, usePage } from './support.ts'

// What the other tests rely on: an engine that ignored an option or a key would let them pass for nothing.
describe.each(engines)('%s', (engine) => {
  const forcedColors = engine !== 'webkit'
  const show = usePage(engine, { dark: true, forcedColors, scale: 2 })

  test('has the viewport, colours and density that were asked for', async () => {
    const corner =
      '<div style="position:fixed;inset:0 auto auto 0;padding:5px;background:#0f0;forced-color-adjust:none"></div>'
    const page = await show(corner, { width: 360, height: 200 })
    const seen = await page.evaluate(async () => ({
      size: [innerWidth, innerHeight, devicePixelRatio],
      forcedColors: matchMedia('(forced-colors: active)').matches,
    }))
    expect(seen).toEqual({ size: [360, 200, 2], forcedColors })
    expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true)
    const { width, height, data } = PNG.sync.read(await page.screenshot())
    expect([width, height]).toEqual([720, 400])
    const isGreen = (at) => data.readUInt32BE((at * width + at) * 4) === 0x00ff00ff
    expect([0, 19, 20].map(isGreen)).toEqual([true, true, false])
  })

  test("obeys a site's headers and loads its files", async () => {
    const page = await show('<link rel="stylesheet" href="a.css"><p style="height:9px">Text</p>', {
      site: { files: { '/a.css': 'p{height:70px}' }, headers: { 'content-security-policy': "default-src 'self'" } },
    })
    expect(await page.evaluate(() => document.querySelector('p').offsetHeight)).toBe(70)
    expect(page.requests).toContain('/a.css')
  })

  test('copies and pastes by the keyboard', async () => {
    const page = await show('<p>Some text</p><textarea></textarea>')
    await page.evaluate(() => getSelection().selectAllChildren(document.querySelector('p')))
    await page.press('Control+C')
    await page.click('textarea')
    await page.press('Control+V')
    await page.waitFor(() => document.querySelector('textarea').value)
    expect(await page.evaluate(() => document.querySelector('textarea').value.trim())).toBe('Some text')
  })

  test('prints, unless it is WebKit', async () => {
    const pdf = await (await show('<p>On paper</p>')).pdf?.()
    expect(pdf?.toString('latin1', 0, 5)).toBe(engine === 'webkit' ? undefined : '%PDF-')
  })
})
