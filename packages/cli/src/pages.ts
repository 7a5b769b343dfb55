import { basename, join, relative, resolve, sep } from 'node:path'
import { MathError } from 'noad'
import { copyEntry } from './copy.ts'
import { causeOf, FileError, printable } from './failure.ts'
import type { Job } from './job.ts'
import { createMessenger } from './messages.ts'
import { INDEX, isFreeForIndex, toIndexPage } from './page/index-page.ts'
import { STYLE } from './page/style.ts'
import { isFileInside } from './paths.ts'
import { HTML_EXTENSION, type Plan, type PlannedCopy, type PlannedPage, planPages } from './plan.ts'
import { nameOf, STDIN } from './read.ts'
import { createReferences, type References } from './references.ts'
import { openRenderer } from './renderer.ts'
import { PAGE_STYLESHEET, sharedFiles } from './shared-files.ts'
import { isPrivate } from './survey.ts'
import { createWriter, identity, type Writer } from './write.ts'

/** What is remembered of a page that was written. */
export interface Made {
  readonly title: string
  /** The files that it uses, whether or not they exist. */
  readonly uses: readonly string[]
  /** The copies that were made of them. */
  readonly brought: readonly string[]
}

/** The part of a plan that is to be done, and by their inputs the pages that were made before. */
export interface Work {
  readonly pages: readonly PlannedPage[]
  readonly copies: readonly PlannedCopy[]
  readonly made: Map<string, Made>
  readonly references: References
}

/** Renders markdown and HTML files, and folders of them. */
export async function renderPages(job: Job): Promise<void> {
  const plan = planPages(job.paths, job.output, job.flags)
  await build(job, plan, { ...plan, made: new Map(), references: createReferences(job) })
}

/** Every page of a run is rendered here, once or for `--watch` again and again. */
export async function build(job: Job, plan: Plan, { pages, copies, made, references }: Work): Promise<void> {
  const { flags, terminal, reporter } = job
  const folder = flags['in-place'] ? job.paths.join(', ') : plan.folder
  const first = sharedFiles(job, plan.folder ?? plan.pages[0]?.folder, plan.pages[0]?.output ?? folder)
  for (const fault of plan.faults) reporter.error(fault.message)
  for (const note of plan.notes) reporter.note(printable(note))

  const write = createWriter([...job.files, ...plan.inputs.map((input) => (input === STDIN ? 0 : input))])
  const bring = createBringer(plan, write)
  const report = createMessenger(reporter)
  async function attempt(input: string, step: () => unknown): Promise<void> {
    try {
      await step()
    } catch (error) {
      // A fault in an option or a font would be every page's.
      if (error instanceof MathError) throw error
      reporter.error((error instanceof FileError ? error : new FileError(nameOf(input), causeOf(error))).message)
    }
  }

  // First, as a site may have shared glyphs of an earlier run, to which this one adds.
  for (const copy of copies) await attempt(copy.input, () => copyEntry(copy, write))
  const dressed = !flags.fragment && plan.pages.some(({ kind }) => kind === 'markdown')
  if (first.fontFolder && dressed) createWriter(job.files)(join(first.fontFolder, PAGE_STYLESHEET), STYLE)

  let written = 0
  const renderer = await openRenderer(job, plan.pages, pages, references)
  try {
    for (const [index, page] of pages.entries()) {
      if (terminal.signal?.aborted) return
      const { input, output } = page
      if (folder !== undefined) reporter.progress(index + 1, pages.length, printable(input))
      await attempt(input, async () => {
        references.remember(page, new Map())
        const rendered = await renderer.render(index).catch((error) => {
          // A site is better off with the page as it was than without it.
          if (page.kind === 'html' && plan.folder && output && identity(input) && !(error instanceof MathError))
            write(output, { copyOf: input })
          throw error
        })
        report(rendered.messages)
        references.remember(page, rendered.questions)
        if (flags['in-place'] && rendered.unchanged) return
        if (output === undefined) terminal.stdout.write(rendered.content)
        else write(output, rendered.content)
        written++
        made.set(input, { title: rendered.title, uses: rendered.uses, brought: bring(page, rendered.uses) })
      })
    }
  } finally {
    await renderer.close()
  }

  const index = dressed && plan.folders.length > 0 ? indexPath(plan) : undefined
  if (index !== undefined && isFreeForIndex(index)) await attempt(index, () => write(index, listPages(job, plan, made)))
  if (folder !== undefined) reporter.summarize(written, folder)
}

/** Where a list of the pages would go, unless the folder has an index of its own. */
export function indexPath({ folder, pages, copies }: Plan): string | undefined {
  if (folder === undefined) return undefined
  const isIndex = ({ output }: { output: string | undefined }): boolean =>
    /^index\.html?$/i.test(relative(folder, output ?? ''))
  return pages.some(isIndex) || copies.some(isIndex) ? undefined : join(folder, INDEX)
}

export function listPages(job: Job, { folder = '', pages }: Plan, made: Work['made']): string {
  const listed = pages.flatMap(({ input, output = '' }) => {
    const title = made.get(input)?.title
    return title === undefined ? [] : { name: relative(folder, output), title }
  })
  const title = (job.paths.length === 1 && basename(resolve(job.paths[0]))) || 'Pages'
  return toIndexPage(title, listed, sharedFiles(job, folder, join(folder, INDEX)))
}

/** Makes a function that copies the files that a page uses from within its root folder, and gives the copies. */
function createBringer(plan: Plan, write: Writer): (page: PlannedPage, uses: readonly string[]) => string[] {
  const copied = new Map<string, string>()
  return ({ kind, root, bringsFiles }, uses) =>
    uses.flatMap((file) => {
      if (!bringsFiles || plan.folder === undefined || !isFileInside(root, file)) return []
      const name = relative(root, file)
      if (kind === 'html' && (HTML_EXTENSION.test(name) || name.split(sep).some(isPrivate))) return []
      const [from, to] = [join(root, name), join(plan.folder, name)]
      const earlier = copied.get(to)
      if (identity(from) === identity(earlier ?? to)) return earlier ? to : []
      if (earlier) throw new FileError(from, `Not copied, because ${earlier} also goes to ${to}. Rename one of them`)
      write(to, { copyOf: from })
      copied.set(to, from)
      return to
    })
}
