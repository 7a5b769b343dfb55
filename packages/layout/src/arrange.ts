// An equation for a page, whose width only the browser knows.
import {
  type Arrangement,
  BASE_SIZE,
  type Block,
  type Equation,
  type MathSettings,
  Parameter,
  type Piece,
  type Scaled,
  Style,
  scale,
} from '@noad/core'
import { interlineSpace, layoutBox } from './box.ts'
import { addLines, addPieces, type BreakRules } from './breaks.ts'
import { type Context, checkLength, optionalParameter, withContext } from './context.ts'
import { DISPLAY_LEADING, layoutLines } from './draw.ts'
import { place, type RowTag } from './place.ts'
import { arrangeRows, makeBlock } from './rows.ts'

/** Widths are in em. Every piece adds markup to a page, so there are no more than wrapping needs. */
export interface ArrangeOptions {
  /** A formula no wider than this stays one piece: 12 in text, 18 in a display. `Infinity` turns wrapping off. */
  readonly wrapWidth?: number
  /** A wider one is cut into pieces of up to this width, where its break points allow: 10 in text, 16 in a display. */
  readonly pieceWidth?: number
}

export function arrange(equation: Equation, options?: ArrangeOptions): Arrangement {
  const { display, formula } = equation
  const { settings } = formula.environment
  const rules: BreakRules = {
    // A browser would fill the lines with the pieces of right-to-left math from its end.
    wrapWidth:
      settings.mathDirection === 1 ? Number.POSITIVE_INFINITY : (options?.wrapWidth ?? (display ? 18 : 12)) * BASE_SIZE,
    pieceWidth: (options?.pieceWidth ?? (display ? 16 : 10)) * BASE_SIZE,
    // In a display, a `\quad` parts one statement from the next.
    breakingSpace: display ? BASE_SIZE : Number.POSITIVE_INFINITY,
  }
  return withContext(formula, (context) => {
    const blocks = display ? arrangeDisplay(context, equation, rules) : [arrangeInline(context, equation, rules)]
    if (equation.tag && blocks.length > 0) {
      const last = blocks[blocks.length - 1]
      const drawing = place(layoutBox(context, equation.tag.content, Style.text))
      blocks[blocks.length - 1] = { ...last, tags: [...last.tags, { tag: equation.tag, drawing, y: 0 }] }
    }
    if (!display) return { blocks, above: 0, below: 0 }
    const quad = optionalParameter(context, Parameter.quad, Style.text) ?? BASE_SIZE
    const tagGap = checkLength(context, Math.max(scale(quad, settings.mathEqNoGapStep, 1000), 0))
    return { blocks, above: skipAbove(settings), below: skipBelow(settings), tagGap }
  })
}

function arrangeInline(context: Context, equation: Equation, rules: BreakRules): Block {
  const pieces: Piece[] = []
  const tags: RowTag[] = []
  addLines(pieces, tags, layoutLines(context, equation, true), rules)
  return makeBlock(pieces, 'text', tags, 0)
}

function arrangeDisplay(context: Context, equation: Equation, rules: BreakRules): Block[] {
  if (equation.lines && context.environment.settings.mathDirection !== 1)
    return arrangeRows(context, equation.lines, rules)
  return layoutLines(context, equation, true).map((line, i, lines) => {
    const pieces: Piece[] = []
    const tags: RowTag[] = []
    addPieces(pieces, tags, line, rules, 0)
    const gap =
      i === 0 ? 0 : interlineSpace(lines[i - 1].depth, line.height, DISPLAY_LEADING) + (lines[i - 1].below ?? 0)
    return makeBlock(pieces, 'center', tags, gap, line)
  })
}

// `\mathdisplayskipmode` 1 and 2 differ only in whether a skip of zero is inserted, which a page cannot tell.
const skipAbove = (settings: MathSettings): Scaled =>
  settings.mathDisplaySkipMode === 3 ? 0 : settings.aboveDisplaySkip.width

function skipBelow({ mathDisplaySkipMode: mode, belowDisplaySkip }: MathSettings): Scaled {
  if (mode === 3) return 0
  return mode === 1 || mode === 2 ? belowDisplaySkip.width : Math.max(belowDisplaySkip.width, 0)
}
