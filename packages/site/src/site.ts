import { existsSync, readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { VFile } from 'vfile'
import { type GlyphsOption, toAssets } from './assets.ts'
import type { BookSource } from './book.ts'
import { formatMessage, isError } from './messages.ts'
import { createReferences, type References } from './references.ts'
import { createStamp, type Stamp } from './stamp.ts'

/** What a site must know of the options of the plugin that typesets its pages. The rest are handed on. */
export interface PluginOptions {
  readonly glyphs?: GlyphsOption | undefined
}

export interface SiteOptions {
  /** As in the plugins, or `'font'` for web fonts or `'site'` for one glyph file, which the integration keeps and serves. */
  readonly glyphs?: PluginOptions['glyphs'] | 'site' | 'font'
  /** Fail the build, after every bad formula has been reported. Default: false. */
  readonly throwOnError?: boolean | undefined
}

export interface SitePlace {
  /** The folder that paths in options and messages are relative to. */
  readonly root: string
  /** The path that the site is served under, such as `/docs/`. */
  readonly base: string
  /** A folder of our own that lasts as long as the builder's cache. */
  readonly cache: string
  /** A build tells each problem once; a development server tells it whenever the page is compiled. */
  readonly building: boolean
  /** Whether the integration links the web fonts' stylesheet. If not, each page with math does. */
  readonly linksStylesheet?: boolean | undefined
  /** The site's pages, if references are to cross them. */
  readonly book?: BookSource | undefined
  readonly log: (level: 'error' | 'warn', text: string) => void
}

/** One run of a site builder. */
export interface Site<Options = PluginOptions> {
  /** The options for the plugin. */
  readonly options: Options
  readonly stamp: Pick<Stamp, 'value' | 'file'>
  /** The site's glyph file, for a development server to serve. */
  readonly glyphFile: { readonly file: string; readonly url: string } | undefined
  /** The folder of the web fonts and its address, which ends in a slash. */
  readonly fontFolder?: { readonly directory: string; readonly url: string } | undefined
  /** There if the place has a `book`. */
  readonly references?: Omit<References, 'check'> | undefined
  /** Logs the messages that Noad added to a file. */
  report(file: VFile): void
  /** Publishes the glyph file or the web fonts in the built site, and throws if the build is to fail. */
  finish(outDir: string): void
}

/** `plugin` is the `source` of the messages to report. Cached pages depend on the content of the files in `sources`. */
export function createSite<Options extends SiteOptions>(
  { glyphs, throwOnError = false, ...rest }: Options,
  place: SitePlace,
  plugin: string,
  sources: readonly string[] = [],
): Site<Omit<Options, keyof SiteOptions> & PluginOptions> {
  if (typeof throwOnError !== 'boolean') throw new TypeError('The option throwOnError must be true or false')
  const assets = toAssets(glyphs, place)
  const shared = assets?.option
  const options = { ...rest, glyphs: shared ?? (glyphs as PluginOptions['glyphs']) }
  const stamp = createStamp(place.cache, options, assets?.main, sources)
  const references = place.book && createReferences(place.book, place.root, place.cache, stamp)
  const own = (rest as { findLabel?: References['find'] }).findLabel
  const findLabel: References['find'] = (name, file) => references?.find(name, file) ?? own?.(name, file)
  const told = new Set<string>()
  let errors = 0

  return {
    options: references ? { ...options, findLabel } : options,
    stamp,
    references,
    glyphFile: assets?.served && shared && 'file' in shared ? shared : undefined,
    fontFolder: shared && 'directory' in shared ? shared : undefined,
    report(file) {
      references?.check(file, plugin)
      const messages = file.messages.filter(({ source }) => source === plugin)
      if (messages.length === 0) return
      const source = String(file)
      const name = file.path ? relative(place.root, file.path) : 'markdown'
      const shift = linesBefore(source, file.path)
      for (const message of messages) {
        const text = formatMessage(message, name, source, shift)
        if (place.building && told.has(text)) continue
        told.add(text)
        place.log(isError(message) ? 'error' : 'warn', text)
        if (!isError(message)) continue
        errors++
        stamp.revoke()
      }
    },
    finish(outDir) {
      stamp.settle()
      if (assets?.served && existsSync(assets.main)) assets.publish(outDir)
      if (throwOnError && errors > 0) {
        throw new Error(
          `Noad could not typeset ${errors === 1 ? 'a formula' : `${errors} formulas`} (see above), and throwOnError is set`,
        )
      }
    },
  }
}

/** How many lines of the file on disk the builder took off the top, as front matter, before it compiled `source`. */
function linesBefore(source: string, path: string | undefined): number {
  if (!path || !existsSync(path)) return 0
  const whole = readFileSync(path, 'utf8')
  const body = source.trim()
  const index = whole.lastIndexOf(body)
  const lines = (text: string): number => text.split(/\r\n?|\n/).length
  return index < 0 ? 0 : lines(whole.slice(0, index)) - lines(source.slice(0, source.indexOf(body)))
}
