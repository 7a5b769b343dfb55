// How many threads a build gains by.
import { type Stats, statSync } from 'node:fs'
import type { Flags } from '../flags.ts'
import { realPath } from '../paths.ts'
import type { PlannedPage } from '../plan.ts'
import { thisMachine } from './machine.ts'

/** Each thread compiles the engine and the parsers anew, which takes this much markdown to repay. */
const BYTES_A_THREAD = 1_250_000
/** What a page costs apart from its text, in the same measure. */
const BYTES_A_PAGE = 500
/** Built HTML is mostly a template, which is quicker to read than markdown. */
const WEIGHT = { markdown: 1, html: 0.25 }
const MEMORY_A_THREAD = 400e6
/** One thread writes all the files, and each of the others has a heap of its own. */
const MOST_THREADS = 8

function statsOf({ input }: PlannedPage): Stats | undefined {
  try {
    return statSync(input)
  } catch {
    return undefined
  }
}

/** With 1, no worker starts. `partial` is for a later round of `--watch`, in which `--jobs` is only a ceiling. */
export function countThreads(
  flags: Flags,
  pages: readonly PlannedPage[],
  partial: boolean,
  machine: typeof thisMachine = thisMachine,
): number {
  // A trace is printed while its page is set.
  if (pages.length < 2 || flags.trace || flags.jobs === '1') return 1
  const stats = pages.map(statsOf)
  // A pipe can be read only once, and a file that has two names must be changed before it is read again.
  if (stats.some((each) => each && !each.isFile())) return 1
  if (flags['in-place'] && new Set(pages.map(({ input }) => realPath(input) ?? input)).size < pages.length) return 1
  if (flags.jobs && !partial) return Math.min(Number(flags.jobs), pages.length)

  const work = pages.reduce((sum, { kind }, index) => sum + (stats[index]?.size ?? 0) * WEIGHT[kind] + BYTES_A_PAGE, 0)
  const repaid = Math.min(Math.floor(work / BYTES_A_THREAD), pages.length)
  if (repaid < 2) return 1
  if (flags.jobs) return Math.min(Number(flags.jobs), repaid)
  const { cores, memory } = machine()
  return Math.max(1, Math.min(repaid, cores, Math.floor(memory / MEMORY_A_THREAD), MOST_THREADS))
}
