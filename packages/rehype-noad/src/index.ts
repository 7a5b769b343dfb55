import type { Element, ElementContent, Root, RootContent } from 'hast'
import { createFileTypesetter, type FileOptions, holdsLink, writesRawHtml } from 'noad'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import { createMarker, type DelimiterOptions } from './delimiters.ts'
import { findMath, type Parent } from './find.ts'
import { liftMarkers } from './marks.ts'

export { sanitizeSchema } from './sanitize.ts'
export { sanitizeInputSchema } from './sanitize-input.ts'

export type Options = FileOptions & DelimiterOptions

/** Typesets elements of class `math-inline`, `math-display` or `language-math`, and references in prose. */
export default function rehypeNoad(
  this: unknown,
  options?: Readonly<Options> | null,
): (tree: Root, file: VFile) => undefined {
  const { delimiters, ...fileOptions } = options ?? {}
  const mathJax = fileOptions.tex as { readonly tags?: string } | undefined
  const mark = createMarker(delimiters, fileOptions.numbering ?? mathJax?.tags)
  const typeset = createFileTypesetter(fileOptions, 'rehype-noad')
  // A plugin may also be called as a function, with no processor.
  const processor = (this as Processor | undefined)?.attachers ? (this as Processor) : undefined
  let keepsRaw: boolean | undefined

  return (tree, file) => {
    keepsRaw ??= processor !== undefined && (parsesRawLater(processor) || writesRawHtml(processor))
    if (keepsRaw) liftMarkers(tree)
    const marking = mark?.(tree, file)
    const found = findMath(tree, marking?.skips)
    const { formulas, definitions } = typeset(file, found)
    const vacated = new Map<Parent, Parent | undefined>()
    const removed = new Set<RootContent>()

    found.forEach(({ parent, grandparent, index, position, reference, linked, texts }, order) => {
      const { node } = formulas[order]
      const old = parent.children[index]
      if (texts) {
        // An image's formulas follow each other, and the first stands for all.
        if (found[order - 1]?.texts === texts) return
        const { properties } = old as Element
        properties.alt = texts.map((text, at) => (at > 0 ? formulas[order + at - 1].text : '') + text).join('')
        delete properties.dataMathAlt
        return
      }
      if (node === undefined) {
        removed.add(old)
        vacated.set(parent, grandparent)
        return
      }
      // A link cannot hold another.
      const next: ElementContent =
        reference && linked && holdsLink(node) ? { type: 'text', value: formulas[order].text } : node
      if (position) next.position = position
      if (old.type === 'element' && old.properties.id !== undefined) node.properties.id = old.properties.id
      parent.children[index] = next
    })

    // Definitions alone leave no gap, so their paragraph goes too if it held nothing else.
    for (const [parent, grandparent] of vacated) {
      parent.children = parent.children.filter((child) => !removed.has(child))
      if (grandparent && (parent as Element).tagName === 'p' && parent.children.every(isBlank)) {
        grandparent.children = grandparent.children.filter((child) => child !== parent)
      }
    }
    marking?.finish()
    if (definitions) bodyOf(tree).children.unshift(definitions)
  }
}

function parsesRawLater({ attachers }: Processor): boolean {
  const plugins = attachers.map(([plugin]) => plugin)
  return plugins.slice(plugins.indexOf(rehypeNoad as never)).some(({ name }) => name === 'rehypeRaw')
}

/** Before a doctype, an element would put the browser in quirks mode. */
function bodyOf(parent: Root | Element): Root | Element {
  const frame = parent.children.find((node) => node.type === 'element' && /^(?:html|body)$/.test(node.tagName))
  return frame ? bodyOf(frame as Element) : parent
}

const isBlank = (node: RootContent): boolean => node.type === 'text' && node.value.trim() === ''
