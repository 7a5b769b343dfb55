import {
  type Budget,
  type Font,
  type Formula,
  type Glyph,
  type Limits,
  limitError,
  type MathEnvironment,
  MathError,
  type MathSize,
  nameOverflow,
  PARAMETER_NAMES,
  Parameter,
  POINT,
  parameterIndex,
  type Scaled,
  STYLE_NAMES,
  Style,
  sizeOf,
  UNSET,
} from '@noad/core'
import type { BoxNode } from './nodes.ts'

/** The state of one call of layout. */
export interface Context {
  /** That of the innermost formula. */
  environment: MathEnvironment
  /**
   * The font of the math character last looked at. In a few places LuaTeX chooses between its OpenType and its classic
   * rule by this font, whichever glyph the rule is about.
   */
  lastFont: Font | undefined
  /** The largest italic correction of the fences that the innermost formula has set so far. */
  fenceItalic: Scaled
  /** Only in right-to-left math: the glyphs that are drawn flipped. */
  mirrored: Set<Glyph> | undefined
  /** Where the nearest atom starts in the source. */
  offset: number
  nodes: number
  readonly budget: Budget | undefined
  readonly limits: Limits
  readonly maxDimension: Scaled
}

/** Runs `work` in a new context. */
export function withContext<Result>({ environment, budget }: Formula, work: (context: Context) => Result): Result {
  const { limits } = environment
  const maxDimension = limits.dimension * POINT
  const context: Context = {
    environment,
    lastFont: undefined,
    fenceItalic: 0,
    mirrored: undefined,
    offset: 0,
    nodes: 0,
    budget,
    limits,
    maxDimension,
  }
  try {
    return work(context)
  } catch (error) {
    throw nameOverflow(error, limits, context.offset)
  }
}

/** What a node takes to lay out, draw and write, in the steps of `limits.pageWork`. */
const NODE_WORK = 6

export function countNodes(context: Context, count: number): void {
  const { budget, limits } = context
  context.nodes += count
  if (budget) budget.left -= NODE_WORK * count
  if (context.nodes > limits.nodes) throw limitError('nodes', limits, context.offset)
  if (budget && budget.left < 0) throw limitError('pageWork', limits, context.offset)
}

export function checkLength(context: Context, length: Scaled): Scaled {
  // Put this way round, the test also refuses NaN.
  if (Math.abs(length) <= context.maxDimension) return length
  throw limitError('dimension', context.limits, context.offset)
}

export function checkBox<Box extends BoxNode>(context: Context, box: Box): Box {
  checkLength(context, box.width)
  checkLength(context, box.height)
  checkLength(context, box.depth)
  return box
}

export function optionalParameter(context: Context, name: Parameter, style: Style): Scaled | undefined {
  const value = context.environment.parameters[parameterIndex(name, style)]
  return value === UNSET ? undefined : value
}

export function parameter(context: Context, name: Parameter, style: Style): Scaled {
  const value = context.environment.parameters[parameterIndex(name, style)]
  if (value === UNSET) throw unsetParameter(context, name, style)
  return value
}

function unsetParameter(context: Context, name: Parameter, style: Style): MathError {
  const primitive = `\\Umath${PARAMETER_NAMES[name].toLowerCase()}\\${STYLE_NAMES[style].toLowerCase()}style`
  return new MathError('unset-parameter', `${primitive} is not set: no family has a font that gives it`, context.offset)
}

/** The uncramped text, script or scriptscript style: where LuaTeX looks up what it holds by size. */
export const styleOfSize = (size: MathSize): Style => (Style.text + 2 * size) as Style

/** The height of the math axis. Only the values of the three plain styles count. */
export const axisHeight = (context: Context, style: Style): Scaled =>
  parameter(context, Parameter.axis, styleOfSize(sizeOf(style)))
