export { type ArrangeOptions, arrange } from './arrange.ts'
export { draw } from './draw.ts'
export { layoutFormula } from './formula.ts'
export type {
  BoxNode,
  Decoration,
  GlueNode,
  GlyphNode,
  HList,
  KernNode,
  Node,
  PenaltyNode,
  RuleNode,
  TextNode,
} from './nodes.ts'
export { place } from './place.ts'
export { showBox } from './show-box.ts'
export { showNoads } from './show-noads.ts'
