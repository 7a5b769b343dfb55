// The option `delimiters`: math that was left in HTML for MathJax or KaTeX gets the marks that the plugin typesets.
import { type BuiltFormula, findBuiltMath, isIgnored, isSkipped, type TreeRange } from '@noad/scan'
import type { Element, ElementContent, Root, Text } from 'hast'
import { MathError } from 'noad'
import type { VFile } from 'vfile'

export interface DelimiterOptions {
  /**
   * Also find the math that MathJax or KaTeX would find in a browser: `\(…\)`, `\[…\]`, `$$…$$`, environments, and the
   * markup of MkDocs, Sphinx, pandoc and kramdown. `'dollars'` adds `$…$`. Default: false.
   */
  readonly delimiters?: boolean | 'dollars' | undefined
}

export interface Marking {
  /** Whether references in an element's text are to stay as they are. */
  skips(node: Element): boolean
  /** To be called once the marks are typeset. */
  finish(): void
}

interface Cut extends TreeRange {
  readonly node: Element
}

export function createMarker(
  delimiters: DelimiterOptions['delimiters'],
  numbering: string | undefined,
): ((tree: Root, file: VFile) => Marking) | undefined {
  if (delimiters == null || delimiters === false) return undefined
  if (delimiters !== true && delimiters !== 'dollars')
    throw new MathError('invalid-option', "The option delimiters must be true, false or 'dollars'")

  return (tree, file) => {
    const { formulas, escapes, doubts } = findBuiltMath(tree, { dollars: delimiters === 'dollars', numbering })
    const place = createPlacer(String(file))
    for (const doubt of doubts)
      file.message(doubt.message, { place: place(doubt), ruleId: 'possible-math', source: 'rehype-noad' })

    const cuts = new Map<Element, Cut[]>()
    const add = (range: TreeRange, node: Element): void => {
      const parent = range.parent as Element
      if (!cuts.has(parent)) cuts.set(parent, [])
      cuts.get(parent)?.push({ ...range, node: { ...node, position: place(range) } })
    }
    for (const formula of formulas) if (!formula.classed) add(formula, toMark(formula))
    // On its own, the sign can pair with no other.
    for (const range of escapes) add(range, element('span', {}, '$'))
    for (const [parent, list] of cuts) parent.children = replace(parent.children, list)

    const titles = [...cuts.keys()].filter(({ tagName }) => tagName === 'title')
    for (const title of titles) askForText(title)
    return {
      skips: (node) => isSkipped(node) || isIgnored(node, false),
      finish() {
        for (const title of titles) {
          title.children = [{ type: 'text', value: String(title.properties.alt) }]
          delete title.properties.alt
        }
      },
    }
  }
}

const element = (tagName: string, properties: Element['properties'], value: string): Element => ({
  type: 'element',
  tagName,
  properties,
  children: [{ type: 'text', value }],
})

const toMark = ({ kind, tex, label }: BuiltFormula): Element =>
  element('code', { className: ['language-math', `math-${kind}`], dataLabel: label }, tex)

/** A title holds text alone, so its formulas are read out as those of an image's alternative text are. */
function askForText(title: Element): void {
  const parts = ['']
  for (const child of title.children) {
    if (child.type === 'text') parts[parts.length - 1] += child.value
    else if (child.type === 'element') parts.push((child.children[0] as Text).value, '')
  }
  title.properties.dataMathAlt = JSON.stringify(parts)
}

function replace(children: readonly ElementContent[], cuts: Cut[]): ElementContent[] {
  const result: ElementContent[] = []
  let at = { index: 0, offset: 0 }
  function keepUpTo(to: TreeRange['to']): void {
    for (let index = at.index; index <= to.index && index < children.length; index++) {
      const child = children[index]
      const [start, end] = [index === at.index ? at.offset : 0, index === to.index ? to.offset : undefined]
      if (start === 0 && end === undefined) result.push(child)
      else if (child.type === 'text' && start < (end ?? child.value.length))
        result.push({ type: 'text', value: child.value.slice(start, end) })
    }
  }
  for (const { from, to, node } of cuts.sort((a, b) => a.from.index - b.from.index || a.from.offset - b.from.offset)) {
    keepUpTo(from)
    result.push(node)
    at = to
  }
  keepUpTo({ index: children.length, offset: 0 })
  return result
}

type Position = Element['position']

/** A range's place in the file: exact where a text is written as it reads, and otherwise that of the text's node. */
function createPlacer(content: string): (range: TreeRange) => Position {
  const source = content.replace(/^\ufeff/, '')
  let last: { node: Text; offset: number; point: NonNullable<Position>['start'] | undefined } | undefined

  function point(
    node: ElementContent,
    offset: number,
    side: 'start' | 'end',
  ): NonNullable<Position>['start'] | undefined {
    const start = node.position?.start
    if (node.type !== 'text' || start?.offset === undefined) return node.position?.[side]
    if (last?.node !== node || last.offset > offset)
      last = { node, offset: 0, point: source.startsWith(node.value, start.offset) ? start : undefined }
    if (!last.point) return node.position?.[side]
    const lines = node.value.slice(last.offset, offset).split('\n')
    const column = lines[lines.length - 1].length + (lines.length === 1 ? last.point.column : 1)
    last = { node, offset, point: { line: last.point.line + lines.length - 1, column, offset: start.offset + offset } }
    return last.point
  }

  return ({ parent, from, to }) => {
    const { children } = parent as Element
    const [start, end] = [
      point(children[from.index], from.offset, 'start'),
      point(children[to.index], to.offset, 'end'),
    ]
    return start && end && { start, end }
  }
}
