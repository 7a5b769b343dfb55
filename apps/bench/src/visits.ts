// What a reader's browser loads and spends, with web fonts and with KaTeX.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { type Engine, openPage, type Page } from '@noad/browsers'
import { formulasOfPages } from './input.ts'
import { inFolder, pipeline, pluginsOf } from './pages.ts'
import { median } from './statistics.ts'

/** Ours, then KaTeX's. */
export type Pair = readonly [number, number]

interface Contender {
  readonly folder: string
  html(file: string): string
}

async function contenders(folder: string): Promise<Contender[]> {
  const katex = dirname(createRequire(createRequire(import.meta.url).resolve('rehype-katex')).resolve('katex'))
  const sites = [
    ['rehype-noad, web fonts', folder, 'noad.css'],
    ['rehype-katex', katex, 'katex.min.css'],
  ] as const
  return Promise.all(
    sites.map(async ([name, folder, stylesheet]) => {
      const toHtml = pipeline(name, await pluginsOf(name, folder))
      const head = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="/fonts/${stylesheet}">`
      return {
        folder,
        html: (file: string) => `${head}<body style="max-width:45em">${toHtml(file).replace(/<img.*?>/g, '')}`,
      }
    }),
  )
}

async function inBrowser<Result>(
  engine: Engine,
  use: (page: Page, sites: Contender[]) => Promise<Result>,
): Promise<Result> {
  const page = await openPage(engine)
  try {
    return await inFolder(async (folder) => use(page, await contenders(folder)))
  } finally {
    await page.close()
  }
}

/** The pages that have math, from the one with the fewest formulas up. */
function byFormulas(files: readonly string[]): string[] {
  const counts = files.map((file) => ({ file, count: formulasOfPages([file]).length })).filter(({ count }) => count > 0)
  return counts.sort((a, b) => a.count - b.count).map(({ file }) => file)
}

const SAMPLE = 41

/** For pages from all through that order, the bytes of a first visit: HTML and CSS gzipped, and the fonts asked for. */
export const measureVisits = ({ files }: { files: readonly string[] }): Promise<Pair[]> =>
  inBrowser('chromium', async (page, sites) => {
    const sorted = byFormulas(files)
    const indexes = Array.from({ length: SAMPLE }, (_, index) =>
      Math.round((index * (sorted.length - 1)) / (SAMPLE - 1)),
    )
    const pairs: Pair[] = []
    for (const index of new Set(indexes)) {
      const bytes: number[] = []
      for (const { folder, html } of sites) {
        const document = html(sorted[index])
        await page.show(document, { folders: { '/fonts/': folder } })
        const assets = [...new Set(page.requests)].filter((path) => path.startsWith('/fonts/'))
        const sizes = assets.map((path) => {
          const content = readFileSync(join(folder, path.slice('/fonts/'.length)))
          return path.endsWith('.css') ? gzipSync(content).length : content.length
        })
        bytes.push(sizes.reduce((sum, size) => sum + size, gzipSync(document).length))
      }
      pairs.push([bytes[0], bytes[1]])
    }
    return pairs
  })

/** The processor time of each process under this one, in milliseconds. It needs Linux. */
function cpuTimes(): Map<number, number> {
  const all = readdirSync('/proc').flatMap((name) => {
    try {
      const fields = readFileSync(`/proc/${Number(name)}/stat`, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ')
        .map(Number)
      return { id: Number(name), parent: fields[1], time: (fields[11] + fields[12]) * 10 }
    } catch {
      // It is no process, or has just ended.
      return []
    }
  })
  const times = new Map([[process.pid, 0]])
  for (const [owner] of times) for (const { id, parent, time } of all) if (parent === owner) times.set(id, time)
  return times
}

const spent = (before: Map<number, number>, after: Map<number, number>): number =>
  [...after].reduce((sum, [id, time]) => sum + time - (before.get(id) ?? 0), 0)

async function onceIdle(): Promise<Map<number, number>> {
  for (let before = cpuTimes(); ; ) {
    await setTimeout(300)
    const after = cpuTimes()
    if (spent(before, after) <= 20) return after
    before = after
  }
}

export interface LoadTask {
  readonly files: readonly string[]
  readonly engine: Engine
  readonly rounds: number
}

/** The time that all the browser's processes take to load the page with the most formulas, until they are idle. */
export const measureLoad = ({ files, engine, rounds }: LoadTask): Promise<Pair> =>
  inBrowser(engine, async (page, sites) => {
    const file = byFormulas(files).at(-1) as string
    const documents = sites.map(({ html }) => html(file))
    const times: number[][] = [[], []]
    for (let turn = 0; turn < 2 * (rounds + 1); turn++) {
      await page.show('<!doctype html>')
      const before = await onceIdle()
      await page.show(documents[turn % 2], { folders: { '/fonts/': sites[turn % 2].folder } })
      // The first turn of each warms the browser up.
      const time = spent(before, await onceIdle())
      if (turn >= 2) times[turn % 2].push(time)
    }
    return [median(times[0]), median(times[1])]
  })
