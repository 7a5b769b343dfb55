// Sätteri plugins that put formulas where their placeholders are. They use only what Sätteri has had since 0.8.
import type { Element, ElementContent, Text } from 'hast'
import type { Heading, Paragraph } from 'mdast'
import { type Formula, PLACEHOLDER, type PreparedPage } from './placeholders.ts'
import { missing } from './tested.ts'

/** What Sätteri gives a plugin to change its tree with. */
interface Editor {
  readonly source: string
  removeNode(node: object): void
  insertBefore(node: object, content: object): void
  setProperty(node: object, name: string, value: unknown): void
}

/** The page whose placeholders a text has. */
export type FindPage = (text: string) => PreparedPage | undefined

export interface Plugins {
  readonly mdast: readonly ((find: FindPage) => object)[]
  readonly hast: readonly ((find: FindPage) => object)[]
}

/** Each is made afresh for a page, and runs over all of it before the next. */
export const PLUGINS: Plugins = {
  mdast: [restoreBlocks],
  hast: [restoreDefinitions, restoreParagraphs, restoreTexts],
}

/** Text cut at its placeholders. */
function split(text: string, find: FindPage): (string | Formula)[] {
  const page = find(text)
  if (!page) return [text]
  return text
    .split(PLACEHOLDER)
    .flatMap((part, index) => (index % 3 === 2 ? page.formulas[Number(part)] : index % 3 === 0 && part ? part : []))
}

const isBlock = (part: string | Formula): boolean => typeof part === 'object' && part.block

const toContent = (parts: readonly (string | Formula)[]): ElementContent[] =>
  parts.flatMap((part) => (typeof part === 'string' ? { type: 'text', value: part } : (part.node ?? [])))

function replace(node: object, content: ElementContent[], editor: Editor): void {
  for (const item of content) editor.insertBefore(node, item)
  editor.removeNode(node)
}

function restoreBlocks(find: FindPage): object {
  return {
    name: 'noad-blocks',
    heading({ depth, children: [child] }: Heading): Paragraph | undefined {
      if (depth !== 6 || child?.type !== 'text' || !isBlock(split(child.value, find)[0])) return
      return { type: 'paragraph', children: [{ type: 'text', value: child.value }] }
    },
  }
}

/** A plugin is not shown the root, but the first node that it is shown is a child of that. */
function restoreDefinitions(find: FindPage): object {
  let done = false
  function visit(node: object, editor: Editor): void {
    if (done) return
    done = true
    for (const name of ['source', 'removeNode', 'insertBefore', 'setProperty'] as const) {
      if (editor?.[name] === undefined) throw missing(`Sätteri gives its plugins no \`${name}\``)
    }
    const definitions = find(editor.source)?.definitions
    if (definitions) editor.insertBefore(node, definitions)
  }
  const all = { filter: [], visit }
  return { name: 'noad-glyphs', element: all, mdxJsxFlowElement: all, mdxJsxTextElement: all, raw: visit }
}

/** A block needs no paragraph, and definitions alone leave none. */
function restoreParagraphs(find: FindPage): object {
  function visit(node: Element, editor: Editor): void {
    const [child, ...rest] = node.children
    if (child?.type !== 'text' || rest.length > 0 || !find(child.value)) return
    const parts = split(child.value, find)
    const content = toContent(parts)
    const isBlank = content.every((item) => item.type === 'text' && item.value.trim() === '')
    if (isBlank || (parts.length === 1 && isBlock(parts[0]))) replace(node, content, editor)
  }
  return { name: 'noad-paragraphs', element: { filter: ['p'], visit } }
}

function restoreTexts(find: FindPage): object {
  return {
    name: 'noad',
    text(node: Text, editor: Editor): void {
      if (find(node.value)) replace(node, toContent(split(node.value, find)), editor)
    },
    // A plugin may have copied text into an attribute, as Starlight does with the title of an aside.
    element: {
      filter: [],
      visit(node: Element, editor: Editor): void {
        for (const [name, value] of Object.entries(node.properties ?? {})) {
          if (typeof value !== 'string' || !find(value)) continue
          const texts = split(value, find).map((part) => (typeof part === 'string' ? part : part.tex))
          editor.setProperty(node, name, texts.join(''))
        }
      },
    },
  }
}
