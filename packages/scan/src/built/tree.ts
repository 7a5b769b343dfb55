// As much of an HTML tree as the search needs. hast has this shape.

export interface HtmlNode {
  readonly type: string
  readonly tagName?: string
  readonly value?: string
  readonly properties?: Readonly<Record<string, unknown>>
  readonly children?: readonly HtmlNode[]
}

export function classesOf({ properties }: HtmlNode): readonly string[] {
  const names = properties?.className
  return Array.isArray(names) ? names : typeof names === 'string' ? names.split(/\s+/) : []
}

export const hasClass = (node: HtmlNode, pattern: RegExp): boolean => classesOf(node).some((name) => pattern.test(name))

export function textOf(node: HtmlNode): string {
  if (node.type === 'text') return node.value ?? ''
  return node.tagName === 'br' ? '\n' : (node.children?.map(textOf).join('') ?? '')
}

/** A place among an element's children. `offset` counts in a text; in another node, 0 is before it and 1 after it. */
export interface TreePoint {
  readonly index: number
  readonly offset: number
}

/** Neighbours that read as one text. As for MathJax, a formula may go on over line breaks and comments. */
export interface Run {
  readonly text: string
  /** The index of the first child that is not part of it. */
  readonly next: number
  /** The places before the character at `start` and after the one before `end`. */
  between(start: number, end: number): { from: TreePoint; to: TreePoint }
}

export const joinsRun = ({ type, tagName }: HtmlNode): boolean =>
  type === 'text' || type === 'comment' || tagName === 'br' || tagName === 'wbr'

export function runAt(children: readonly HtmlNode[], first: number): Run {
  const starts: number[] = []
  let text = ''
  let next = first
  for (; next < children.length && joinsRun(children[next]); next++) {
    starts.push(text.length)
    text += textOf(children[next])
  }
  function point(character: number, after: number): TreePoint {
    let [low, high] = [0, starts.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= character) low = middle
      else high = middle - 1
    }
    return { index: first + low, offset: character - starts[low] + after }
  }
  return { text, next, between: (start, end) => ({ from: point(start, 0), to: point(end - 1, 1) }) }
}
