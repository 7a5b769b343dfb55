import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { VFile } from 'vfile'
import { toPath } from './glyph-file/path.ts'
import { formatMessage, isError } from './messages.ts'
import { createStamp, type Stamp } from './stamp.ts'

/** What a site must know of the options of the plugin that typesets its pages. The rest are handed on. */
export interface PluginOptions {
  readonly glyphs?: 'page' | 'formula' | { readonly file: string | URL; readonly url: string } | undefined
}

export interface SiteOptions {
  /** As in the plugins, or `'site'` for one glyph file that the integration keeps, serves and publishes. */
  readonly glyphs?: PluginOptions['glyphs'] | 'site'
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
  readonly log: (level: 'error' | 'warn', text: string) => void
}

/** One run of a site builder. */
export interface Site<Options = PluginOptions> {
  /** The options for the plugin. */
  readonly options: Options
  readonly stamp: Pick<Stamp, 'value' | 'file'>
  /** The site's glyph file, for a development server to serve. */
  readonly glyphFile: { readonly file: string; readonly url: string } | undefined
  /** Logs the messages that Noad added to a file. */
  report(file: VFile): void
  /** Publishes the glyph file in the built site, and throws if the build is to fail. */
  finish(outDir: string): void
}

/** `plugin` is the `source` of the messages to report. */
export function createSite<Options extends SiteOptions>(
  { glyphs, throwOnError = false, ...rest }: Options,
  place: SitePlace,
  plugin: string,
): Site<Omit<Options, keyof SiteOptions> & PluginOptions> {
  if (typeof throwOnError !== 'boolean') throw new TypeError('The option throwOnError must be true or false')
  const base = place.base.replace(/^\/?/, '/').replace(/\/?$/, '/')
  const shared = toGlyphFile(glyphs, place, base)
  // Where the file is within the site.
  const path = shared?.url.startsWith(base) ? decodeURI(shared.url.slice(base.length).replace(/\?.*/, '')) : undefined
  const options = { ...rest, glyphs: shared ?? (glyphs as PluginOptions['glyphs']) }
  const stamp = createStamp(place.cache, options, shared?.file)
  const told = new Set<string>()
  let errors = 0

  return {
    options,
    stamp,
    glyphFile: path === undefined ? undefined : shared,
    report(file) {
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
      if (shared && path !== undefined && existsSync(shared.file)) {
        const target = join(outDir, path)
        mkdirSync(dirname(target), { recursive: true })
        copyFileSync(shared.file, target)
      }
      if (throwOnError && errors > 0) {
        throw new Error(
          `Noad could not typeset ${errors === 1 ? 'a formula' : `${errors} formulas`} (see above), and throwOnError is set`,
        )
      }
    },
  }
}

function toGlyphFile(
  glyphs: SiteOptions['glyphs'],
  place: SitePlace,
  base: string,
): { file: string; url: string } | undefined {
  if (glyphs === 'site') return { file: join(place.cache, 'glyphs.svg'), url: `${base}noad-glyphs.svg` }
  // Anything else that is wrong is the plugin's to name.
  if (typeof glyphs !== 'object' || !glyphs?.file || typeof glyphs.url !== 'string') return
  const { file, url } = glyphs
  const lacksBase = !url.startsWith(base) && !/^(?:[a-z]+:|\/\/)/i.test(url)
  return {
    file: resolve(place.root, toPath(file)),
    url: lacksBase ? base + url.replace(/^\.?\//, '') : url,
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
