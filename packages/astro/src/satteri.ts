import { fileURLToPath } from 'node:url'
import type { Element, ElementContent, Root, Text } from 'hast'
import type { Heading, Paragraph } from 'mdast'
import type { Site } from 'remark-noad/site'
import type { MarkdownProcessor } from './host.ts'
import { createPreparer, type Formula, type PageInput, PLACEHOLDER, type PreparedPage } from './placeholders.ts'

/** What Sätteri gives a plugin to change its tree with. */
interface Editor {
  parent(node: object): Element | Root
  removeNode(node: object): void
  replaceNode(node: object, replacement: object): void
  prependChild(node: object, child: object): void
  setProperty(node: object, name: string, value: unknown): void
}

const MAY_HAVE_MATH = /[$\\]|[`~] *math|\{(?:math|eq)\}|@[Ee]q/

/**
 * Sätteri's parser is native code with no syntax extensions. So remark-noad reads and typesets a page first, Sätteri
 * gets the page with placeholders, and two plugins put the formulas back before any other plugin sees the HTML.
 */
export function withMath(processor: MarkdownProcessor, site: Site): MarkdownProcessor {
  const pages = new Map<number, PreparedPage>()
  let count = 0
  const pluginFor =
    (create: (page: PreparedPage) => object) =>
    ({ source }: { source: string }): object | undefined => {
      const [first] = source.matchAll(PLACEHOLDER)
      const page = first && pages.get(Number(first[1]))
      return page && create(page)
    }
  processor.options.mdastPlugins?.unshift(pluginFor(restoreBlocks))
  processor.options.hastPlugins?.unshift(pluginFor(restoreFormulas))

  // Made once per renderer, when every integration has had its say on the features.
  function createRunner(mdx: boolean) {
    const prepare = createPreparer(site, mdx, processor.options.features?.directive ?? false)
    return async (input: Omit<PageInput, 'id'>, render: (source: string) => Promise<unknown>): Promise<unknown> => {
      if (!MAY_HAVE_MATH.test(input.content)) return render(input.content)
      const id = count++
      const page = prepare({ ...input, id })
      pages.set(id, page)
      try {
        return await render(page.source)
      } catch (error) {
        throw withOriginalLine(error, page)
      } finally {
        pages.delete(id)
      }
    }
  }

  const { createMdxRenderer } = processor
  return {
    ...processor,
    async createRenderer(...settings) {
      const renderer = await processor.createRenderer(...settings)
      const run = createRunner(false)
      return {
        ...renderer,
        render(content, options) {
          const path = options?.fileURL && fileURLToPath(options.fileURL)
          return run({ content, path, frontmatter: options?.frontmatter }, (source) => renderer.render(source, options))
        },
      }
    },
    ...(createMdxRenderer && {
      async createMdxRenderer(...settings) {
        const renderer = await createMdxRenderer.apply(processor, settings)
        const run = createRunner(true)
        return {
          ...renderer,
          process: (content, path, frontmatter) =>
            run({ content, path, frontmatter }, (source) => renderer.process(source, path, frontmatter)),
        }
      },
    }),
  }
}

/** Sätteri starts a syntax error with `line:column:`. */
function withOriginalLine(error: unknown, page: PreparedPage): unknown {
  if (error instanceof Error)
    error.message = error.message.replace(/^\d+(?=:\d+:)/, (line) => `${page.originalLine(Number(line))}`)
  return error
}

/** Text cut at its placeholders. */
function split(text: string, page: PreparedPage): (string | Formula)[] {
  const parts = text.split(PLACEHOLDER)
  return parts.flatMap((part, index) =>
    index % 3 === 2 ? page.formulas[Number(part)] : index % 3 === 0 && part ? part : [],
  )
}

function restoreBlocks(page: PreparedPage): object {
  return {
    name: 'noad-blocks',
    heading({ depth, children: [child] }: Heading): Paragraph | undefined {
      if (depth !== 6 || child?.type !== 'text') return
      const [first] = split(child.value, page)
      if (typeof first === 'object' && first.block)
        return { type: 'paragraph', children: [{ type: 'text', value: child.value }] }
    },
  }
}

function restoreFormulas(page: PreparedPage): object[] {
  const formulas = {
    name: 'noad',
    text(node: Text, editor: Editor): void {
      if (!node.value.includes('\ufdd0')) return
      const parts = split(node.value, page)
      const content = parts.flatMap((part): ElementContent | [] =>
        typeof part === 'string' ? { type: 'text', value: part } : (part.node ?? []),
      )
      const parent = editor.parent(node)
      const fillsParagraph = parent.type === 'element' && parent.tagName === 'p' && parent.children.length === 1
      const isBlank = content.every((item) => item.type === 'text' && item.value.trim() === '')
      const isBlock = parts.length === 1 && typeof parts[0] === 'object' && parts[0].block
      const target = fillsParagraph && (isBlank || isBlock) ? parent : node
      if (content.length === 0) editor.removeNode(target)
      else editor.replaceNode(target, content)
    },
    // A plugin may have copied text into an attribute, as Starlight does with the title of an aside.
    element: {
      filter: [],
      visit(node: Element, editor: Editor): void {
        for (const [name, value] of Object.entries(node.properties ?? {})) {
          if (typeof value !== 'string' || !value.includes('\ufdd0')) continue
          editor.setProperty(
            node,
            name,
            split(value, page)
              .map((part) => (typeof part === 'string' ? part : part.tex))
              .join(''),
          )
        }
      },
    },
  }
  const { definitions } = page
  if (!definitions) return [formulas]
  return [
    formulas,
    { name: 'noad-glyphs', before: (root: Root, editor: Editor) => editor.prependChild(root, definitions) },
  ]
}
