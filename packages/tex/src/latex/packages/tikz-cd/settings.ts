// What keys set. As in TikZ, a diagram hands its settings to its cells and arrows, and an arrow to its labels.
import { type Paint, Parameter, POINT, Style } from '@noad/core'
import { parameterValue } from '../../../tex/fonts/environment.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import type { Ripple } from '../../diagram/arrows.ts'
import { ORIGIN, type Point } from '../../diagram/points.ts'
import type { Tip } from '../../diagram/tips.ts'
import type { Key } from './keys.ts'
import type { Reference, Step } from './steps.ts'

export interface Separation {
  readonly length: number
  readonly betweenOrigins: boolean
}

/** One end of an arrow. */
export interface EndSettings {
  /** A cell or a name, and the key that gave it. Undefined for the arrow's own cell. */
  readonly node?: { readonly name: string; readonly offset: number }
  readonly anchor?: string | undefined
  readonly shift?: Point | undefined
  readonly shorten: number
  /** For a curve: the angle at which it leaves the node, and what places its control. */
  readonly angle: number
  readonly looseness: number
  readonly least: number
  readonly most: number
}

export interface DiagramSettings {
  rowSep: Separation
  columnSep: Separation
  cramped: boolean
  /** A height, or the node that gives it. Undefined for the matrix's middle, or the baseline of its only row. */
  baseline: number | Reference | undefined
  ampersand: Token | undefined
  mathMode: boolean
  fillsEmptyCells: boolean
  /** The tip that `>` stands for, and whether plain arrows have it too. */
  pointer: Tip
  usesPointer: boolean
  clearance: number
}

export interface ArrowSettings {
  start: EndSettings
  end: EndSettings
  route: 'line' | 'curve' | 'bow' | readonly Step[]
  /** Whether a curve's angles count from the line between its ends. */
  relative: boolean
  bend: number
  bow: { readonly height: number; readonly position: number }
  corners: number
  /** How far it moves to its left. */
  sideways: number
  /** The part of it that is drawn. */
  part: readonly [from: number, to: number]
  head: Tip | undefined
  tail: Tip | undefined
  lines: number
  spacing: number
  ripple: Ripple | undefined
  crossesOver: boolean
  phantom: boolean
  labels: readonly Key[]
}

export interface NodeSettings {
  names: readonly string[]
  /** Undefined to stand beside the arrow. */
  anchor: string | undefined
  shift: Point
  rotation: number
  scale: number
  innerSep: Point
  outerSep: Point | undefined
  minimum: Point
  shape: 'rectangle' | 'asymmetrical' | 'circle' | 'coordinate'
  /** A colour, or true to leave a gap in the lines behind it. */
  fill: string | boolean
  overlay: boolean
}

export interface Settings extends DiagramSettings, ArrowSettings, NodeSettings {
  drawn: boolean
  thickness: number
  dash: readonly number[] | undefined
  linePaint: Paint | undefined
  textPaint: Paint | undefined
  font: readonly Token[] | undefined
  position: number
  swapped: boolean
  sloped: boolean
  upsideDown: boolean
  /** A label that is on the arrow, whether the arrow or the label said so. */
  placing: 'description' | 'marking' | undefined
}

export const emOf = (p: Parser): number => p.textFont.dimension(6) / POINT
export const exOf = (p: Parser): number => p.textFont.dimension(5) / POINT

export const BARBS: Tip = { kind: 'barbs' }

/** What a node does not inherit. */
export const freshNode = (innerSep: Point): NodeSettings & Pick<Settings, 'drawn' | 'dash'> => ({
  names: [],
  anchor: undefined,
  shift: ORIGIN,
  rotation: 0,
  scale: 1,
  innerSep,
  outerSep: undefined,
  minimum: ORIGIN,
  shape: 'rectangle',
  fill: false,
  overlay: false,
  drawn: false,
  dash: undefined,
})

/** TikZ's lines are this thick, and those of arrows as thick as a fraction's. */
const THIN = 0.4
export const ruleThickness = (p: Parser): number => parameterValue(p, Parameter.fractionRule, Style.text) / POINT

export function initialSettings(p: Parser): Settings {
  const end = { shorten: 0, looseness: 1, least: 0, most: Infinity }
  const none = { length: 0, betweenOrigins: false }
  return {
    ...freshNode(ORIGIN),
    rowSep: none,
    columnSep: none,
    cramped: false,
    baseline: undefined,
    ampersand: undefined,
    mathMode: true,
    fillsEmptyCells: false,
    pointer: BARBS,
    usesPointer: false,
    clearance: 1.5 * exOf(p),
    start: { ...end, angle: 45 },
    end: { ...end, angle: 135 },
    route: 'line',
    relative: false,
    bend: 30,
    bow: { height: 0, position: 0.35 },
    corners: 0,
    sideways: 0,
    part: [0, 1],
    head: undefined,
    tail: undefined,
    lines: 1,
    spacing: 0.45 * exOf(p),
    ripple: undefined,
    crossesOver: false,
    phantom: false,
    labels: [],
    thickness: THIN,
    linePaint: p.paint,
    textPaint: p.paint,
    font: undefined,
    position: 0.5,
    swapped: false,
    sloped: false,
    upsideDown: false,
    placing: undefined,
  }
}

/** What a key's handler is given. `text` is the value as characters, and empty if there is none. */
export interface Use {
  readonly p: Parser
  readonly key: Key
  readonly text: string
}

export type Handlers = Readonly<Record<string, (settings: Settings, use: Use) => void>>
