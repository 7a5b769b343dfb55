import { existsSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import remarkNoad from 'remark-noad'
import { createSite, type Site, type SiteOptions } from 'remark-noad/site'
import type { VFile } from 'vfile'
import type { DevServer, Middleware, SetupContext } from './host.ts'
import { missing } from './tested.ts'

export type Options = SiteOptions

export interface Integration {
  name: string
  // biome-ignore lint/suspicious/noExplicitAny: the hooks' arguments differ between the versions of Astro.
  hooks: Record<`astro:${'config:setup' | 'config:done' | 'build:done'}`, (context: any) => void | Promise<void>>
}

/** Typesets the math in a site's markdown and MDX. */
export default function noad(options: Readonly<Options> = {}): Integration {
  let site: Site
  let hasMdx = false

  async function setup({ command, config, logger, updateConfig }: SetupContext): Promise<void> {
    site = createSite(options, {
      root: fileURLToPath(config.root),
      base: config.base,
      cache: fileURLToPath(new URL('noad/', config.cacheDir)),
      building: command === 'build',
      log: (level, text) => logger[level](text),
    })
    const configureServer = (server: DevServer): void => void server.middlewares.use(serveGlyphs(site))
    updateConfig({ vite: { plugins: [{ name: '@noad/astro', configureServer }] } })

    // Astro empties its store of rendered content when its configuration changes, so the stamp goes in there.
    const report = (): ((tree: unknown, file: VFile) => void) => (_, file) => site.report(file)
    const remarkPlugins = [
      [remarkNoad, site.options],
      [report, site.stamp.value],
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
      processor.options.noad = site.stamp.value
      updateConfig(withMath(processor, site, config.root, () => hasMdx))
    } else {
      throw new Error(`@noad/astro works with the markdown processors satteri and unified, not with ${processor.name}`)
    }
  }

  return {
    name: '@noad/astro',
    hooks: {
      'astro:config:setup': setup,
      // Only now are all integrations known, since one may add another.
      'astro:config:done': ({ config }: Pick<SetupContext, 'config'>) => {
        hasMdx = config.integrations.some(({ name }) => name === '@astrojs/mdx')
      },
      'astro:build:done': ({ dir }: { dir: URL }) => site.finish(fileURLToPath(dir)),
    },
  }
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
