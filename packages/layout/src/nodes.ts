// What layout makes: TeX's boxes, glue, kerns and rules, all measured.
import type {
  Glue,
  GlueOrder,
  Glyph,
  Matrix,
  Paint,
  PlacedRule,
  PlacedStroke,
  Scaled,
  Tag,
  TextStyle,
} from '@noad/core'

export type Node = GlyphNode | BoxNode | KernNode | GlueNode | RuleNode | PenaltyNode | TextNode

export interface GlyphNode {
  readonly type: 'glyph'
  readonly glyph: Glyph
  readonly paint: Paint | undefined
  /** A piece of an extensible glyph. */
  readonly piece: boolean
}

export interface BoxNode {
  readonly type: 'hlist' | 'vlist'
  width: Scaled
  height: Scaled
  depth: Scaled
  /** Down in a horizontal list, right in a vertical one. */
  shift: Scaled
  readonly list: readonly Node[]
  /** The glue of order `glueOrder` uses `glueSet` times its stretch (sign 1) or its shrink (sign -1). */
  glueSet: number
  glueSign: -1 | 0 | 1
  glueOrder: GlueOrder
  decoration: Decoration | undefined
}

export type HList = BoxNode & { readonly type: 'hlist' }

/** What a box carries besides its list. Positions count from its reference point. */
export interface Decoration {
  readonly background: PlacedRule | undefined
  readonly strokes: readonly PlacedStroke[]
  readonly mirrored: boolean
  /** Applies to its list, about its reference point. */
  readonly transform?: Matrix | undefined
  /** The tag of the row that this box is. */
  readonly tag: { readonly tag: Tag; readonly box: BoxNode } | undefined
}

export interface KernNode {
  readonly type: 'kern'
  readonly width: Scaled
}

export interface GlueNode {
  readonly type: 'glue'
  readonly glue: Glue
  readonly leader: RuleNode | undefined
  /** The space between two atoms, which nobody typed. */
  readonly automatic: boolean
}

/** An undefined dimension runs to the edge of the enclosing box. */
export interface RuleNode {
  readonly type: 'rule'
  readonly width: Scaled | undefined
  readonly height: Scaled | undefined
  readonly depth: Scaled | undefined
  readonly dashed: boolean
  readonly paint: Paint | undefined
}

export interface PenaltyNode {
  readonly type: 'penalty'
  readonly penalty: number
  /** The space asked for under the line that it ends. */
  readonly below?: Scaled
}

/** Room for text that no font has. */
export interface TextNode {
  readonly type: 'text'
  readonly text: string
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
  readonly size: Scaled
  readonly style: TextStyle | undefined
  readonly paint: Paint | undefined
}

/** A penalty of this size forbids a break; its negative forces one. */
export const INFINITE_PENALTY = 10000

export function boxNode<Type extends BoxNode['type']>(
  type: Type,
  list: readonly Node[],
  width: Scaled,
  height: Scaled,
  depth: Scaled,
): BoxNode & { readonly type: Type } {
  return { type, width, height, depth, shift: 0, list, glueSet: 0, glueSign: 0, glueOrder: 0, decoration: undefined }
}

export const emptyBox = (width: Scaled): HList => boxNode('hlist', [], width, 0, 0)

export function glyphNode(glyph: Glyph, paint: Paint | undefined, piece = false): GlyphNode {
  return { type: 'glyph', glyph, paint, piece }
}

export const kernNode = (width: Scaled): KernNode => ({ type: 'kern', width })
export const penaltyNode = (penalty: number, below = 0): PenaltyNode => ({ type: 'penalty', penalty, below })

export function glueNode(glue: Glue, leader?: RuleNode, automatic = false): GlueNode {
  return { type: 'glue', glue, leader, automatic }
}

/** A rule across a vertical list. */
export function horizontalRule(thickness: Scaled, paint: Paint | undefined): RuleNode {
  return { type: 'rule', width: undefined, height: thickness, depth: 0, dashed: false, paint }
}

export const isBox = (node: Node): node is BoxNode => node.type === 'hlist' || node.type === 'vlist'

export function shifted(box: BoxNode, shift: Scaled): BoxNode {
  box.shift = shift
  return box
}

export function decorated(box: BoxNode, parts: Partial<Decoration>): BoxNode {
  const { background, strokes = [], mirrored = false, transform, tag } = parts
  box.decoration = { background, strokes, mirrored, transform, tag }
  return box
}
