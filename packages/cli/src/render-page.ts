// One page of either kind, from its file to its content.
import { basename, resolve } from 'node:path'
import { createFileTypesetter, type FileTypesetter } from 'noad'
import { VFile } from 'vfile'
import type { PageJob } from './job.ts'
import { type Message, toMessages } from './messages.ts'
import { titleOf, toDocument, toFragment } from './page/document.ts'
import { relink } from './page/links.ts'
import type { createRenderer } from './page/render.ts'
import { MARKDOWN_EXTENSION, type PlannedPage } from './plan.ts'
import { readBytes, readText, STDIN, toText } from './read.ts'
import type { Questions, References, Rehearsal } from './references.ts'
import { type SharedFiles, sharedFiles } from './shared-files.ts'

/** Plain data, which can pass from one thread to another. */
export interface RenderedFile {
  readonly content: string | Uint8Array
  /** Whether the content is that of the input. */
  readonly unchanged: boolean
  readonly messages: readonly Message[]
  readonly questions: Questions
  readonly title: string
  /** The files that it refers to, whether or not they exist. */
  readonly uses: readonly string[]
}

export type PageRenderer = (page: PlannedPage) => Promise<RenderedFile>

/** What there is to do with the pages of one kind. */
interface Kind {
  render(page: PlannedPage): Promise<Omit<RenderedFile, 'messages' | 'questions'> & { readonly file: VFile }>
  readonly rehearse: Rehearsal
}

type FindLabel = References['findLabel'] | undefined

/** Only numbers are wanted of a rehearsal. */
const LIGHT = { glyphs: undefined, output: 'mathml', trace: undefined } as const

/** Makes a renderer for any of `pages`, which are all those of the run. Each parser loads only if a page needs it. */
export async function createPageRenderer(
  job: PageJob,
  pages: readonly PlannedPage[],
  references: References,
  headings: ReadonlySet<string>,
): Promise<PageRenderer> {
  const has = (kind: PlannedPage['kind']): boolean => pages.some((page) => page.kind === kind)
  const findLabel = pages.some(({ folder }) => folder !== undefined) ? references.findLabel : undefined
  const markdown = has('markdown') ? await forMarkdown(job, pages, findLabel) : undefined
  const html = has('html') ? await forHtml(job, headings, findLabel) : undefined
  const kindOf = ({ kind }: PlannedPage): Kind => (kind === 'html' ? html : markdown) as Kind
  if (findLabel) references.open(pages, (page, bytes) => kindOf(page).rehearse(page, bytes))
  return async (page) => {
    const questions = references.turnTo(page)
    const { content, unchanged, file, title, uses } = await kindOf(page).render(page)
    // What outlasts the page is copied, as a slice of its text would keep all of that alive.
    return {
      content,
      unchanged,
      messages: toMessages(file, page.input),
      ...structuredClone({ title, uses, questions }),
    }
  }
}

/** The TeX in the main headings of a built site. */
export async function readHeadings(job: PageJob, pages: readonly PlannedPage[]): Promise<Set<string>> {
  const headings = new Set<string>()
  const built = pages.length > 1 ? pages.filter(({ kind }) => kind === 'html') : []
  if (built.length === 0) return headings
  const { headingMath } = await import('./built/render.ts')
  for (const { input } of built) {
    // A page that cannot be read is reported in its turn.
    const bytes = await readBytes(input, job.terminal).catch(() => undefined)
    for (const tex of bytes ? headingMath(bytes) : []) headings.add(tex)
  }
  return headings
}

/** Shared glyphs have a relative address, so there is a typesetter for each depth of folder. */
function byGlyphs<Made>(create: (glyphs: SharedFiles['glyphs']) => Made): (shared: SharedFiles) => Made {
  const made = new Map<string | undefined, Made>()
  return ({ glyphs }) => {
    const key = JSON.stringify(glyphs)
    if (!made.has(key)) made.set(key, create(glyphs))
    return made.get(key) as Made
  }
}

async function forMarkdown(job: PageJob, pages: readonly PlannedPage[], findLabel: FindLabel): Promise<Kind> {
  const { flags, syntax } = job
  const html = flags.html ?? 'safe'
  const parser = await import('./page/render.ts')
  const outputs = new Map(pages.flatMap(({ input, output }) => (output ? [[resolve(input), output]] : [])))
  const rendererFor = byGlyphs<ReturnType<typeof createRenderer>>((glyphs) =>
    parser.createRenderer({ math: { ...job.options, glyphs, findLabel }, syntax: { ...syntax, findLabel }, html }),
  )
  const toFile = (source: string): VFile => new VFile(source.endsWith('\n') ? source : `${source}\n`)
  let light: ReturnType<typeof createRenderer> | undefined
  const rehearse: Rehearsal = ({ input }, bytes) => {
    const file = toFile(toText(bytes, input, flags.encoding))
    light ??= parser.createRenderer({ math: { ...job.options, ...LIGHT }, syntax, html })
    light(file)
    return file
  }
  const render: Kind['render'] = async (page) => {
    const { input, output, folder } = page
    const shared = sharedFiles(job, folder, output)
    const toBody = rendererFor(shared)
    const file = toFile(await readText(input, flags.encoding, job.terminal))
    const body = toBody(file)
    const uses = relink(body, page, outputs)
    const name = input === STDIN ? 'Untitled' : basename(input).replace(MARKDOWN_EXTENSION, '')
    const content = flags.fragment ? toFragment(body) : toDocument(body, file.data.matter, name, shared)
    return { content, unchanged: false, file, title: titleOf(body, file.data.matter, name), uses }
  }
  return { render, rehearse }
}

async function forHtml(job: PageJob, headings: ReadonlySet<string>, findLabel: FindLabel): Promise<Kind> {
  const { renderBuilt } = await import('./built/render.ts')
  const { escapedTex } = job.syntax
  const typesetterFor = byGlyphs<FileTypesetter>((glyphs) =>
    createFileTypesetter({ ...job.options, glyphs, escapedTex, findLabel }, 'noad'),
  )
  let light: FileTypesetter | undefined
  const rehearse: Rehearsal = ({ input }, bytes) => {
    light ??= createFileTypesetter({ ...job.options, ...LIGHT, escapedTex }, 'noad')
    return renderBuilt(bytes, input, { job, typeset: light, stylesheet: undefined, headings }).file
  }
  const render: Kind['render'] = async ({ input, output, folder }) => {
    const shared = sharedFiles(job, folder, output)
    const typeset = typesetterFor(shared)
    const bytes = await readBytes(input, job.terminal)
    const built = renderBuilt(bytes, input, { job, typeset, stylesheet: shared.mathStylesheet, headings })
    return { ...built, unchanged: built.content.equals(bytes), title: built.title?.trim() || basename(input) }
  }
  return { render, rehearse }
}
