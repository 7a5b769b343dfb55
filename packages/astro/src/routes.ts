// The address of each page. Astro has no such list before it has rendered them, and a collection's addresses are up to
// the site's code, so they are inferred from its routes. The build then proves or corrects them.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { slug } from 'github-slugger'
import { type BookPage, splitFrontMatter } from 'remark-noad/site'
import type { Config } from './host.ts'

/** Gives a page's address under the site's base, `false` if it has none, or `undefined` to have it inferred. */
export type PageUrl = (path: string, frontmatter: Readonly<Record<string, unknown>>) => string | false | undefined

export const MARKDOWN: RegExp = /\.(?:mdx?|markdown|mdown|mkdn?|mdwn)$/

const isStarlight = ({ integrations }: Config): boolean =>
  integrations.some(({ name }) => name === '@astrojs/starlight')

export const toPosix = (path: string): string => path.replaceAll(sep, '/')

/** The files in a folder however deep and through links, less those that are hidden, installed or in `skipped`. */
export function filesIn(
  folder: string,
  wanted: RegExp,
  skipped: readonly string[] = [],
  above: readonly string[] = [],
): string[] {
  const real = attempt(() => realpathSync(folder))
  if (real === undefined || above.includes(real)) return []
  return (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.') || entry.name === 'node_modules' || skipped.includes(path + sep)) return []
    const target = entry.isSymbolicLink() ? attempt(() => statSync(path)) : entry
    if (target?.isDirectory()) return filesIn(path, wanted, skipped, [...above, real])
    return target?.isFile() && wanted.test(entry.name) ? [path] : []
  })
}

/** What cannot be read, such as a broken link, is no page. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** A route such as `notes/[id].astro`: its folder, and the names that it may read a collection by. */
interface Route {
  readonly folder: string
  readonly collections: readonly string[]
}

function dynamicRoutes(pages: string): Route[] {
  return filesIn(pages, /\.astro$/).flatMap((path) => {
    const [, folder] = /^([^[]*)\[[^\]]+\](?:\/index)?\.astro$/.exec(toPosix(relative(pages, path))) ?? []
    if (folder === undefined) return []
    const named = readFileSync(path, 'utf8').matchAll(/getCollection\(\s*['"`]([\w-]+)/g)
    return { folder, collections: [posix.basename(folder), ...Array.from(named, ([, name]) => name)] }
  })
}

/** As Astro's glob loader names an entry. */
function idOf(parts: readonly string[], frontmatter: Readonly<Record<string, unknown>>): string {
  return frontmatter.slug
    ? String(frontmatter.slug)
    : parts
        .map((part) => slug(part))
        .join('/')
        .replace(/\/index$/, '')
}

export function listPages(config: Config, pageUrl: PageUrl | undefined): BookPage[] {
  const [root, source, ...skipped] = [config.root, config.srcDir, config.outDir, config.publicDir].map((url) =>
    fileURLToPath(url),
  )
  const routes = dynamicRoutes(join(source, 'pages'))

  function infer(path: string, frontmatter: Readonly<Record<string, unknown>>): string | false {
    const parts = toPosix(relative(source, path)).replace(MARKDOWN, '').split('/')
    if (parts.some((part) => part.startsWith('_'))) return false
    if (parts[0] === 'pages')
      return parts
        .slice(1)
        .join('/')
        .replace(/(?:^|\/)index$/, '')
    if (isStarlight(config) && parts[0] === 'content' && parts[1] === 'docs')
      return idOf(parts.slice(2), frontmatter).replace(/^index$/, '')
    for (let depth = 1; depth < parts.length; depth++) {
      const route = routes.find(({ collections }) => collections.includes(parts[depth - 1]))
      if (route) return route.folder + idOf(parts.slice(depth), frontmatter)
    }
    // Outside the sources it is a readme or the like.
    if (parts[0] === '..') return false
    const start = parts[0] === 'content' && parts.length > 2 ? 2 : 1
    return `${parts[start - 1]}/${idOf(parts.slice(start), frontmatter)}`
  }

  return filesIn(root, MARKDOWN, skipped).flatMap((path) => {
    const { frontMatter } = splitFrontMatter(readFileSync(path, 'utf8'))
    const given = pageUrl?.(toPosix(relative(root, path)), frontMatter)
    const route = given ?? infer(path, frontMatter)
    if (route === false) return []
    const url = given === undefined ? toUrl(route, config) : withBase(route, config)
    return { path, url, edition: localeOf(toPosix(relative(root, path)), config) }
  })
}

const withBase = (route: string, { base }: Config): string =>
  posix.join('/', base, route).replace(/[^\w\-./~%]+/gu, (text) => encodeURIComponent(text).replaceAll("'", '%27'))

export function toUrl(route: string, config: Config): string {
  const bare = route.replace(/\/$/, '')
  if (bare === '') return withBase(config.trailingSlash === 'never' ? '' : '/', config)
  if (config.build?.format === 'file') return withBase(`${bare}.html`, config)
  return withBase(config.trailingSlash === 'never' ? bare : `${bare}/`, config)
}

/** The folder of a translation that a page is in. */
function localeOf(path: string, { i18n }: Config): string | undefined {
  const folders = path.toLowerCase().split('/').slice(0, -1)
  const locale = i18n?.locales
    .map((one) => (typeof one === 'string' ? { path: one, codes: [one] } : one))
    .find((one) => folders.includes(one.path.toLowerCase()))
  return locale && ![locale.path, ...locale.codes].includes(i18n?.defaultLocale ?? '') ? locale.path : undefined
}
