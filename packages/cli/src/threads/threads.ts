// Renders pages on worker threads, and hands them over in their order.
import { resolve } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Labels } from '@noad/site'
import { printable } from '../failure.ts'
import type { Job } from '../job.ts'
import type { PlannedPage } from '../plan.ts'
import type { LabelTable } from '../references.ts'
import type { RenderedFile } from '../render-page.ts'
import type { Renderer } from '../renderer.ts'
import { createDesk, type Desk, type Reply, type Setup, type Task, toError } from './desk.ts'
import { createPool } from './pool.ts'

/** How far each thread may get ahead of the page that is due: past a long page, but not so far as to fill memory. */
const LEAD = 16

const resourceLimits = {
  // The main thread's 984 kB and the 192 kB that Node holds back, so that a page is too deep on both or on neither.
  stackSizeMb: (984 + 192) / 1024,
}

export function openThreads(
  { terminal: _, reporter, ...job }: Job,
  site: Pick<Setup, 'pages' | 'headings'>,
  due: readonly PlannedPage[],
  count: number,
): Renderer {
  let table: LabelTable | undefined
  let desk: Desk | undefined
  let told = false
  const pool = createPool<Task, Reply>({
    count,
    start: () =>
      new Worker(new URL('./worker.js', import.meta.url), { workerData: { ...site, job, table }, resourceLimits }),
    async standIn(task) {
      desk ??= await createDesk({ ...site, job, table })
      if (table) desk.learn(table)
      return desk.answer(task)
    },
    onLoss(cause, task) {
      if (task) reporter.warn(printable(`${task.page.input}: warning: Its thread died, so another takes it: ${cause}`))
      else if (!told) reporter.warn(printable(`noad: warning: Going on with fewer threads, as one failed: ${cause}`))
      told ||= !task
    },
  })

  /** The threads share the reading of labels, as in a book that is nearly half the work. */
  async function readTable(): Promise<void> {
    const found = new Map<string, Labels>()
    const read = async (page: PlannedPage): Promise<void> => {
      // A page's own fault is reported in its turn.
      const { labels, fault } = await pool.run({ wanted: 'labels', page }, true).catch((): Reply => ({}))
      if (fault?.code) throw toError(fault)
      if (labels?.size) found.set(resolve(page.input), labels)
    }
    await Promise.all(site.pages.map(read))
    table = found
    pool.tell(table)
  }

  // A page that has been typeset in place has no labels left to read.
  let reading = job.flags['in-place'] ? readTable() : undefined
  async function render(page: PlannedPage, again = false): Promise<RenderedFile> {
    await reading
    const { rendered, fault } = await pool.run({ wanted: 'page', page }, again)
    if (fault) throw toError(fault)
    if (rendered) return rendered
    reading ??= readTable()
    return render(page, true)
  }

  const started: Promise<RenderedFile>[] = []
  let next = 0
  return {
    render(index) {
      for (; next < Math.min(due.length, index + LEAD * count); next++) {
        started.push(render(due[next]))
        // A fault waits for its turn.
        started.at(-1)?.catch(() => {})
      }
      return started.shift() as Promise<RenderedFile>
    },
    close: pool.close,
  }
}
