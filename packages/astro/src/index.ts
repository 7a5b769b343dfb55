import { existsSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import remarkNoad from 'remark-noad'
import { createSite, type Site, type SiteOptions, type SitePlace } from 'remark-noad/site'
import type { VFile } from 'vfile'
import type { Config, DevServer, Middleware, ServerContext, SetupContext } from './host.ts'
import { mendLinks } from './links.ts'
import { listPages, type PageUrl } from './routes.ts'
import { MIDDLEWARE, readTitles, withMiddleware } from './starlight.ts'
import { createStoreStamp, type StoreStamp } from './store.ts'
import { syntaxesOf } from './syntaxes.ts'
import { missing } from './tested.ts'
import { watchPages } from './watch.ts'

export interface Options extends SiteOptions {
  /** A page's address under the site's base, from its path in the project, where it cannot be inferred from the routes. */
  readonly pageUrl?: PageUrl | undefined
}

export interface Integration {
  name: string
  // biome-ignore lint/suspicious/noExplicitAny: the hooks' arguments differ between the versions of Astro.
  hooks: Record<`astro:${'config:setup' | 'config:done' | 'build:done'}`, (context: any) => void | Promise<void>>
}

/** Typesets the math in a site's markdown and MDX. */
export default function noad({ pageUrl, ...options }: Readonly<Options> = {}): Integration {
  if (pageUrl !== undefined && typeof pageUrl !== 'function')
    throw new TypeError('The option pageUrl must be a function')
  let site: Site
  let stamp: StoreStamp
  /** Only at the end of the set-up is it whole, since one integration may add another. */
  let settled: Config
  let titles: string | undefined

  function addMiddleware(code: string, id: string): { code: string; map: null } | undefined {
    if (id !== MIDDLEWARE) return undefined
    const read = readTitles(settled, site)
    titles = JSON.stringify(read)
    return { code: withMiddleware(code, read), map: null }
  }

  async function setup({ command, config, logger, updateConfig }: SetupContext): Promise<void> {
    settled = config
    const place: SitePlace = {
      root: fileURLToPath(config.root),
      base: config.base,
      cache: fileURLToPath(new URL('noad/', config.cacheDir)),
      building: command === 'build',
      log: (level, text) => logger[level](text),
    }
    site = createSite(options, place, {
      pages: () => listPages(settled, pageUrl),
      plugins: (mdx) => syntaxesOf(mdx, true),
      isMdx: (path) => path.endsWith('.mdx'),
    })
    const configureServer = (server: DevServer): void => void server.middlewares.use(serveGlyphs(site))
    updateConfig({ vite: { plugins: [{ name: '@noad/astro', configureServer, transform: addMiddleware }] } })

    stamp = createStoreStamp(site)
    const report = (): ((tree: unknown, file: VFile) => void) => (_, file) => site.report(file)
    const remarkPlugins = [
      [remarkNoad, site.options],
      [report, stamp],
    ]
    const { processor } = config.markdown
    if (!processor) updateConfig({ markdown: { remarkPlugins } })
    else if (!processor.options) throw missing(`the markdown processor ${processor.name} has no \`options\``)
    else if (processor.name === 'unified') {
      const plugins = processor.options.remarkPlugins
      if (!Array.isArray(plugins)) throw missing('the unified processor has no list `options.remarkPlugins`')
      plugins.unshift(...remarkPlugins)
    } else if (processor.name === 'satteri') {
      const { withMath } = await import('./satteri.ts')
      processor.options.noad = stamp
      const hasMdx = (): boolean => settled.integrations.some(({ name }) => name === '@astrojs/mdx')
      updateConfig(withMath(processor, site, config.root, hasMdx))
    } else {
      throw new Error(`@noad/astro works with the markdown processors satteri and unified, not with ${processor.name}`)
    }
  }

  function finish({ dir, logger }: { dir: URL } & Pick<SetupContext, 'logger'>): void {
    const outDir = fileURLToPath(dir)
    // With an adapter, a page may be made on demand.
    for (const path of mendLinks(site.references?.answers() ?? [], outDir, settled)) {
      if (!settled.adapter)
        logger.warn(`${path}: warning: A reference leads to this page, but no built page shows its equation`)
    }
    site.finish(outDir)
  }

  const titlesChanged = (): boolean => titles !== undefined && titles !== JSON.stringify(readTitles(settled, site))
  const hooks = {
    'astro:config:setup': setup,
    'astro:config:done': ({ config }: Pick<SetupContext, 'config'>) => {
      settled = config
      site.references?.refresh()
    },
    'astro:server:setup': (context: ServerContext) => watchPages(context, site, stamp, titlesChanged),
    'astro:build:done': finish,
  }
  return { name: '@noad/astro', hooks }
}

const TYPES: Readonly<Record<string, string>> = { '.svg': 'image/svg+xml', '.css': 'text/css', '.woff2': 'font/woff2' }

function serveGlyphs({ glyphFile, fontFolder }: Site): Middleware {
  const fileAt = (url: string): string | undefined => {
    if (url === glyphFile?.url) return glyphFile.file
    const name = fontFolder && url.startsWith(fontFolder.url) ? url.slice(fontFolder.url.length) : ''
    return fontFolder && /^[\w.-]+\.(?:css|woff2)$/.test(name) ? join(fontFolder.directory, name) : undefined
  }
  return (request, response, next) => {
    const file = fileAt(request.originalUrl ?? request.url ?? '')
    if (file === undefined || !existsSync(file)) return next()
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? TYPES['.svg'], 'cache-control': 'no-store' })
    response.end(readFileSync(file))
  }
}
