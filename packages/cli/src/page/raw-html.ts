import type { Root as HastRoot } from 'hast'
import type { Html, Nodes, Root } from 'mdast'
import { defaultSchema, type Options as Schema } from 'rehype-sanitize'
import remarkNoadSyntax, { type SyntaxOptions } from 'remark-noad/syntax'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'

const MORE_TAGS =
  'abbr aside audio caption center cite col colgroup dfn figcaption figure mark small time u video wbr'.split(' ')
const attributes = defaultSchema.attributes ?? {}

/** GitHub's rules, with the tags, classes and styles that pages use for figures. Nothing that runs code gets through. */
export const SAFE_HTML: Schema = {
  ...defaultSchema,
  // Ids can only clobber the globals of scripts, and the page has none.
  clobber: [],
  tagNames: [...(defaultSchema.tagNames ?? []), ...MORE_TAGS],
  attributes: {
    ...Object.fromEntries(
      Object.entries(attributes).map(([tag, list]) => [tag, list.filter((item) => item[0] !== 'className')]),
    ),
    '*': [...attributes['*'], 'className', 'style'],
    audio: ['src', 'controls', 'loop'],
    video: ['src', 'controls', 'loop', 'muted', 'poster'],
    source: ['src', 'srcSet', 'type', 'media'],
  },
  protocols: { ...defaultSchema.protocols, src: ['http', 'https', 'data'], poster: ['http', 'https'] },
}

const TAG = /<(?=\/?([a-zA-Z][^\s/>]*))/g
const ACTIVE = /^(?:script|style|iframe|object|embed|form|svg|link|meta)$/

/** Turns the tags that the sanitizer would drop into text, so that `vector<int>` keeps its `<int>`. */
export function remarkShowUnknownTags(): (tree: Root, file: VFile) => undefined {
  const allowed = new Set(SAFE_HTML.tagNames)
  return (tree, file) => {
    let told = false
    visit(tree, 'html', (node) => {
      node.value = node.value.replace(TAG, (bracket, tag: string) => {
        const name = tag.toLowerCase()
        if (allowed.has(name)) return bracket
        if (!told && ACTIVE.test(name)) {
          file.message(`<${name}> is shown as text. If you trust the page, --html all keeps it`, {
            place: node.position,
            ruleId: 'raw-html',
          })
          told = true
        }
        return '&lt;'
      })
    })
  }
}

/** Finds the math in blocks of HTML, such as a `<figcaption>` or a centred `<div>`, where markdown looks for nothing. */
export function remarkMathInHtml(options: SyntaxOptions): (tree: Root) => undefined {
  const inline = { disable: { null: ['htmlFlow', 'codeIndented'] } }
  const parser = unified()
    .data('micromarkExtensions' as never, [inline] as never)
    .use(remarkParse)
    .use(remarkNoadSyntax, options)
    .freeze()

  function cut({ value, position }: Html): Nodes[] {
    const parts: Nodes[] = []
    let from = 0
    visit(parser.parse(value), (node) => {
      if (!['math', 'inlineMath'].includes(node.type) || !node.position) return
      // Given the whole block's position, an error is still found by its TeX.
      parts.push({ type: 'html', value: value.slice(from, node.position.start.offset) }, { ...node, position })
      from = node.position.end.offset ?? from
    })
    return parts.length > 0 ? [...parts, { type: 'html', value: value.slice(from) }] : []
  }

  return (tree) => {
    visit(tree, 'html', (node, index, parent) => {
      if (
        !parent ||
        index === undefined ||
        !/[$\\]/.test(node.value) ||
        /<(?:script|style|pre|textarea|svg)\b/i.test(node.value)
      )
        return
      const children = cut(node)
      if (children.length === 0) return
      parent.children[index] = { type: 'htmlWithMath', children } as never
      return ['skip', index + 1]
    })
  }
}

export function hasRawHtml(tree: HastRoot): boolean {
  let found = false
  visit(tree, 'raw' as never, () => {
    found = true
    return false
  })
  return found
}
