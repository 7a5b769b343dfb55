import type { Root } from 'mdast'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'

/** `{#id .class name="value"}` at the end of a heading, as Pandoc, MkDocs and Docusaurus write it. */
const ATTRIBUTES = /[ \t]\{:? *(?:(?:[#.][\w:.-]+|[\w-]+=(?:"[^"]*"|'[^']*'))(?: +|(?=\})))+\}$/

/** Gives a heading the id in its attributes, which links from other pages count on, and takes them out of its text. */
export function remarkHeadingAttributes(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file)
    visit(tree, 'heading', (heading) => {
      const from = heading.position?.start.offset ?? 0
      const match = ATTRIBUTES.exec(source.slice(from, heading.children.at(-1)?.position?.end.offset ?? from))
      if (!match) return
      const brace = from + match.index + 1
      const index = heading.children.findIndex(({ position }) => (position?.end.offset ?? 0) > brace)
      const last = heading.children[index]
      if (last?.type !== 'text') return
      const later = source.slice(brace, last.position?.end.offset).split('{').length - 1
      last.value = last.value.split('{').slice(0, -later).join('{').trimEnd()
      heading.children.length = index + 1
      const id = /[{ ]#([\w:.-]+)/.exec(match[0].replace(/"[^"]*"|'[^']*'/g, ''))?.[1]
      if (id) heading.data = { hProperties: { id } }
    })
  }
}
