// What a worker does. It reads and renders, and leaves writing pages and printing to the main thread.
import type { Labels } from '@noad/site'
import { MathError } from 'noad'
import { causeOf, FileError } from '../failure.ts'
import type { PageJob } from '../job.ts'
import type { PlannedPage } from '../plan.ts'
import { createReferences, type LabelTable } from '../references.ts'
import { createPageRenderer, type RenderedFile } from '../render-page.ts'

export interface Setup {
  readonly job: Omit<PageJob, 'terminal'>
  /** All those of the run. */
  readonly pages: readonly PlannedPage[]
  readonly headings: ReadonlySet<string>
  /** Known once a page has asked for a label of another. */
  readonly table: LabelTable | undefined
}

export interface Task {
  readonly wanted: 'page' | 'labels'
  readonly page: PlannedPage
}

/** An error, whose class would not pass between threads. */
interface Fault {
  readonly message: string
  readonly ofFile: boolean
  readonly code: MathError['code'] | undefined
}

/** An empty one says that the page cannot be rendered without the table of labels. */
export interface Reply {
  readonly rendered?: RenderedFile
  readonly labels?: Labels
  readonly fault?: Fault
}

export interface Desk {
  answer(task: Task): Promise<Reply>
  learn(table: LabelTable): void
}

export function toError({ message, ofFile, code }: Fault): Error {
  if (code) return new MathError(code, message)
  return ofFile ? Object.assign(new FileError('', ''), { message }) : new Error(message)
}

class NoTable extends Error {}

export async function createDesk({ pages, headings, table, ...setup }: Setup): Promise<Desk> {
  const job = { ...setup.job, terminal: process }
  // Rendering is synchronous and cannot wait for the table. Nor may it go on, or "??" would join the site's glyphs.
  const references = createReferences(job, () => {
    if (!table) throw new NoTable()
    return table
  })
  const render = await createPageRenderer(job, pages, references, headings)

  return {
    async answer({ wanted, page }) {
      try {
        return wanted === 'labels' ? { labels: references.labelsOf(page) } : { rendered: await render(page) }
      } catch (error) {
        if (error instanceof NoTable) return {}
        const code = error instanceof MathError ? error.code : undefined
        return { fault: { message: causeOf(error), ofFile: error instanceof FileError, code } }
      }
    },
    learn(given) {
      table = given
    },
  }
}
