import { createPageScanner, createRunScanner, scanHtml } from '@noad/scan'
import type { Root as HastRoot } from 'hast'
import type { Html, Nodes, Root } from 'mdast'
import { defaultSchema, type Options as Schema } from 'rehype-sanitize'
import type { SyntaxOptions } from 'remark-noad/syntax'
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
  const singleDollar = options.singleDollarTextMath ?? true

  function cut({ value, position }: Html): Nodes[] {
    const parts: Nodes[] = []
    let from = 0
    const scanner = (options.syntax === 'remark-math' ? createRunScanner : createPageScanner)(value, singleDollar)
    for (const { kind, start, bodyStart, bodyEnd, end } of scanHtml(scanner)) {
      if (kind === 'reference') continue
      const padded = value.slice(bodyStart, bodyEnd)
      const tex = /^\s.*\s$/s.test(padded) ? padded.slice(1, -1) : padded
      const data = { hName: 'code', hProperties: { className: ['language-math', `math-${kind}`] } }
      // Given the whole block's position, an error is still found by its TeX.
      parts.push({ type: 'html', value: value.slice(from, start) }, { type: 'text', value: tex, data, position })
      from = end
    }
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
