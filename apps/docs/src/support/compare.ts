// Sets the support table's examples beside KaTeX's output, in three fonts, and takes a screenshot of each section.
// Usage: compare.ts FOLDER [PATTERN], where the pattern picks sections by title.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { toHtml } from 'hast-util-to-html'
import katex from 'katex'
import 'katex/contrib/mhchem'
import { launch } from '@noad/browsers'
import { createTypesetter } from 'noad'
import { escapeHtml } from '../html.ts'
import { STIX_TWO } from '../paths.ts'
import { PHYSICS, readSections, type Section } from './examples.ts'

const FONTS = { 'New Computer Modern': undefined, 'Computer Modern': 'computer-modern', 'STIX Two': STIX_TWO }

function comparison({ title, entries }: Section): string {
  const formulas = entries.flatMap((entry) =>
    entry.type === 'reason' ? [] : [{ tex: entry.tex, display: entry.type === 'display' }],
  )
  const extensions = title === PHYSICS ? (['physics'] as const) : []
  const columns = Object.values(FONTS).map(
    (font) => createTypesetter({ font, extensions, glyphs: 'formula' }).createPage().render(formulas).formulas,
  )
  const rows = formulas.map(({ tex, display }, index) => {
    const peer = katex.renderToString(tex, { displayMode: display, throwOnError: false, strict: false, trust: true })
    const ours = columns.map((column) => toHtml(column[index].node ?? []))
    return `<tr><td><code>${escapeHtml(tex)}</code><td>${[peer.includes('#cc0000') ? '–' : peer, ...ours].join('<td>')}`
  })
  return `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${import.meta.resolve('katex/dist/katex.css')}">
<style>table{font:18px serif;width:100%;table-layout:fixed;border-collapse:collapse}td{border:1px solid #ddd;padding:3px 8px}
code{font-size:11px}</style><table><tr><th>${[title, 'KaTeX', ...Object.keys(FONTS)].join('<th>')}${rows.join('')}</table>`
}

const [output, pattern = ''] = process.argv.slice(2)
if (!output) throw new Error('Name a folder for the screenshots')
const folder = resolve(process.env.INIT_CWD ?? '.', output)
mkdirSync(folder, { recursive: true })
const browser = await launch()
const page = await browser.newPage({ viewport: { width: 1500, height: 100 } })
for (const section of readSections().filter(({ title }) => new RegExp(pattern, 'i').test(title))) {
  const stem = join(folder, section.title.toLowerCase().replace(/\W+/g, '-'))
  writeFileSync(`${stem}.html`, comparison(section))
  await page.goto(pathToFileURL(`${stem}.html`).href)
  await page.evaluate(() => document.fonts.ready)
  await page.screenshot({ path: `${stem}.png`, fullPage: true })
}
await browser.close()
