// Two chapters that are added to an example: one refers to the other, and both have math in their titles.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, Page } from 'playwright-core'
import { BASE, type Example } from './sites.ts'

const equation = (label: string): string => `\\begin{equation}a = b \\label{${label}}\\end{equation}\n\n`

/** The first chapter, in which the equation that is referred to has the number `3.${count}`. */
export function writeChapter(site: string, { content }: Example, count: number): void {
  const before = Array.from({ length: count - 1 }, (_, index) => equation(`before-${index}`)).join('')
  const front = `---\ntitle: The $\\alpha < ${count}$ rule\ndescription: On $\\frac{1}{x}$\nnumberPrefix: 3\n---\n\n`
  writeFileSync(join(site, content, 'one.md'), front + before + equation('eq:far'))
}

export function writeBook(site: string, example: Example): void {
  writeChapter(site, example, 1)
  const text = 'The map $\\frac{1}{x}$ is odd.\n\nBy \\eqref{eq:far}, $a \\overset{\\eqref{eq:far}}{=} b$.\n'
  for (const name of ['two.md', 'other.mdx'])
    writeFileSync(join(site, example.content, name), `---\ntitle: Next\n---\n\n${text}`)
  if (example.name !== 'docusaurus') return
  writeFileSync(join(site, 'docs/anchor.md'), '# On $\\beta$\n\n[A link of our own](one.md#eq-far)\n')
  for (const day of [1, 2]) writeFileSync(join(site, `blog/2025-01-0${day}-whole.md`), `\\eqref{e}\n\n${equation('e')}`)
}

/** A development server is given time to catch up with a change. */
async function eventually(check: () => Promise<void>, seconds: number): Promise<void> {
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await sleep(1000)) {
    if (
      await check().then(
        () => true,
        () => false,
      )
    )
      return
  }
  await check()
}

export async function checkBook(
  browser: Browser,
  url: string,
  example: Example,
  count: number,
  patience = 0,
): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1300, height: 900 } })
  page.setDefaultTimeout(20_000)
  try {
    for (const name of ['two', 'other']) {
      await eventually(async () => {
        await page.goto(`${url}${example.folderUrl}${name}/`)
        const reference = page.locator('a.noad-ref')
        assert.equal(await reference.textContent(), `(3.${count})`, page.url())
        const href = (await reference.getAttribute('href')) ?? ''
        assert.match(href, new RegExp(`^${BASE}${example.folderUrl}one/?#eq-far$`))
        assert.equal(await page.locator('.noad svg a').getAttribute('href'), href)
        await reference.click()
        await page.waitForSelector('#eq-far')
      }, patience)
    }
    if (example.sidebar) await eventually(() => checkTitles(page, url, example, `The α < ${count} rule`), patience)
    if (example.name === 'docusaurus') await checkDocusaurus(page, url)
  } finally {
    await page.close()
  }
}

const description = (page: Page): Promise<string | null> =>
  page.locator('meta[name=description]').getAttribute('content')

async function checkTitles(
  page: Page,
  url: string,
  { folderUrl, sidebar = '' }: Example,
  title: string,
): Promise<void> {
  await page.goto(`${url}${folderUrl}one/`)
  assert.equal(await page.locator('main h1').textContent(), title)
  assert.equal(await description(page), 'On 1/x')
  assert.ok((await page.title()).startsWith(`${title} | `), await page.title())
  await page.goto(`${url}${folderUrl}other/`)
  await page.locator(sidebar, { hasText: title }).waitFor()
  await page.locator('[rel=prev], .pagination-nav__link--prev').filter({ hasText: title }).waitFor()
}

async function checkDocusaurus(page: Page, url: string): Promise<void> {
  await page.goto(`${url}docs/other`)
  await page.waitForSelector('.noad')
  assert.equal(await description(page), 'The map 1/x is odd.')
  await page.goto(`${url}docs/anchor`)
  assert.equal(await page.locator('.breadcrumbs__item--active').textContent(), 'On β')
  assert.equal(await page.locator('h1 .noad').count(), 1)

  await page.goto(`${url}blog`)
  const posts = page.locator('article:has(.noad-display)')
  for (const post of [posts.nth(0), posts.nth(1)]) {
    const href = (await post.locator('a.noad-ref').getAttribute('href')) ?? ''
    assert.deepEqual([await post.locator(href).count(), await page.locator(href).count()], [1, 1])
  }
}
