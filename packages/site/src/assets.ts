// Where an integration keeps the files that pages share, and where the site serves them.
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { STYLESHEET } from './glyph-file/font-folder.ts'
import { toPath } from './glyph-file/path.ts'

type Glyphs = { readonly file: string | URL; readonly url: string }
type Fonts = { readonly directory: string | URL; readonly url: string; readonly link?: boolean | undefined }

export type GlyphsOption = 'page' | 'formula' | Glyphs | Fonts

export interface Assets {
  /** The option for the plugin. */
  readonly option: { file: string; url: string } | { directory: string; url: string; link: boolean }
  /** The file whose loss or change makes compiled pages useless. */
  readonly main: string
  /** Whether the address is within the site. */
  readonly served: boolean
  publish(outDir: string): void
}

interface Place {
  readonly root: string
  readonly base: string
  readonly cache: string
  readonly linksStylesheet?: boolean | undefined
}

export function toAssets(glyphs: GlyphsOption | 'site' | 'font' | undefined, place: Place): Assets | undefined {
  const base = place.base.replace(/^\/?/, '/').replace(/\/?$/, '/')
  let given = glyphs
  if (glyphs === 'site') given = { file: join(place.cache, 'glyphs.svg'), url: `${base}noad-glyphs.svg` }
  if (glyphs === 'font') given = { directory: join(place.cache, 'fonts'), url: `${base}noad-fonts/` }
  // Anything else that is wrong is the plugin's to name.
  if (typeof given !== 'object' || typeof given?.url !== 'string') return undefined
  const lacksBase = !given.url.startsWith(base) && !/^(?:[a-z]+:|\/\/)/i.test(given.url)
  const url = lacksBase ? base + given.url.replace(/^\.?\//, '') : given.url
  const served = url.startsWith(base)
  const within = (outDir: string): string => join(outDir, decodeURI(url.slice(base.length).replace(/\?.*/, '')))

  if ('directory' in given && given.directory) {
    const directory = resolve(place.root, toPath(given.directory))
    const main = join(directory, STYLESHEET)
    const publish = (outDir: string): void => {
      const css = readFileSync(main, 'utf8')
      // The folder may hold the fonts of earlier options.
      const names = readdirSync(directory).filter(
        (name) => name === STYLESHEET || /^LICENSE-/.test(name) || css.includes(`${name}"`),
      )
      for (const name of names) copy(join(directory, name), join(within(outDir), name))
    }
    const option = {
      link: !place.linksStylesheet,
      ...given,
      directory,
      url: url.replace(/\/?$/, '/'),
    } as Assets['option']
    return { option, main, served, publish }
  }
  if (!('file' in given && given.file)) return undefined
  const file = resolve(place.root, toPath(given.file))
  return { option: { file, url }, main: file, served, publish: (outDir) => copy(file, within(outDir)) }
}

function copy(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true })
  copyFileSync(from, to)
}
