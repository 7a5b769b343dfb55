// One page of either kind, from its file to its content.
import { basename, resolve } from 'node:path'
import { createFileTypesetter, type FileTypesetter } from 'noad'
import { VFile } from 'vfile'
import type { Job } from './job.ts'
import { titleOf, toDocument, toFragment } from './page/document.ts'
import { relink } from './page/links.ts'
import type { createRenderer } from './page/render.ts'
import { MARKDOWN_EXTENSION, type PlannedPage } from './plan.ts'
import { readBytes, readText, STDIN, toText } from './read.ts'
import type { References, Rehearsal } from './references.ts'
import { type SharedFiles, sharedFiles } from './shared-files.ts'

export interface RenderedFile {
  readonly content: string | Buffer
  /** Whether the content is that of the input. */
  readonly unchanged: boolean
  /** The page's text, with its messages. */
  readonly file: VFile
  readonly title: string
  /** The files that it refers to, whether or not they exist. */
  readonly uses: readonly string[]
}

export type PageRenderer = (page: PlannedPage) => Promise<RenderedFile>

/** What there is to do with the pages of one kind. */
interface Kind {
  readonly render: PageRenderer
  readonly rehearse: Rehearsal
}

type FindLabel = References['findLabel'] | undefined

/** Only numbers are wanted of a rehearsal. */
const LIGHT = { glyphs: undefined, output: 'mathml', trace: undefined } as const

/** Makes a renderer for any of `pages`, which are all those of the run. Each parser loads only if a page needs it. */
export async function createPageRenderer(
  job: Job,
  pages: readonly PlannedPage[],
  references: References,
): Promise<PageRenderer> {
  const has = (kind: PlannedPage['kind']): boolean => pages.some((page) => page.kind === kind)
  const findLabel = pages.some(({ folder }) => folder !== undefined) ? references.findLabel : undefined
  const markdown = has('markdown') ? await forMarkdown(job, pages, findLabel) : undefined
  const html = has('html') ? await forHtml(job, pages, findLabel) : undefined
  const kindOf = ({ kind }: PlannedPage): Kind => (kind === 'html' ? html : markdown) as Kind
  if (findLabel) references.open(pages, (page, bytes) => kindOf(page).rehearse(page, bytes))
  return (page) => {
    references.turnTo(page)
    return kindOf(page).render(page)
  }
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

async function forMarkdown(job: Job, pages: readonly PlannedPage[], findLabel: FindLabel): Promise<Kind> {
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
  const render: PageRenderer = async (page) => {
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

async function forHtml(job: Job, pages: readonly PlannedPage[], findLabel: FindLabel): Promise<Kind> {
  const { headingMath, renderBuilt } = await import('./built/render.ts')
  const { escapedTex } = job.syntax
  const typesetterFor = byGlyphs<FileTypesetter>((glyphs) =>
    createFileTypesetter({ ...job.options, glyphs, escapedTex, findLabel }, 'noad'),
  )
  const headings = new Set<string>()
  for (const { kind, input } of pages.length > 1 ? pages : []) {
    // A page that cannot be read is reported in its turn.
    const bytes = kind === 'html' ? await readBytes(input, job.terminal).catch(() => undefined) : undefined
    for (const tex of bytes ? headingMath(bytes) : []) headings.add(tex)
  }
  let light: FileTypesetter | undefined
  const rehearse: Rehearsal = ({ input }, bytes) => {
    light ??= createFileTypesetter({ ...job.options, ...LIGHT, escapedTex }, 'noad')
    return renderBuilt(bytes, input, { job, typeset: light, stylesheet: undefined, headings }).file
  }
  const render: PageRenderer = async ({ input, output, folder }) => {
    const shared = sharedFiles(job, folder, output)
    const typeset = typesetterFor(shared)
    const bytes = await readBytes(input, job.terminal)
    const built = renderBuilt(bytes, input, { job, typeset, stylesheet: shared.mathStylesheet, headings })
    return { ...built, unchanged: built.content.equals(bytes), title: built.title?.trim() || basename(input) }
  }
  return { render, rehearse }
}
