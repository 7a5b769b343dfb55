import { type Equation, type Noad, Style } from '@noad/core'
import type { Element, Properties } from 'hast'
import type { Context } from './context.ts'
import { element, isToken, row, serialize, token } from './element.ts'
import { fromList } from './list.ts'
import { applyPaint } from './paint.ts'
import { reword } from './speech.ts'
import { FULL_WIDTH, stack, withTag } from './table.ts'

export interface MathmlOptions {
  /** For assistive technology alone: leaves out attributes that only tune the look, and ids. */
  readonly hidden?: boolean | undefined
  /** Tags on the left. */
  readonly leqno?: boolean | undefined
  /** Tagged displays flush left. */
  readonly fleqn?: boolean | undefined
}

/** An equation as a MathML Core `<math>`, with `tex` as its annotation if given. */
export function toMathmlElement(equation: Equation, tex: string | undefined, options: MathmlOptions = {}): Element {
  const { formula, display, tag } = equation
  const { hidden, leqno = false, fleqn = false } = options
  const context: Context = {
    visible: !hidden,
    leqno,
    fleqn,
    environment: formula.environment,
    found: { unusual: false },
  }
  const style = display ? Style.display : Style.text
  let content = formula.list.some(isBreak)
    ? fromLines(formula.list, style, context)
    : row(fromList(formula.list, style, context))
  const direction = formula.environment.settings.mathDirection === 1 ? { dir: 'rtl' } : undefined
  // As in TeX, the direction of the math does not move its tag.
  if (direction && tag !== undefined) content = element('mrow', [content], direction)
  if (tag !== undefined) content = withTag(content, tag, context)
  if (context.found.unusual) content = reword(content, context)
  if (context.visible) applyPaint(content)
  if (tex !== undefined) {
    content = element('semantics', [content, token('annotation', tex, { encoding: 'application/x-tex' })])
  }
  const properties: Properties = context.visible ? { xmlns: 'http://www.w3.org/1998/Math/MathML' } : {}
  if (context.visible && display && widen(content)) properties.style = FULL_WIDTH
  if (direction && tag === undefined) properties.dir = direction.dir
  if (display) properties.display = 'block'
  return element('math', [content], properties)
}

/** `toMathmlElement` as a string, which is both XML and HTML. */
export const toMathmlString = (equation: Equation, tex: string | undefined, options?: MathmlOptions): string =>
  serialize(toMathmlElement(equation, tex, options))

const isBreak = (noad: Noad): boolean => noad.type === 'penalty' && noad.penalty <= -10000

/** MathML Core has no line breaks, so the lines between forced ones become rows. */
function fromLines(list: readonly Noad[], style: Style, context: Context): Element {
  const lines: Noad[][] = [[]]
  for (const [index, noad] of list.entries()) {
    if (!isBreak(noad)) lines[lines.length - 1].push(noad)
    else if (index < list.length - 1) lines.push([])
  }
  const rows = lines.map((line) => row(fromList(line, style, context)))
  return rows.length === 1 ? rows[0] : stack(rows, style, context)
}

/** A table reaches the margins with its tags only if all that holds it does. Returns whether there is one. */
function widen(node: Element): boolean {
  if (node.tagName === 'mtable') return node.properties.style === FULL_WIDTH
  const holder = node.tagName === 'semantics' || (node.children.length === 1 && !isToken(node))
  if (!holder || !widen(node.children[0] as Element)) return false
  node.properties.style ??= FULL_WIDTH
  return true
}
