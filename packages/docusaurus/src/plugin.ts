import { join } from 'node:path'
import remarkNoad from 'remark-noad'
import { createSite, type Site, type SiteOptions } from 'remark-noad/site'
import type { VFile } from 'vfile'
import { wholePost } from './excerpt.ts'
import { feedFiles, type LoadedPlugin, rewriteFeed } from './feeds.ts'
import { plainLinks } from './links.ts'
import { restoreTitles } from './titles.ts'

/** The parts of Docusaurus's `LoadContext` that are used. */
export interface Context {
  readonly siteDir: string
  readonly generatedFilesDir: string
  readonly baseUrl: string
  readonly i18n: { readonly currentLocale: string }
}

export interface Options extends SiteOptions {
  /** What math becomes in the blog's feeds. Default: `'mathml'`. */
  readonly feed?: 'mathml' | 'text' | undefined
}

interface Build {
  readonly outDir: string
  readonly plugins?: readonly LoadedPlugin[]
  readonly siteConfig?: { readonly future?: { readonly experimental_router?: string } }
}

export interface Plugin {
  readonly name: string
  configureWebpack(): object
  injectHtmlTags?(): object
  postBuild(build: Build): void
}

interface Compiler {
  readonly options?: {
    readonly module?: { readonly rules?: unknown[] }
  }
}

interface LoaderOptions {
  readonly beforeDefaultRemarkPlugins?: unknown[]
  readonly rehypePlugins?: unknown[]
  readonly dependencies?: string[]
  readonly processors?: unknown
  readonly metadataPath?: (path: string) => string | undefined
}

interface Rule {
  loader?: string
  options?: LoaderOptions
  use?: unknown
  oneOf?: unknown
  rules?: unknown
}

export function createPlugin(
  context: Context,
  { id: _, feed = 'mathml', ...options }: Options & { id?: string } = {},
): Plugin {
  if (feed !== 'mathml' && feed !== 'text') throw new TypeError("The option feed must be 'mathml' or 'text'")
  for (const name of ['siteDir', 'generatedFilesDir', 'baseUrl', 'i18n'] as const) {
    if (context[name] === undefined) throw missing(`Docusaurus gives its plugins no \`${name}\``)
  }
  const site = createSite(options, {
    root: context.siteDir,
    base: context.baseUrl,
    cache: join(context.generatedFilesDir, 'noad', context.i18n.currentLocale),
    building: process.env.NODE_ENV === 'production',
    linksStylesheet: true,
    log: (level, text) => console[level](`[noad] ${text}`),
  })
  const { glyphFile, fontFolder } = site
  const served = fontFolder
    ? { directory: fontFolder.directory, publicPath: fontFolder.url }
    : glyphFile && { directory: glyphFile.file, publicPath: glyphFile.url }
  const adapted = new WeakMap<LoaderOptions, LoaderOptions>()

  // Docusaurus has no hook for markdown plugins, and each content plugin brings its own MDX loader, some of them after
  // ours has run. Only the bundler sees them all.
  function adapt(compiler: Compiler): void {
    const rules = mdxRules(compiler.options?.module?.rules)
    if (rules.length === 0) {
      throw missing(
        'no rule of the bundler uses @docusaurus/mdx-loader, as those of the docs, blog and pages plugins do',
      )
    }
    for (const rule of rules) {
      const { options } = rule
      if (typeof options !== 'object' || options === null) throw missing('@docusaurus/mdx-loader is given no `options`')
      rule.options = adapted.get(options) ?? withMath(options, site)
      adapted.set(options, rule.options).set(rule.options, rule.options)
    }
  }

  return {
    name: '@noad/docusaurus',
    configureWebpack: () => ({
      plugins: [{ apply: adapt }],
      ...(served && { devServer: { static: [{ ...served, watch: false, serveIndex: false }] } }),
    }),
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

const missing = (what: string): Error =>
  new Error(`@noad/docusaurus cannot typeset math, because ${what}. It is tested with Docusaurus 3.10`)

/** The uses of Docusaurus's MDX loader in a rule or a list of them, however deep. */
function mdxRules(rule: unknown): Rule[] {
  if (typeof rule !== 'object' || rule === null) return []
  const { loader = '', use, oneOf, rules } = rule as Rule
  if (/@docusaurus[\\/]mdx-loader[\\/]/.test(loader)) return [rule]
  return (Array.isArray(rule) ? rule : [use, oneOf, rules]).flatMap(mdxRules)
}

function withMath(options: LoaderOptions, site: Site): LoaderOptions {
  const excerpt = wholePost()
  const report = (): ((tree: unknown, file: VFile) => void) => (_, file) => {
    // The whole post is compiled too, and tells its own faults.
    if (!excerpt.isExcerpt(file)) site.report(file)
  }
  const linkBase = (file: VFile): string | undefined =>
    excerpt.isExcerpt(file) ? options.metadataPath?.(file.path) : undefined
  return {
    ...options,
    // They were made without our plugins; the loader makes new ones.
    processors: undefined,
    dependencies: [...(options.dependencies ?? []), site.stamp.file],
    // Ids and the table of contents are made by the default plugins, and need the readable text of math in headings.
    beforeDefaultRemarkPlugins: [
      ...(options.beforeDefaultRemarkPlugins ?? []),
      excerpt.add,
      [remarkNoad, site.options],
      excerpt.remove,
      report,
    ],
    rehypePlugins: [...(options.rehypePlugins ?? []), [plainLinks, linkBase], restoreTitles],
  }
}
