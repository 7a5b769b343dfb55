import { readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { formatMessage, isError } from '@noad/site'
import { MathError } from 'noad'
import { VFile } from 'vfile'
import { causeOf, FileError, printable } from './failure.ts'
import type { Job } from './job.ts'
import { toDocument, toFragment } from './page/document.ts'
import { relink } from './page/links.ts'
import { createRenderer } from './page/render.ts'
import { STYLE } from './page/style.ts'
import { MARKDOWN_EXTENSION, type PlannedPage, planPages } from './plan.ts'
import { nameOf, readText, STDIN } from './read.ts'
import { PAGE_STYLESHEET, type SharedFiles, sharedFiles } from './shared-files.ts'
import { createWriter, identity } from './write.ts'

/** Renders markdown files and folders to HTML pages. */
export async function renderPages(job: Job): Promise<void> {
  const { flags, terminal, reporter } = job
  const { pages, folder, inputs, faults } = planPages(job.paths, job.output)
  const first = sharedFiles(job, folder, pages[0]?.output)
  for (const fault of faults) reporter.error(fault.message)

  const write = createWriter([...job.files, ...inputs.map((input) => (input === STDIN ? 0 : input))])
  const outputs = new Map(pages.flatMap(({ input, output }) => (output ? [[resolve(input), output]] : [])))
  const renderers = new Map<string, ReturnType<typeof createRenderer>>()
  const copied = new Map<string, string>()

  // There is a renderer for each depth of folder.
  function rendererFor({ glyphs }: SharedFiles): ReturnType<typeof createRenderer> {
    const url = typeof glyphs === 'object' ? glyphs.url : ''
    const math = { ...job.options, glyphs }
    const renderer = renderers.get(url) ?? createRenderer({ math, syntax: job.syntax, html: flags.html ?? 'safe' })
    renderers.set(url, renderer)
    return renderer
  }

  function copy(from: string, to: string): void {
    const earlier = copied.get(to)
    if (identity(from) === identity(earlier ?? to)) return
    if (earlier) throw new FileError(from, `Not copied, because ${earlier} also goes to ${to}. Rename one of them`)
    write(to, readFileSync(from))
    copied.set(to, from)
  }

  // Wrong options are told once, before any page.
  rendererFor(first)
  if (first.fontFolder && !flags.fragment) write(join(first.fontFolder, PAGE_STYLESHEET), STYLE)

  let written = 0
  async function renderPage(page: PlannedPage): Promise<void> {
    const { input, output, root } = page
    const source = await readText(input, flags.encoding, terminal)
    const file = new VFile(source.endsWith('\n') ? source : `${source}\n`)
    const shared = sharedFiles(job, folder, output)
    const body = rendererFor(shared)(file)
    for (const message of file.messages.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
      reporter[isError(message) ? 'error' : 'warn'](formatMessage(message, nameOf(input), source))
    }
    const media = relink(body, page, outputs)
    const title = input === STDIN ? 'Untitled' : basename(input).replace(MARKDOWN_EXTENSION, '')
    const html = flags.fragment ? toFragment(body) : toDocument(body, file.data.matter, title, shared)
    if (output === undefined) terminal.stdout.write(html)
    else write(output, html)
    written++
    if (folder !== undefined) for (const name of media) copy(join(root, name), join(folder, name))
  }

  for (const [index, page] of pages.entries()) {
    if (folder !== undefined) reporter.progress(index + 1, pages.length, printable(page.input))
    try {
      await renderPage(page)
    } catch (error) {
      // A fault in an option or a font would be every page's.
      if (error instanceof MathError) throw error
      reporter.error((error instanceof FileError ? error : new FileError(nameOf(page.input), causeOf(error))).message)
    }
  }
  if (folder !== undefined) reporter.summarize(written, folder)
}
