// One page of either kind, from its file to its content.
import { basename, resolve } from 'node:path'
import { createFileTypesetter, type FileTypesetter } from 'noad'
import { VFile } from 'vfile'
import type { Job } from './job.ts'
import { titleOf, toDocument, toFragment } from './page/document.ts'
import { relink } from './page/links.ts'
import type { createRenderer } from './page/render.ts'
import { MARKDOWN_EXTENSION, type PlannedPage } from './plan.ts'
import { readBytes, readText, STDIN } from './read.ts'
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

/** Makes a renderer for any of `pages`, which are all those of the run. Each parser loads only if a page needs it. */
export async function createPageRenderer(job: Job, pages: readonly PlannedPage[]): Promise<PageRenderer> {
  const has = (kind: PlannedPage['kind']): boolean => pages.some((page) => page.kind === kind)
  const markdown = has('markdown') ? await forMarkdown(job, pages) : undefined
  const html = has('html') ? await forHtml(job, pages) : undefined
  return (page) => ((page.kind === 'html' ? html : markdown) as PageRenderer)(page)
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

async function forMarkdown(job: Job, pages: readonly PlannedPage[]): Promise<PageRenderer> {
  const { flags, syntax } = job
  const parser = await import('./page/render.ts')
  const outputs = new Map(pages.flatMap(({ input, output }) => (output ? [[resolve(input), output]] : [])))
  const rendererFor = byGlyphs<ReturnType<typeof createRenderer>>((glyphs) =>
    parser.createRenderer({ math: { ...job.options, glyphs }, syntax, html: flags.html ?? 'safe' }),
  )
  return async (page) => {
    const { input, output, folder } = page
    const shared = sharedFiles(job, folder, output)
    const render = rendererFor(shared)
    const source = await readText(input, flags.encoding, job.terminal)
    const file = new VFile(source.endsWith('\n') ? source : `${source}\n`)
    const body = render(file)
    const uses = relink(body, page, outputs)
    const name = input === STDIN ? 'Untitled' : basename(input).replace(MARKDOWN_EXTENSION, '')
    const content = flags.fragment ? toFragment(body) : toDocument(body, file.data.matter, name, shared)
    return { content, unchanged: false, file, title: titleOf(body, file.data.matter, name), uses }
  }
}

async function forHtml(job: Job, pages: readonly PlannedPage[]): Promise<PageRenderer> {
  const { headingMath, renderBuilt } = await import('./built/render.ts')
  const typesetterFor = byGlyphs<FileTypesetter>((glyphs) =>
    createFileTypesetter({ ...job.options, glyphs, escapedTex: job.syntax.escapedTex }, 'noad'),
  )
  const headings = new Set<string>()
  for (const { kind, input } of pages.length > 1 ? pages : []) {
    // A page that cannot be read is reported in its turn.
    const bytes = kind === 'html' ? await readBytes(input, job.terminal).catch(() => undefined) : undefined
    for (const tex of bytes ? headingMath(bytes) : []) headings.add(tex)
  }
  return async ({ input, output, folder }) => {
    const shared = sharedFiles(job, folder, output)
    const typeset = typesetterFor(shared)
    const bytes = await readBytes(input, job.terminal)
    const built = renderBuilt(bytes, input, { job, typeset, stylesheet: shared.mathStylesheet, headings })
    return { ...built, unchanged: built.content.equals(bytes), title: built.title?.trim() || basename(input) }
  }
}
