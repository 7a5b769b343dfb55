import assert from 'node:assert/strict'
import type { Browser, Page } from 'playwright-core'
import type { Example } from './sites.ts'

export type Glyphs = 'page' | 'site' | 'font'

/** Checks a served example as a reader sees it. `glyphs` says where its shapes must come from. */
export async function checkSite(browser: Browser, url: string, example: Example, glyphs: Glyphs): Promise<void> {
  const page = await browser.newPage()
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on(
    'console',
    (message) => message.type() === 'error' && complaints.push(`${message.text()} ${message.location().url}`),
  )
  page.setDefaultTimeout(120_000)
  try {
    for (const path of example.pages) {
      await page.setViewportSize({ width: 1300, height: 900 })
      await page.goto(url + path)
      if (example.name === 'docusaurus') await page.waitForSelector('html[data-has-hydrated=true]')
      await checkSample(page, example)
      await checkGlyphs(page, glyphs)
      await page.setViewportSize({ width: 360, height: 700 })
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360, `${page.url()} scrolls sideways`)
    }
    if (example.name === 'docusaurus') await checkNavigation(page, url, glyphs)
    assert.deepEqual(complaints, [])
  } finally {
    await page.close()
  }
}

/** The text that every example page ends with. */
export async function checkSample(page: Page, { contents }: Pick<Example, 'contents'>): Promise<void> {
  await page.waitForSelector('.noad')
  const at = page.url()
  const text = (await page.locator('main').textContent()) ?? ''
  assert.match(text, /costs \$5 and a return \$10; neither/, at)
  assert.match(text, /echo \$HOME \$PATH\$/, at)
  assert.doesNotMatch(await page.content(), /\ufdd0/, at)
  assert.equal(await page.locator('.noad-error, pre .noad').count(), 0, at)
  assert.ok((await page.locator('.noad-display').count()) >= 3, at)
  assert.equal(await page.locator('td .noad').count(), 1, at)
  assert.equal(await page.locator('h2 .noad').count(), 1, at)
  assert.match((await page.locator('h2:has(.noad)').getAttribute('id')) ?? '', /^when-a-*b$/, at)
  assert.ok(
    (await page.locator(contents).allTextContents()).some((entry) => /^\s*When a ?< ?b\s*$/.test(entry)),
    at,
  )

  assert.equal(await page.locator('figcaption .noad').count(), 1, at)
  assert.equal(await page.locator('img[alt="A plot of α^2"]').count(), 1, at)
  assert.match(text, /Quarto calls that Equation\s2, and MyST \(2\)\./, at)

  const reference = page.locator('a.noad-ref').first()
  assert.equal(await reference.textContent(), '(1)', at)
  await reference.click()
  // A router of the page's own moves no :target.
  await page.waitForFunction("document.getElementById(location.hash.slice(1))?.closest('.noad-tag')")
}

/** Every glyph has ink, wherever its outline is defined. */
export async function checkGlyphs(page: Page, glyphs: Glyphs): Promise<void> {
  if (glyphs === 'font') {
    const loaded = "[...document.fonts].some(({ family, status }) => family === 'noad-n0' && status === 'loaded')"
    await page.waitForFunction(loaded, undefined, { timeout: 20_000 })
    assert.equal(await page.locator('.noad[style], .noad [style]').count(), 0, page.url())
    const family = await page.evaluate("getComputedStyle(document.querySelector('.noad svg > text')).fontFamily")
    assert.match(String(family), /^noad-n/, page.url())
    return
  }
  const uses =
    "[...document.querySelectorAll('.noad use')].filter((use) => !use.closest('defs') && use.closest('.noad').checkVisibility())"
  await page.waitForFunction(`${uses}.length > 0 && ${uses}.every((use) => use.getBBox().width > 0)`, undefined, {
    timeout: 20_000,
  })
  const external = await page.evaluate(`${uses}.every((use) => use.href.baseVal.startsWith('/site/noad-glyphs.svg#'))`)
  assert.equal(external, glyphs === 'site', page.url())
}

/** Goes through Docusaurus's router, a lazy tab and a blog excerpt, with no page load in between. */
async function checkNavigation(page: Page, url: string, glyphs: Glyphs): Promise<void> {
  await page.setViewportSize({ width: 1300, height: 900 })
  await page.goto(`${url}blog`)
  await page.waitForSelector('html[data-has-hydrated=true]')
  await page.evaluate('window.stayed = true')
  await checkGlyphs(page, glyphs)
  const excerpt = page.locator('article').first()
  assert.equal(await excerpt.locator('.noad-display').count(), 0)
  assert.equal(await excerpt.locator('a.noad-ref').textContent(), '(1)')
  assert.match((await excerpt.locator('a.noad-ref').getAttribute('href')) ?? '', /^\/site\/blog\/2026\/01\/01\/bell#./)

  await page.locator('.navbar__link', { hasText: 'Docs' }).click()
  await page.waitForSelector('[class^=admonitionHeading] .noad')
  await page.waitForSelector('[class^=admonitionContent] .noad')
  await checkGlyphs(page, glyphs)
  await page.locator('.menu__link', { hasText: 'Tabs' }).click()
  await page.getByRole('tab', { name: 'Limit' }).click()
  await page.waitForSelector('[role=tabpanel] annotation:has-text("lim")', { state: 'attached' })
  await checkGlyphs(page, glyphs)
  assert.equal(await page.evaluate('window.stayed'), true)
}
