// The files that a run's pages share, and how each page finds them.
import { dirname, join, relative } from 'node:path'
import type { TypesetterOptions } from 'noad'
import { UsageError } from './failure.ts'
import type { PageJob } from './job.ts'
import { toUrl } from './page/links.ts'

export const GLYPH_FILE = 'noad-glyphs.svg'
export const FONT_FOLDER = 'noad-fonts'
/** Beside web fonts the page's own look is a file too, so that the page has no inline style at all. */
export const PAGE_STYLESHEET = 'page.css'

export interface SharedFiles {
  readonly glyphs: TypesetterOptions['glyphs']
  /** The folder of the web fonts, if the command places it. */
  readonly fontFolder?: string
  /** What the page's head links. */
  readonly stylesheets: readonly string[]
  /** The one of them that math needs, unless formulas link it themselves. */
  readonly mathStylesheet?: string | undefined
}

/** Addresses are relative, so they depend on where the page goes. `folder` is the one that all pages go to. */
export function sharedFiles(
  { flags, options }: PageJob,
  folder: string | undefined,
  output: string | undefined,
): SharedFiles {
  const from = dirname(output ?? '')
  if (flags.glyphs === 'site') {
    if (folder === undefined) throw new UsageError('--glyphs site needs a folder: add -o FOLDER/')
    const file = join(folder, GLYPH_FILE)
    return { glyphs: { file, url: toUrl(relative(from, file)) }, stylesheets: [] }
  }
  if (flags.glyphs === 'font') {
    if ((folder ?? output) === undefined) throw new UsageError('--glyphs font needs a place for the fonts: add -o')
    const directory = join(folder ?? from, FONT_FOLDER)
    const url = toUrl(relative(from, directory))
    const stylesheets = [`${url}/${PAGE_STYLESHEET}`, `${url}/noad.css`]
    const mathStylesheet = flags.fragment ? undefined : stylesheets[1]
    return { glyphs: { directory, url, link: flags.fragment }, fontFolder: directory, stylesheets, mathStylesheet }
  }
  const { glyphs } = options
  const linked = typeof glyphs === 'object' && 'directory' in glyphs && !glyphs.link
  const mathStylesheet = linked ? glyphs.url.replace(/\/?$/, '/noad.css') : undefined
  return { glyphs, stylesheets: mathStylesheet ? [mathStylesheet] : [], mathStylesheet }
}
