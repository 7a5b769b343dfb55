// Builds each example in a temporary folder from packed packages, and checks it. Arguments name examples; none is all.
// With --except they name those to leave out.
import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { launch } from '@noad/browsers'
import { pack } from '@noad/packaging/pack'
import { ROOT } from '@noad/packaging/workspace'
import type { Browser } from 'playwright-core'
import { checkBook, writeBook, writeChapter } from './book.ts'
import { checkSite, type Glyphs } from './browser.ts'
import { install, mustRun, run } from './install.ts'
import { checkMarkdownIt, MARKDOWN_IT_EXAMPLES } from './markdown-it.ts'
import { checkOutput } from './output.ts'
import { withBuiltSite, withDevServer } from './servers.ts'
import { EXAMPLES, type Example } from './sites.ts'
import { checkVite } from './vite.ts'

const BUILD = ['run', 'build']
const BAD_PAGE = '---\ntitle: Bad\n---\n\n> Fine: $\\aleph$.\n>\n> $$a +\n> b + \\alpah$$\n'

async function check(example: Example, work: string, browser: Browser): Promise<void> {
  const source = join(ROOT, 'apps/examples', example.folder)
  const site = join(work, example.folder)
  if (!existsSync(site)) {
    cpSync(source, site, {
      recursive: true,
      filter: (path) => !/^(?:node_modules|dist|build|\..*)$/.test(basename(path)),
    })
    install(site, example, tarballs)
  }
  const output = join(site, example.output)
  const config = example.integration === '@noad/astro' ? 'astro.config.mjs' : 'docusaurus.config.mjs'
  const configure = (options: string): void =>
    writeFileSync(join(site, config), example.configure(readFileSync(join(source, config), 'utf8'), options))
  let count = 1
  const renumber = (): void => writeChapter(site, example, ++count)
  const look = (glyphs: Glyphs): Promise<void> =>
    withBuiltSite(output, async (url) => {
      await checkSite(browser, url, example, glyphs)
      await checkBook(browser, url, example, count)
    })
  const badPages = ['bad.md', 'worse.mdx'].map((name) => join(example.content, name))
  const addBadPages = (): void => {
    for (const path of badPages) writeFileSync(join(site, path), BAD_PAGE)
  }
  const removeBadPages = (): void => {
    for (const path of badPages) rmSync(join(site, path))
  }
  const assertReported = (log: string): void => {
    for (const path of badPages)
      assert.equal(log.split(`${path}:8:7: error: `).length, 2, `${path} must be reported once:\n${log}`)
  }

  // By default a bad formula is reported and the build goes on.
  configure('{}')
  writeBook(site, example)
  addBadPages()
  assertReported(mustRun('npm', BUILD, site))
  await look('page')
  assertNoEngine(output)
  checkOutput(output, example)
  removeBadPages()

  const modes: Glyphs[] = example.glyphFile ? ['font', 'site'] : ['font']
  for (const glyphs of modes) {
    configure(`{ glyphs: '${glyphs}', throwOnError: true }`)
    if (!example.brief) {
      mustRun('npm', BUILD, site)
      checkOutput(output, example)
      if (glyphs === modes.at(-1)) await checkWarmBuilds(glyphs)
      else await look(glyphs)
    }
    await withDevServer(site, async (url) => {
      await checkSite(browser, url, example, glyphs)
      if (glyphs !== 'font') return
      await checkBook(browser, url, example, count)
      renumber()
      await checkBook(browser, url, example, count, 90)
    })
  }

  // With warm caches a reference follows its equation, the glyph file still serves the pages that were not compiled
  // again, and errors fail every build.
  async function checkWarmBuilds(glyphs: Glyphs): Promise<void> {
    if (glyphs === 'font') renumber()
    addBadPages()
    for (const warm of [true, false]) {
      const { ok, log } = run('npm', BUILD, site)
      assertReported(log)
      assert.ok(!ok && log.includes('throwOnError is set'), log)
      if (warm) await look(glyphs)
    }
    removeBadPages()
  }
}

function assertNoEngine(output: string): void {
  const scripts = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'))
  // Error codes are in the engine's code whatever the minifier does.
  for (const name of scripts)
    assert.doesNotMatch(readFileSync(join(output, name), 'utf8'), /limit-exceeded|double-script/, name)
}

const { values, positionals: names } = parseArgs({ options: { except: { type: 'boolean' } }, allowPositionals: true })
const all = [...EXAMPLES, ...MARKDOWN_IT_EXAMPLES, { name: 'vite', integration: 'remark-noad' } as const]
const unknown = names.filter((name) => !all.some((example) => example.name === name))
if (unknown.length > 0) throw new Error(`No example is called ${unknown.join(' or ')}`)
const chosen = all.filter(({ name }) => names.length === 0 || names.includes(name) !== Boolean(values.except))

const work = mkdtempSync(join(tmpdir(), 'noad-examples-'))
const tarballs = pack(work)
const browser = await launch()
let failed = 0
for (const example of chosen) {
  const started = Date.now()
  try {
    if (example.integration === 'markdown-it-noad') await checkMarkdownIt(example, work, tarballs, browser)
    else if (example.integration === 'remark-noad') await checkVite(work, tarballs, browser)
    else await check(example, work, browser)
    console.log(`ok ${example.name} (${Math.round((Date.now() - started) / 1000)} s)`)
  } catch (error) {
    failed++
    console.error(`FAILED ${example.name}`, error)
  }
}
await browser.close()
console.log(`examples: ${chosen.length - failed} passed, ${failed} failed`)
if (failed === 0) rmSync(work, { recursive: true })
else {
  console.error(`The sites are left in ${work}`)
  process.exitCode = 1
}
