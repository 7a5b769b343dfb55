// `$…$`: a math list in a horizontal list.
import { type Formula, isZeroGlue, type MathSettings, POINT, type Scaled, Style, uncramped } from '@noad/core'
import { type Context, checkLength, withContext } from './context.ts'
import { addList, type Drain, startRun } from './list.ts'
import { addReversed, keepOrder } from './math-direction.ts'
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
  checkLine(context, line.width, line.height, line.depth)
  return line
}

export function checkLine(context: Context, width: Scaled, height: Scaled, depth: Scaled): void {
  checkLength(context, Math.max(Math.abs(width) - context.nodes * LINE_ALLOWANCE, 0))
  checkLength(context, height)
  checkLength(context, depth)
}

export function addFormula(
  context: Context,
  out: Node[],
  formula: Formula,
  around: Style,
  penalties: boolean,
  drain?: Drain,
): void {
  // To TeX a formula in a box is finished before the formula around it is looked at.
  const { environment, lastFont, fenceItalic, mirrored } = context
  const { settings } = formula.environment
  context.environment = formula.environment
  context.fenceItalic = 0
  const style = formula.style === 'inherit' ? uncramped(around) : formula.style
  const turns = (settings.mathDirection === 1) !== (mirrored !== undefined)
  const list = turns ? [] : out
  if (turns) context.mirrored = mirrored ? undefined : new Set()
  if (formula.surround) addSurround(out, settings, 1)
  addList(context, startRun(list, style, false), formula.list, style, penalties, turns ? undefined : drain)
  if (turns && context.mirrored) addReversed(out, list, context.mirrored)
  else if (turns) out.push(keepOrder(hpack(list)))
  if (formula.surround) addSurround(out, settings, 2)
  context.environment = environment
  context.lastFont = lastFont
  context.fenceItalic = fenceItalic
  context.mirrored = mirrored
}

/** `side` is the `\mathsurroundmode` that puts the skip on this side alone. */
function addSurround(out: Node[], settings: MathSettings, side: 1 | 2): void {
  const { mathSurround, mathSurroundSkip, mathSurroundMode: mode } = settings
  if (mode === 0 ? !isZeroGlue(mathSurroundSkip) : mode === side || mode === 3 || mode === 6) {
    out.push(glueNode(mathSurroundSkip))
  } else if (mathSurround !== 0 && mode !== 3 - side && mode !== 5) out.push(kernNode(mathSurround))
}
