// Docusaurus has no hook for markdown plugins, and each content plugin brings its own MDX loader, some of them after
// ours has run. Only the bundler sees them all.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import remarkNoad, { type Options } from 'remark-noad'
import type { Site } from 'remark-noad/site'
import type { VFile } from 'vfile'
import { restoreTitles } from './admonitions.ts'
import { declareAnchors } from './anchors.ts'
import { toUrl } from './book.ts'
import { type Compiler, type Context, type LoaderOptions, missing, type ParseFrontMatter, type Rule } from './host.ts'
import { plainLinks } from './links.ts'

/** How a blog asks for a post as its lists show it: cut at its truncation marker, if it has one. */
const LISTED = /[?&]truncated=true/

/** Makes the bundler's plugin. `parseFrontMatter` is the site's own, which adds nothing to a partial. */
export function createAdapter(
  site: Site,
  context: Context,
  parseFrontMatter: ParseFrontMatter | undefined,
): (compiler: Compiler) => void {
  // The client's and the server's bundlers may share rules and options, so each is changed once.
  const variants = new WeakMap<LoaderOptions, { whole: LoaderOptions; listed: LoaderOptions }>()
  const done = new WeakSet<Rule>()
  const report = (): ((tree: unknown, file: VFile) => void) => (_, file) => site.report(file)
  const anchors = context.siteConfig?.onBrokenAnchors === undefined ? [] : [declareAnchors]

  function withMath(options: LoaderOptions, listed: boolean): LoaderOptions {
    // The whole post is compiled too, and tells its own faults.
    const math = listed ? [[remarkNoad, listOptions(site, context, options)]] : [[remarkNoad, site.options], report]
    return {
      ...options,
      // They were made without our plugins; the loader makes new ones.
      processors: undefined,
      ...(parseFrontMatter && { markdownConfig: { ...options.markdownConfig, parseFrontMatter } }),
      dependencies: [...(options.dependencies ?? []), site.stamp.file],
      // Ids and the table of contents are made by the default plugins, and need the readable text of math in headings.
      beforeDefaultRemarkPlugins: [...(options.beforeDefaultRemarkPlugins ?? []), ...math],
      rehypePlugins: [...(options.rehypePlugins ?? []), plainLinks, restoreTitles, ...anchors],
    }
  }

  function variantsOf({ options }: Rule): { whole: LoaderOptions; listed: LoaderOptions } {
    if (typeof options !== 'object' || options === null) throw missing('@docusaurus/mdx-loader is given no `options`')
    const known = variants.get(options) ?? { whole: withMath(options, false), listed: withMath(options, true) }
    for (const one of [options, known.whole, known.listed]) variants.set(one, known)
    return known
  }

  /** Gives the posts of lists a use of the MDX loader of their own. */
  function splitBlogRule(rule: Rule): void {
    const useOf = (variant: 'whole' | 'listed'): Rule[] =>
      (rule.use as Rule[]).map((item) => (isMdxLoader(item) ? { ...item, options: variantsOf(item)[variant] } : item))
    rule.oneOf = [{ resourceQuery: LISTED, use: useOf('listed') }, { use: useOf('whole') }]
    delete rule.use
    done.add(rule)
  }

  /** Counts the uses of the MDX loader in a rule or a list of them, however deep. */
  function adapt(value: unknown): number {
    if (typeof value !== 'object' || value === null) return 0
    const rule = value as Rule
    if (isBlogRule(rule)) splitBlogRule(rule)
    if (isMdxLoader(rule)) rule.options = variantsOf(rule).whole
    if (isMdxLoader(rule) || done.has(rule)) return 1
    const inner: unknown[] = Array.isArray(value) ? value : [rule.use, rule.oneOf, rule.rules]
    return inner.reduce((count: number, part) => count + adapt(part), 0)
  }

  return (compiler) => {
    if (adapt(compiler.options?.module?.rules) > 0) return
    throw missing('no rule of the bundler uses @docusaurus/mdx-loader, as those of the docs, blog and pages plugins do')
  }
}

const isMdxLoader = (rule: Rule): boolean => /@docusaurus[\\/]mdx-loader[\\/]/.test(rule?.loader ?? '')

const isBlogRule = ({ use }: Rule): boolean =>
  Array.isArray(use) &&
  use.some(isMdxLoader) &&
  use.some((item: Rule) => /plugin-content-blog[\\/].*markdownLoader/.test(item?.loader ?? ''))

/** A list shows several posts, so each has ids of its own, and a reference to what was cut off leads to the post. */
function listOptions(site: Site, { siteDir, siteConfig }: Context, { metadataPath }: LoaderOptions): Options {
  const { findLabel } = site.options
  return {
    ...site.options,
    idPrefix({ path }) {
      const name = relative(siteDir, path).replaceAll(sep, '/')
      return `post-${createHash('sha256').update(name).digest('hex').slice(0, 8)}-`
    },
    findLabel(name, file) {
      const label = file && site.references?.labelsAt(file.path).get(name)
      const metadata = label && file && metadataPath?.(file.path)
      if (!label || !metadata) return findLabel?.(name, file)
      const { permalink = '' } = JSON.parse(readFileSync(metadata, 'utf8'))
      return { text: label.text, href: `${toUrl(permalink, siteConfig)}#${label.id}` }
    },
  }
}
