// Each way of giving Noad options and a page, as one kind of function.
import { pathToFileURL } from 'node:url'
import { toHtml } from 'hast-util-to-html'
import type * as Noad from 'noad'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { type PluggableList, type Plugin, unified } from 'unified'
import { VFile } from 'vfile'
import { type Product, scratch } from '../product.ts'

export interface Outcome {
  readonly html: string
  /** Each message's source, if it has one, and its code. */
  readonly messages: readonly string[]
}

/** The text is one display for the typesetter and `createPage`, and markdown for the rest. */
export type Host = (product: Product, options: object, text: string) => Promise<Outcome>

export const display = (tex: string): string => `$$\n${tex}\n$$\n`

async function convert(markdown: string, remark: PluggableList, rehype: PluggableList = []): Promise<Outcome> {
  const processor = unified().use(remarkParse).use(remarkFrontmatter).use(remark).use(remarkRehype).use(rehype)
  const file = new VFile(markdown)
  const tree = await processor.run(processor.parse(file), file)
  return { html: toHtml(tree), messages: file.messages.map(({ source, ruleId }) => `${source} ${ruleId}`) }
}

function render(page: Noad.Page, tex: string): Outcome {
  const [{ node, error, warnings }] = page.render([{ tex, display: true }]).formulas
  return { html: node ? toHtml(node) : '', messages: (error ? [error] : warnings).map(({ code }) => code) }
}

const defaultOf = <Value = Plugin<[object?]>>({ load }: Product, specifier: string): Value =>
  load<{ default: Value }>(specifier).default

const ignore = (): void => {}

export const typesetter: Host = async ({ load }, options, tex) =>
  render(load<typeof Noad>('noad').createTypesetter(options).createPage(), tex)

export const createPage: Host = async ({ load }, options, tex) =>
  render(load<typeof Noad>('noad').createTypesetter().createPage(options), tex)

export const remark: Host = async (product, options, markdown) =>
  convert(markdown, [[defaultOf(product, 'remark-noad'), options]])

export const syntax: Host = async (product, options, markdown) =>
  convert(markdown, [[defaultOf(product, 'remark-noad/syntax'), options]])

export const rehype: Host = async (product, options, markdown) =>
  convert(markdown, [defaultOf(product, 'remark-noad/syntax')], [[defaultOf(product, 'rehype-noad'), options]])

/** Plays Astro 5's part in a build. */
export const astro: Host = async (product, options, markdown) => {
  type Integration = { hooks: Record<string, ((context: object) => unknown) | undefined> }
  const { hooks } = defaultOf<(options: object) => Integration>(product, '@noad/astro')(options)
  const root = pathToFileURL(`${scratch(product)}/`)
  const logger = { info: ignore, warn: ignore, error: ignore }
  const plugins: PluggableList = []
  await hooks['astro:config:setup']?.({
    command: 'build',
    config: { root, base: '/', cacheDir: root, markdown: {} },
    logger,
    injectScript: ignore,
    addWatchFile: ignore,
    updateConfig: (config: { markdown?: { remarkPlugins?: PluggableList } }) =>
      plugins.push(...(config.markdown?.remarkPlugins ?? [])),
  })
  const outcome = await convert(markdown, plugins)
  await hooks['astro:build:done']?.({ dir: root, logger })
  return outcome
}

interface DocusaurusPlugin {
  configureWebpack(): { plugins: { apply(compiler: object): void }[] }
  postBuild(build: { outDir: string }): unknown
}

/** Plays the parts of Docusaurus 3 and its bundler in a build. */
export const docusaurus: Host = async (product, options, markdown) => {
  const siteDir = scratch(product)
  const context = { siteDir, generatedFilesDir: siteDir, baseUrl: '/', i18n: { currentLocale: 'en' } }
  const create = product.load<(context: object, options: object) => Promise<DocusaurusPlugin>>('@noad/docusaurus')
  const plugin = await create(context, { id: 'default', ...options })
  const rule = { loader: '/@docusaurus/mdx-loader/lib/index.js', options: {} as Record<string, PluggableList> }
  for (const each of plugin.configureWebpack().plugins) each.apply({ options: { module: { rules: [rule] } } })
  // The plugin prints the faults of a page.
  const { error, warn } = console
  Object.assign(console, { error: ignore, warn: ignore })
  try {
    const outcome = await convert(markdown, rule.options.beforeDefaultRemarkPlugins, rule.options.rehypePlugins)
    await plugin.postBuild({ outDir: siteDir })
    return outcome
  } finally {
    Object.assign(console, { error, warn })
  }
}
