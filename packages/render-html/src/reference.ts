import type { Element, ElementContent } from 'hast'
import { element, text } from './hast.ts'

const toLink = (href: string, words: string): Element => element('a', { className: ['noad-ref'], href }, [text(words)])

/** A reference in prose, as text in the page's font. `links` has the words of each of its addresses, in order. */
export function toReference(words: string, links: ReadonlyMap<string, string>): Element {
  const [first] = links.keys()
  if (links.size === 1) return toLink(first, words)
  const children: ElementContent[] = []
  let from = 0
  for (const [href, linked] of links) {
    // Its spaces may be of another kind there.
    const at = words.replace(/\s/g, ' ').indexOf(linked.replace(/\s/g, ' '), from)
    if (at < 0) continue
    if (at > from) children.push(text(words.slice(from, at)))
    from = at + linked.length
    children.push(toLink(href, words.slice(at, from)))
  }
  if (from < words.length) children.push(text(words.slice(from)))
  return element('span', { className: ['noad-ref'] }, children)
}
