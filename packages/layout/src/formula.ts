// `$…$`: a math list in a horizontal list.
import { type Formula, isZeroGlue, type MathSettings, POINT, Style, uncramped } from '@noad/core'
import { type Context, checkLength, withContext } from './context.ts'
import { addList, startRun } from './list.ts'
import { glueNode, type HList, kernNode, type Node } from './nodes.ts'
import { hpack } from './pack.ts'

/** What a node may add to the length of a formula's outermost line without counting towards `limits.dimension`. */
const LINE_ALLOWANCE = 20 * POINT

/** Lays out a formula at its natural width. */
export function layoutFormula(formula: Formula): HList {
  return withContext(formula, (context) => layoutLine(context, formula, false))
}

/** The outermost list. It is a line of a paragraph rather than a box, and may be as long as its symbols make it. */
export function layoutLine(context: Context, formula: Formula, penalties: boolean): HList {
  const list: Node[] = []
  addFormula(context, list, formula, Style.text, penalties)
  const line = hpack(list)
  checkLength(context, Math.max(Math.abs(line.width) - context.nodes * LINE_ALLOWANCE, 0))
  checkLength(context, line.height)
  checkLength(context, line.depth)
  return line
}

export function addFormula(context: Context, out: Node[], formula: Formula, around: Style, penalties: boolean): void {
  // To TeX a formula in a box is finished before the formula around it is looked at.
  const { environment, lastFont } = context
  context.environment = formula.environment
  const style = formula.style === 'inherit' ? uncramped(around) : formula.style
  const surround = formula.surround ? surroundOf(formula.environment.settings) : undefined
  if (surround) out.push(surround)
  addList(context, startRun(out, style, false), formula.list, style, penalties)
  if (surround) out.push(surround)
  context.environment = environment
  context.lastFont = lastFont
}

function surroundOf({ mathSurround, mathSurroundSkip }: MathSettings): Node | undefined {
  if (!isZeroGlue(mathSurroundSkip)) return glueNode(mathSurroundSkip)
  return mathSurround === 0 ? undefined : kernNode(mathSurround)
}
