// What remark-noad/syntax leaves for math that is not a node of its own: in raw HTML, and in alternative texts.
import type { Element, Root, RootContent, Text } from 'hast'

/** `data-position`: the line, column and offset of the start, and of the end. */
export function toPosition(value: unknown): Element['position'] {
  if (typeof value !== 'string' || !/^\d+(?: \d+){5}$/.test(value)) return undefined
  const [start, end] = [0, 3].map((from) => {
    const [line, column, offset] = value.split(' ').slice(from).map(Number)
    return { line, column, offset }
  })
  return { start, end }
}

/** `data-math-alt`: a JSON list of text and TeX in turn. Raw HTML can give it any value. */
export function toParts(value: unknown): string[] {
  try {
    const parts: unknown = JSON.parse(String(value))
    return Array.isArray(parts) && parts.length % 2 === 1 && parts.every((part) => typeof part === 'string')
      ? parts
      : []
  } catch {
    return []
  }
}

const MARKER =
  /<code class="language-math (math-\w+)" data-position="([\d ]*)"(?: data-label="([^"]*)")?>([^<]*)<\/code>/g

const decode = (html: string): string => html.replace(/&#(\d\d);/g, (_, code) => String.fromCharCode(Number(code)))

/** Makes an element of each mark in HTML that is still raw, with raw nodes for what is around it. */
export function liftMarkers(parent: Root | Element): void {
  for (const child of parent.children) if (child.type === 'element') liftMarkers(child)
  if (!parent.children.some(({ type }: { type: string }) => type === 'raw')) return
  parent.children = parent.children.flatMap((child) =>
    (child.type as string) === 'raw' && 'value' in child ? cut(child as Text) : child,
  ) as never
}

function cut(raw: Text): RootContent[] {
  const nodes: RootContent[] = []
  let from = 0
  for (const { 0: marker, 1: kind, 2: dataPosition, 3: label, 4: tex, index } of raw.value.matchAll(MARKER)) {
    const properties = { className: ['language-math', kind], dataPosition, dataLabel: label && decode(label) }
    nodes.push(
      { ...raw, value: raw.value.slice(from, index) },
      { type: 'element', tagName: 'code', properties, children: [{ type: 'text', value: decode(tex) }] },
    )
    from = index + marker.length
  }
  return from === 0 ? [raw] : [...nodes, { ...raw, value: raw.value.slice(from) }]
}
