// What the parts of one `\xymatrix` share while it is read, and while it is drawn.
import type { HBox } from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Address } from '../../diagram/cells.ts'
import type { Node } from '../../diagram/nodes.ts'
import type { End, Link } from '../../diagram/reading.ts'
import type { Scene } from '../../diagram/scene.ts'
import type { TipSizes } from '../../diagram/tips.ts'
import type { Setup } from './setup.ts'

export interface Drawing {
  readonly scene: Scene
  readonly tips: TipSizes
  entry(address: Address): Node
  readonly names: Map<string, Node>
}

export interface Reading {
  readonly p: Parser
  readonly setup: Setup
  /** The entry being read. */
  address: Address
  readonly boxes: HBox[]
  /** What is drawn once the entries stand, in order. */
  readonly actions: ((drawing: Drawing) => void)[]
  readonly links: Link[]
  /** Boxes that are neither entries nor labels. */
  readonly extras: HBox[]
  /** The entries that positions name, which must turn out to exist. */
  readonly targets: [Address, offset: number][]
  /** What each name so far stands for in MathML. */
  readonly names: Map<string, End>
}
