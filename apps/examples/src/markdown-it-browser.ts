// The sites that use markdown-it-noad, as a reader sees them.
import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { checkGlyphs, checkSample, type Glyphs } from './browser.ts'

const DOUBLED = String.raw`\frac{{a + 1}}{{b}}`

const texOf = (page: Page): Promise<string[]> => page.locator('main annotation').allTextContents()

async function checkFirstPage(page: Page, contents: string, glyphs: Glyphs): Promise<void> {
  await checkSample(page, { contents })
  await checkGlyphs(page, glyphs)
  await page.setViewportSize({ width: 360, height: 700 })
  await page.waitForFunction('document.documentElement.scrollWidth === 360')
  await page.setViewportSize({ width: 1400, height: 900 })
}

export async function checkEleventy(page: Page, url: string, glyphs: Glyphs): Promise<void> {
  await page.goto(url)
  await checkFirstPage(page, 'h2', glyphs)
  assert.equal((await texOf(page))[0], DOUBLED)
  await page.goto(`${url}liquid/`)
  assert.deepEqual(await texOf(page), ['x^{ 3 }', DOUBLED])
  await checkGlyphs(page, glyphs)
}

export async function checkVitePress(page: Page, url: string, glyphs: Glyphs, built: boolean): Promise<void> {
  await page.goto(url)
  // The outline is made once the page has been hydrated.
  await page.waitForSelector('.VPDocAside .outline-link')
  assert.equal(await page.title(), 'The reals ℝ^2 | Noad')
  assert.equal(await page.locator('.custom-block-title .noad').count(), 1)
  assert.equal(await page.locator('.custom-block-title a.noad-ref').textContent(), '(1)')
  await checkFirstPage(page, '.outline-link', glyphs)

  await page.evaluate('window.stayed = true')
  await page.locator('.VPNavBarMenuLink').click()
  await checkVuePage(page, glyphs)
  assert.equal(await page.evaluate('window.stayed'), true)
  if (!built) return

  await page.reload()
  await checkVuePage(page, glyphs)
  await page.locator('#local-search button').click()
  await page.locator('#localsearch-input').fill('braces')
  const result = page.locator('.result[href*="#double-braces"] .titles')
  assert.match((await result.innerText()).replace(/\s+/g, ' '), /Math and Vue Double braces in a\/b > 0$/)

  if (glyphs === 'font') return
  await page.goto(`${url}bad.html`)
  await page.waitForSelector('#app[data-v-app], .VPSwitchAppearance[title*=theme]', { state: 'attached' })
  assert.equal(await page.locator('.noad-error').last().textContent(), String.raw`\frac{{a}}{\oops}`)
  assert.match(await page.locator('main').innerText(), /\$\$\\sqrt\{\{a\} \+ b/)
}

async function checkVuePage(page: Page, glyphs: Glyphs): Promise<void> {
  await page.waitForSelector('.VPDocAside .outline-link:has-text("Double braces in a/b > 0")')
  assert.equal(await page.title(), 'Braces in ℚ | Noad')
  assert.equal(await page.locator('.table-of-contents a').first().textContent(), 'Double braces in a/b > 0')
  assert.match(await page.locator('main').innerText(), /metres\/metres/)
  const tex = await texOf(page)
  assert.equal(tex[0], DOUBLED)
  assert.match(tex[2], /its line\n= \{\{n\}/)
  assert.equal(await page.evaluate("document.querySelector('main mfrac') instanceof MathMLElement"), true)
  const sheet = glyphs === 'font' ? 'link' : 'style'
  await page.waitForFunction(`document.querySelector('.noad ${sheet}')?.sheet?.cssRules.length > 5`)
  await checkGlyphs(page, glyphs)
  await page.getByRole('button', { name: 'Show the limit' }).click()
  await page.waitForSelector('annotation:has-text("lim")', { state: 'attached' })
  await checkGlyphs(page, glyphs)
}
