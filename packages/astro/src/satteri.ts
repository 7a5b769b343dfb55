import { fileURLToPath } from 'node:url'
import { mayHaveMath, type Site } from 'remark-noad/site'
import type { MarkdownProcessor } from './host.ts'
import { adaptMdxPlugin, type Runner } from './mdx-plugin.ts'
import { createPreparer, PLACEHOLDER, type PreparedPage } from './placeholders.ts'
import { type FindPage, PLUGINS } from './restore.ts'
import { missing } from './tested.ts'

export interface Settings {
  readonly markdown: { readonly processor: MarkdownProcessor }
  readonly vite?: { readonly plugins: readonly object[] }
}

/**
 * Sätteri's parser is native code with no syntax extensions. So remark-noad reads and typesets a page first, Sätteri
 * gets the page with placeholders, and plugins put the formulas back before any other plugin sees the HTML.
 * Gives what to change in Astro's configuration.
 */
export function withMath(processor: MarkdownProcessor, site: Site, root: URL, hasMdx: () => boolean): Settings {
  const { mdastPlugins, hastPlugins } = processor.options
  if (!Array.isArray(mdastPlugins) || !Array.isArray(hastPlugins)) {
    throw missing('the Sätteri processor has no lists `options.mdastPlugins` and `options.hastPlugins`')
  }
  if (typeof processor.createRenderer !== 'function') throw missing('the Sätteri processor has no `createRenderer`')

  const pages = new Map<number, PreparedPage>()
  const restored = new WeakSet<PreparedPage>()
  let count = 0
  const find: FindPage = (text) => {
    if (!text.includes('\ufdd0')) return undefined
    const [first] = text.matchAll(PLACEHOLDER)
    const page = first && pages.get(Number(first[1]))
    if (page) restored.add(page)
    return page
  }
  // Sätteri 0.10 says which page a plugin is for, and can do without it. Earlier ones do neither.
  const toFactory =
    (create: (find: FindPage) => object) =>
    (context?: { source?: string }): object | undefined =>
      context?.source?.includes('\ufdd0') === false ? undefined : create(find)
  mdastPlugins.unshift(...PLUGINS.mdast.map(toFactory))
  hastPlugins.unshift(...PLUGINS.hast.map(toFactory))

  // Made once per renderer, when every integration has had its say on the features.
  function createRunner(mdx: boolean): Runner {
    const prepare = createPreparer(site, mdx, processor.options.features?.directive ?? false)
    return async (input, render, otherwise) => {
      if (!mayHaveMath(input.content)) return render(input.content)
      const id = count++
      const page = prepare({ ...input, id })
      pages.set(id, page)
      try {
        const result = await render(page.source)
        if (restored.has(page) || !/\ufdd0|\\ufdd0/i.test(JSON.stringify(result))) return result
        if (otherwise) return await otherwise()
        throw missing(`Sätteri did not run its plugins on ${input.path ?? 'a page'}`)
      } catch (error) {
        throw withOriginalLine(error, page)
      } finally {
        pages.delete(id)
      }
    }
  }

  const adapted: MarkdownProcessor = {
    ...processor,
    async createRenderer(...settings) {
      const renderer = await processor.createRenderer(...settings)
      if (typeof renderer.render !== 'function') throw missing("Sätteri's markdown renderer has no `render`")
      const run = createRunner(false)
      return {
        ...renderer,
        render(content, options) {
          const path = options?.fileURL && fileURLToPath(options.fileURL)
          return run({ content, path, frontmatter: options?.frontmatter }, (source) => renderer.render(source, options))
        },
      }
    },
  }
  const { createMdxRenderer } = processor
  if (!createMdxRenderer) {
    return { markdown: { processor: adapted }, vite: { plugins: [adaptMdxPlugin(createRunner, root, hasMdx)] } }
  }
  adapted.createMdxRenderer = async (...settings) => {
    const renderer = await createMdxRenderer.apply(processor, settings)
    if (typeof renderer.process !== 'function') throw missing("Sätteri's MDX renderer has no `process`")
    const run = createRunner(true)
    return {
      ...renderer,
      process: (content, path, frontmatter) =>
        run({ content, path, frontmatter }, (source) => renderer.process(source, path, frontmatter)),
    }
  }
  return { markdown: { processor: adapted } }
}

/** Sätteri starts a syntax error with `line:column:`. */
function withOriginalLine(error: unknown, page: PreparedPage): unknown {
  if (error instanceof Error)
    error.message = error.message.replace(/^\d+(?=:\d+:)/, (line) => `${page.originalLine(Number(line))}`)
  return error
}
