// Builds and checks the chat that sets its math in the browser.
import assert from 'node:assert/strict'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Tarball } from '@noad/packaging/pack'
import { ROOT } from '@noad/packaging/workspace'
import type { Browser } from 'playwright-core'
import { install, mustRun } from './install.ts'
import { withBuiltSite, withDevServer } from './servers.ts'

/** React, react-markdown and mhchem take about 110 kB of it. */
const MOST_SCRIPT = 320_000
/** More would mean that fonts were put into it. */
const MOST_STYLE = 15_000

async function chat(browser: Browser, url: string): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 800, height: 640 } })
  const complaints: string[] = []
  // React reports a mismatch in hydration as an error.
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
  page.on('response', (response) => response.status() >= 400 && complaints.push(response.url()))
  try {
    await page.goto(url, { waitUntil: 'networkidle' })
    await page.getByRole('button', { name: 'Ask' }).click()
    await page.getByText('That was worth $5, or even $10.').waitFor()
    assert.deepEqual([await page.locator('math').count(), await page.locator('.noad-error').count()], [9, 0])
    const target = await page.getByRole('link', { name: '2' }).getAttribute('href')
    assert.ok(
      await page.evaluate((id) => document.getElementById(id) !== null, decodeURIComponent(`${target}`).slice(1)),
    )
    const fonts = await page.evaluate(async () => [...(await document.fonts.ready)].map(({ status }) => status))
    assert.ok(fonts.includes('loaded') && !fonts.includes('error'))
    // In any other font, the text would not end where its picture does.
    const excess = await page.$eval('.noad svg', (svg) => {
      const { width } = (svg.querySelector('text') as SVGTextElement).getBBox()
      return Math.abs(width - (svg as SVGSVGElement).viewBox.baseVal.width)
    })
    assert.ok(excess < 40, `The text is ${excess} units off its picture`)
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })
    assert.deepEqual(complaints, [])
  } finally {
    await page.close()
  }
}

export async function checkVite(work: string, tarballs: readonly Tarball[], browser: Browser): Promise<void> {
  const site = join(work, 'vite')
  const filter = (path: string): boolean => !/^(?:node_modules|dist|build)$/.test(basename(path))
  cpSync(join(ROOT, 'apps/examples/vite'), site, { recursive: true, filter })
  install(site, { integration: 'remark-noad' }, tarballs)
  mustRun('npm', ['run', 'build'], site)

  const assets = join(site, 'dist/assets')
  const weight = (ending: string): number =>
    readdirSync(assets)
      .filter((name) => name.endsWith(ending))
      .reduce((sum, name) => sum + gzipSync(readFileSync(join(assets, name))).length, 0)
  const [script, style] = ['.js', '.css'].map(weight)
  assert.ok(script < MOST_SCRIPT && style < MOST_STYLE, `${script} bytes of script and ${style} of styles`)
  assert.equal(readFileSync(join(site, 'dist/index.html'), 'utf8').match(/<math[ >]/g)?.length, 2)
  await withBuiltSite(join(site, 'dist'), (url) => chat(browser, url))
  await withDevServer(site, (url) => chat(browser, url))
}
