import { existsSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { markdownFiles } from './input.ts'
import { REPORTS, type Report } from './reports.ts'

const NAMES = Object.keys(REPORTS)
const USAGE = `Usage: pnpm bench [folder] [options]

Measures the built packages beside their peers on a folder of markdown (default: docs).

  --formulas FILE  lines of {"tex", "display"} to time in place of the folder's formulas
  --font FILE      the OpenType math font to time beside the built-in one (default: STIX Two Math)
  --only NAMES     some of ${NAMES.join(',')}
  --rounds N       builds of each plugin; other measures take a multiple of it (default: 3)`

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

function existing(path: string): string {
  // A package manager runs scripts in the package's folder, and says where it was called.
  const absolute = resolve(process.env.INIT_CWD ?? '.', path)
  if (!existsSync(absolute)) throw new Error(`${absolute} does not exist`)
  return absolute
}

function toMarkdown({ title, rows: [head, ...body] }: Report): string {
  const lines = [head, head.map((_, index) => (index === 0 ? '---' : '--:')), ...body]
  return `\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      formulas: { type: 'string' },
      font: { type: 'string', default: inRepository('apps/conformance/fonts/STIXTwoMath-Regular.otf') },
      only: { type: 'string', default: NAMES.join(',') },
      rounds: { type: 'string', default: '3' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) {
    console.log(USAGE)
    return
  }
  const names = values.only.split(',')
  const rounds = Number(values.rounds)
  if (!names.every((name) => NAMES.includes(name))) throw new Error(`--only takes some of ${NAMES.join(',')}`)
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above 0')
  const folder = existing(positionals[0] ?? inRepository('docs'))
  const files = markdownFiles(folder)
  if (files.length === 0) throw new Error(`${folder} holds no markdown`)
  const task = { files, lines: values.formulas && existing(values.formulas), font: existing(values.font), rounds }

  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
  for (const name of names) console.log(toMarkdown(REPORTS[name](task)))
}

try {
  main()
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
