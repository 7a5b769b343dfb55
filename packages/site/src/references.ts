// References across the pages of a site whose builder keeps compiled pages.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import type { VFile } from 'vfile'
import { type Answer, type BookSource, createBook, type Labels } from './book.ts'
import { createQuestions } from './questions.ts'
import type { Stamp } from './stamp.ts'

export interface References {
  find(name: string, file?: VFile): Answer | undefined
  /** The labels of a page as it now stands on disk. */
  labelsAt(path: string): Labels
  /** For whenever pages may have changed, the start included. If a reference has, it renews the stamp and says so. */
  refresh(): boolean
  /** Where the references in compiled pages lead. */
  answers(): Answer[]
  /** Warns if a compiled page numbers its equations otherwise than its source alone does. */
  check(file: VFile, plugin: string): void
}

export function createReferences(source: BookSource, root: string, cache: string, stamp: Stamp): References {
  const book = createBook(root, source)
  const record = join(cache, 'references')
  if (stamp.cold) rmSync(record, { force: true })
  const { ask, review, answers } = createQuestions(book, root, record)
  return {
    // A text that is no file, such as a loader's, is no page of the book either.
    find: (name, file) => ask(name, file && (file.path ?? root)),
    labelsAt: book.labelsAt,
    refresh: () => review(stamp.renew),
    answers,
    check(file, plugin) {
      for (const [name, { text }] of book.toldOf(file.path) ?? []) {
        const shown = (file.data.mathLabels as Labels | undefined)?.get(name)?.text
        if (shown === undefined || shown === text) continue
        const reason = `The label "${name}" is (${shown}) here, but (${text}) to other pages, which do not see what other plugins add to this one`
        file.message(reason, { ruleId: 'ambiguous-label', source: plugin })
        return
      }
    },
  }
}
