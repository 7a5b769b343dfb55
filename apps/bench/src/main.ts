import { existsSync } from 'node:fs'
import { availableParallelism, cpus, homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { markdownFiles } from './input.ts'
import { LONG_TABLES } from './long/index.ts'
import { REPORTS, type Report } from './reports.ts'

const NAMES = Object.keys(REPORTS)
const LONG = Object.keys(LONG_TABLES)
const USAGE = `Usage: pnpm bench [folder] [options]

Measures the built packages beside their peers on a folder of markdown (default: docs).

  --formulas FILE  lines of {"tex", "display"} to time in place of the folder's formulas
  --font FILE      the OpenType math font to time beside the built-in one (default: STIX Two Math)
  --only NAMES     some of ${NAMES.join(',')}
  --rounds N       builds of each plugin; other measures take a multiple of it (default: 3)

These take minutes, and run only when --only names them, for one round by default: ${LONG.join(',')}

  --pages N        how many pages they take (default: all, and for cores ten copies of all)
  --scratch FOLDER where their peers are installed and kept (default: noad-bench in the user's cache)
  --install        install their peers, and measure nothing`

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

// A package manager runs scripts in the package's folder, and says where it was called.
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

function wholeNumber(flag: string, value: string | undefined): number | undefined {
  if (value !== undefined && !/^[1-9]\d*$/.test(value)) throw new Error(`--${flag} takes a whole number above 0`)
  return value === undefined ? undefined : Number(value)
}

function existing(path: string): string {
  const absolute = fromCaller(path)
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
      rounds: { type: 'string' },
      pages: { type: 'string' },
      scratch: { type: 'string', default: join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'noad-bench') },
      install: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) {
    console.log(USAGE)
    return
  }
  const names = values.only.split(',')
  const [rounds, pages] = [wholeNumber('rounds', values.rounds), wholeNumber('pages', values.pages)]
  const known = [...NAMES, ...LONG]
  if (!names.every((name) => known.includes(name))) throw new Error(`--only takes some of ${known.join(',')}`)
  const long = names.filter((name) => LONG.includes(name))
  if (long.length === 0 && (pages || values.install))
    throw new Error(`--pages and --install are for ${LONG.join(',')}: name some with --only`)
  const folder = existing(positionals[0] ?? inRepository('docs'))
  const files = markdownFiles(folder)
  if (files.length === 0) throw new Error(`${folder} holds no markdown`)
  const task = { files, lines: values.formulas && existing(values.formulas), font: existing(values.font) }
  const scratch = fromCaller(values.scratch)
  for (const name of long) LONG_TABLES[name].install?.(scratch)
  if (values.install) return

  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
  for (const name of names) {
    const report = long.includes(name)
      ? LONG_TABLES[name].measure({ files, pages, scratch, rounds: rounds ?? 1 })
      : REPORTS[name]({ ...task, rounds: rounds ?? 3 })
    console.log(toMarkdown(report))
  }
}

try {
  main()
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
