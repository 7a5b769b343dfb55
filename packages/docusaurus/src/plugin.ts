import { join } from 'node:path'
import { type BookPage, createSite, type SiteOptions, type SitePlace } from 'remark-noad/site'
import { type AllContent, listPages, toSources } from './book.ts'
import { feedFiles, type LoadedPlugin, rewriteFeed } from './feeds.ts'
import { type Context, missing, type SiteConfig } from './host.ts'
import { createAdapter } from './loader.ts'
import { withReadableTitles } from './titles.ts'

export type { Context }

export interface Options extends SiteOptions {
  /** What math becomes in the blog's feeds. Default: `'mathml'`. */
  readonly feed?: 'mathml' | 'text' | undefined
}

interface Build {
  readonly outDir: string
  readonly plugins?: readonly LoadedPlugin[]
  readonly siteConfig?: SiteConfig
}

export interface Plugin {
  readonly name: string
  allContentLoaded?(loaded: { allContent: AllContent }): void
  configureWebpack(): object
  injectHtmlTags?(): object
  postBuild(build: Build): void
}

/**
 * The plugin whose loaders are in use, by its cache. When the configuration changes, the development server makes the plugin
 * again but keeps the bundler, and with it the first one's loaders.
 */
const compiling = new Map<string, (pages: BookPage[]) => void>()

export function createPlugin(
  context: Context,
  { id: _, feed = 'mathml', ...options }: Options & { id?: string } = {},
): Plugin {
  if (feed !== 'mathml' && feed !== 'text') throw new TypeError("The option feed must be 'mathml' or 'text'")
  for (const name of ['siteDir', 'generatedFilesDir', 'baseUrl', 'i18n'] as const) {
    if (context[name] === undefined) throw missing(`Docusaurus gives its plugins no \`${name}\``)
  }
  const cache = join(context.generatedFilesDir, 'noad', context.i18n.currentLocale)
  const place: SitePlace = {
    root: context.siteDir,
    base: context.baseUrl,
    cache,
    building: process.env.NODE_ENV === 'production',
    linksStylesheet: true,
    log: (level, text) => console[level](`[noad] ${text}`),
  }
  let pages: BookPage[] = []
  const site = createSite(
    options,
    place,
    toSources(() => pages, context.siteConfig),
  )
  function setPages(loaded: BookPage[]): void {
    pages = loaded
    site.references?.refresh()
  }
  const { markdown } = context.siteConfig ?? {}
  const parseFrontMatter = markdown?.parseFrontMatter
  if (markdown && parseFrontMatter && site.readable)
    markdown.parseFrontMatter = withReadableTitles(parseFrontMatter, site.readable)
  const adapt = createAdapter(site, context, parseFrontMatter)

  const { glyphFile, fontFolder } = site
  const served = fontFolder
    ? { directory: fontFolder.directory, publicPath: fontFolder.url }
    : glyphFile && { directory: glyphFile.file, publicPath: glyphFile.url }

  return {
    name: '@noad/docusaurus',
    allContentLoaded({ allContent }) {
      const loaded = listPages(allContent, context)
      for (const listener of new Set([setPages, compiling.get(cache)])) listener?.(loaded)
    },
    configureWebpack() {
      compiling.set(cache, setPages)
      return {
        plugins: [{ apply: adapt }],
        ...(served && { devServer: { static: [{ ...served, watch: false, serveIndex: false }] } }),
      }
    },
    // On every page, since the router goes from one to the next without loading it.
    injectHtmlTags: () => ({
      headTags: fontFolder
        ? [{ tagName: 'link', attributes: { rel: 'stylesheet', href: `${fontFolder.url}noad.css` } }]
        : [],
    }),
    postBuild({ outDir, plugins = [], siteConfig }) {
      site.finish(outDir)
      const files = siteConfig?.future?.experimental_router === 'hash' ? [] : feedFiles(plugins, outDir)
      return Promise.all(
        files.map(async (file) => {
          if (!(await rewriteFeed(file, { output: feed })))
            console.warn(`[noad] The math in ${file} is left as on the site: the blog did not write that feed`)
        }),
      )
    },
  }
}
