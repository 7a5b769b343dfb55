// References from one page of a run to another.
import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { createBook, type Labels, mayHaveLabels } from '@noad/site'
import type { FileOptions } from 'noad'
import type { VFile } from 'vfile'
import { FileError } from './failure.ts'
import type { Job } from './job.ts'
import { toUrl } from './page/links.ts'
import type { PlannedPage } from './plan.ts'

/** Typesets a page with no reference to another, and writes no file. */
export type Rehearsal = (page: PlannedPage, bytes: Buffer) => VFile

export interface References {
  /** Starts a run, or a round of `--watch`. */
  open(pages: readonly PlannedPage[], rehearse: Rehearsal): void
  /** Says whose questions `findLabel` is asked from now on. */
  turnTo(page: PlannedPage): void
  readonly findLabel: NonNullable<FileOptions['findLabel']>
  /** The inputs among these pages that were told something which no longer holds. */
  outdated(pages: readonly PlannedPage[]): Set<string>
}

export function createReferences(job: Job): References {
  let planned = new Map<string, PlannedPage>()
  let rehearse: Rehearsal | undefined
  let current = ''
  /** By page, its questions and their answers. */
  const asked = new Map<string, Map<string, { name: string; from: string | undefined; answer: string | undefined }>>()

  const book = createBook(process.cwd(), {
    pages: () => Array.from(planned, ([path, { output = '' }]) => ({ path, url: output })),
    addressOf: ({ url }, from) => toUrl(relative(dirname(planned.get(from)?.output ?? ''), url)),
    labelsOf(path, source) {
      // UTF-16 is full of zeros.
      if (!mayHaveLabels(source.replaceAll('\0', ''), job.options)) return undefined
      try {
        return rehearse?.(planned.get(path) as PlannedPage, readFileSync(path)).data.mathLabels as Labels | undefined
      } catch (error) {
        // It is reported in its turn.
        if (error instanceof FileError) return undefined
        throw error
      }
    },
  })
  function list(pages: readonly PlannedPage[]): void {
    planned = new Map(pages.map((page) => [resolve(page.input), page]))
    book.forget()
  }

  return {
    open(pages, given) {
      rehearse = given
      list(pages)
      // A page that has been typeset in place has no labels left to read.
      if (job.flags['in-place']) book.find('')
    },
    turnTo({ input }) {
      current = resolve(input)
      asked.set(current, new Map())
    },
    findLabel(name, file) {
      const from = file && current
      const answer = book.find(name, from)
      asked.get(current)?.set(`${Boolean(from)} ${name}`, { name, from, answer: JSON.stringify(answer) })
      return answer
    },
    outdated(pages) {
      list(pages)
      const hasChanged = ({ input }: PlannedPage): boolean =>
        [...(asked.get(resolve(input))?.values() ?? [])].some(
          ({ name, from, answer }) => JSON.stringify(book.find(name, from)) !== answer,
        )
      return new Set(pages.filter(hasChanged).map(({ input }) => input))
    },
  }
}
