// Builds and checks the sites that use markdown-it-noad: once by default, with bad pages, and once with web fonts.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Tarball } from '@noad/packaging/pack'
import { ROOT } from '@noad/packaging/workspace'
import type { Browser, Page } from 'playwright-core'
import type { Glyphs } from './browser.ts'
import { install, mustRun } from './install.ts'
import { checkEleventy, checkVitePress } from './markdown-it-browser.ts'
import { withBuiltSite, withDevServer } from './servers.ts'

export interface MarkdownItExample {
  readonly name: string
  readonly folder: string
  readonly integration: 'markdown-it-noad'
  readonly config: string
  readonly output: string
  /** The page that is added, and what must be printed of it, once each. */
  readonly bad: { readonly path: string; readonly text: string; readonly messages: readonly string[] }
  /** Whether the development server makes its pages in another way than a build. */
  readonly dev: boolean
  look(page: Page, url: string, glyphs: Glyphs, built: boolean): Promise<void>
}

const BAD = '\n> Fine: $\\aleph$.\n>\n> $$a +\n> b + \\alpah$$\n\n$\\frac{{a}}{\\oops}$\n'

export const MARKDOWN_IT_EXAMPLES: readonly MarkdownItExample[] = [
  {
    name: 'vitepress',
    folder: 'vitepress',
    integration: 'markdown-it-noad',
    config: '.vitepress/config.mjs',
    output: '.vitepress/dist',
    bad: {
      path: 'bad.md',
      text: `---\ntitle: Bad\n---\n${BAD}\n$$\\sqrt{{a} + b\n`,
      messages: ['8:7: error', '10:13: error', '12:1: error'],
    },
    dev: true,
    look: checkVitePress,
  },
  {
    name: 'eleventy',
    folder: 'eleventy',
    integration: 'markdown-it-noad',
    config: 'eleventy.config.js',
    output: '_site',
    bad: {
      path: 'src/bad.md',
      text: `---\ntemplateEngineOverride: liquid,md\n---\n${BAD}`,
      messages: ['8:7: error', "10:7: warning: The site's template engine"],
    },
    dev: false,
    look: checkEleventy,
  },
]

export async function checkMarkdownIt(
  example: MarkdownItExample,
  work: string,
  tarballs: readonly Tarball[],
  browser: Browser,
): Promise<void> {
  const site = join(work, example.folder)
  const filter = (path: string): boolean => !/^(?:node_modules|dist|cache|public|_site)$/.test(basename(path))
  cpSync(join(ROOT, 'apps/examples', example.folder), site, { recursive: true, filter })
  install(site, example, tarballs)
  const { bad } = example
  const config = readFileSync(join(site, example.config), 'utf8')

  async function look(url: string, glyphs: Glyphs, built: boolean): Promise<void> {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } })
    const complaints: string[] = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (said) => {
      const { url } = said.location()
      // The development server's first page has no head yet.
      if (/^(?:error|warning)$/.test(said.type()) && !url.endsWith('/favicon.ico'))
        complaints.push(`${said.text()} ${url}`)
    })
    page.setDefaultTimeout(60_000)
    try {
      await example.look(page, url, glyphs, built)
    } finally {
      await page.close()
      assert.deepEqual(complaints, [])
    }
  }

  for (const glyphs of ['page', 'font'] as const) {
    const isDefault = glyphs === 'page'
    writeFileSync(join(site, example.config), isDefault ? config.replace(/(?<=const options = ).*/, '{}') : config)
    if (isDefault) writeFileSync(join(site, bad.path), bad.text)
    const log = mustRun('npm', ['run', 'build'], site)
    for (const message of isDefault ? bad.messages : []) {
      assert.equal(log.split(`${bad.path}:${message}`).length, 2, `${message} must be printed once:\n${log}`)
    }
    // npm warns of the settings that pnpm hands it, which are none of the site's.
    if (!isDefault) assert.doesNotMatch(log.replace(/^npm warn Unknown env config .*/gm, ''), /warn|error/i)
    await withBuiltSite(join(site, example.output), (url) => look(url, glyphs, true))
    if (example.dev) {
      // The server must find fonts that are written as it starts.
      rmSync(join(site, 'public'), { recursive: true, force: true })
      await withDevServer(site, (url) => look(url, glyphs, false))
    }
    rmSync(join(site, bad.path), { force: true })
  }
}
