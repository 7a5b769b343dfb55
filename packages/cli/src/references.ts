// References from one page of a run to another.
import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { createBook, type Labels, mayHaveLabels } from '@noad/site'
import { type FileOptions, MathError } from 'noad'
import type { VFile } from 'vfile'
import type { PageJob } from './job.ts'
import { toUrl } from './page/links.ts'
import type { PlannedPage } from './plan.ts'

/** Typesets a page with no reference to another, and writes no file. */
export type Rehearsal = (page: PlannedPage, bytes: Buffer) => VFile

/** What a page asked about the labels of others, and in JSON what it was told. */
export type Questions = Map<string, { name: string; from: string | undefined; answer: string | undefined }>

/** The labels of the pages that have any, by their absolute paths. */
export type LabelTable = ReadonlyMap<string, Labels>

export interface References {
  /** Starts a run, or a round of `--watch`. */
  open(pages: readonly PlannedPage[], rehearse: Rehearsal): void
  labelsOf(page: PlannedPage): Labels
  /** Says whose questions `findLabel` is asked from now on, and gives the record of them. */
  turnTo(page: PlannedPage): Questions
  /** Keeps a page's questions for `outdated`. */
  remember(page: PlannedPage, questions: Questions): void
  readonly findLabel: NonNullable<FileOptions['findLabel']>
  /** The inputs among these pages that were told something which no longer holds. */
  outdated(pages: readonly PlannedPage[]): Set<string>
}

/** `table` stands in for rehearsing every page, where threads have shared that work. */
export function createReferences(job: PageJob, table?: () => LabelTable): References {
  let planned = new Map<string, PlannedPage>()
  let rehearse: Rehearsal | undefined
  let current = ''
  let questions: Questions = new Map()
  const asked = new Map<string, Questions>()

  function labelsOf(path: string, source: string): Labels | undefined {
    // UTF-16 is full of zeros.
    if (!mayHaveLabels(source.replaceAll('\0', ''), job.options)) return undefined
    try {
      const file = rehearse?.(planned.get(path) as PlannedPage, readFileSync(path))
      // A copy, as a slice of the page's text would keep all of it alive.
      return structuredClone(file?.data.mathLabels as Labels | undefined)
    } catch (error) {
      if (error instanceof MathError) throw error
      // It is reported in its turn.
      return undefined
    }
  }

  const book = createBook(process.cwd(), {
    pages: () => Array.from((table?.() ?? planned).keys(), (path) => ({ path, url: planned.get(path)?.output ?? '' })),
    addressOf: ({ url }, from) => toUrl(relative(dirname(planned.get(from)?.output ?? ''), url)),
    labelsOf: table ? (path) => table().get(path) : labelsOf,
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
      if (job.flags['in-place'] && !table) book.find('')
    },
    labelsOf({ input }) {
      const path = resolve(input)
      return labelsOf(path, readFileSync(path, 'utf8')) ?? new Map()
    },
    turnTo({ input }) {
      current = resolve(input)
      questions = new Map()
      return questions
    },
    remember: ({ input }, given) => void asked.set(input, given),
    findLabel(name, file) {
      const from = file && current
      const answer = book.find(name, from)
      questions.set(`${Boolean(from)} ${name}`, { name, from, answer: JSON.stringify(answer) })
      return answer
    },
    outdated(pages) {
      list(pages)
      const hasChanged = ({ input }: PlannedPage): boolean =>
        [...(asked.get(input)?.values() ?? [])].some(
          ({ name, from, answer }) => JSON.stringify(book.find(name, from)) !== answer,
        )
      return new Set(pages.filter(hasChanged).map(({ input }) => input))
    },
  }
}
