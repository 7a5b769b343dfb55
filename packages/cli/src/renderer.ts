// Renders the pages of a build, on this thread or on several.
import type { Job } from './job.ts'
import type { PlannedPage } from './plan.ts'
import type { References } from './references.ts'
import { createPageRenderer, type RenderedFile, readHeadings } from './render-page.ts'
import { countThreads } from './threads/count.ts'

export interface Renderer {
  /** The page at this index of those that are due. Each is asked for once, in order. */
  render(index: number): Promise<RenderedFile>
  close(): Promise<void>
}

/** `all` are the pages of the run, and `due` those that are to be rendered now. */
export async function openRenderer(
  job: Job,
  all: readonly PlannedPage[],
  due: readonly PlannedPage[],
  references: References,
): Promise<Renderer> {
  const headings = await readHeadings(job, all)
  const count = countThreads(job.flags, due, due.length < all.length)
  if (count > 1) {
    // Between the rounds of `--watch`, this thread looks whether the labels have changed.
    if (job.flags.watch) await createPageRenderer(job, all, references, headings)
    const { openThreads } = await import('./threads/threads.ts')
    return openThreads(job, { pages: all, headings }, due, count)
  }
  const render = await createPageRenderer(job, all, references, headings)
  return { render: (index) => render(due[index]), close: async () => {} }
}
