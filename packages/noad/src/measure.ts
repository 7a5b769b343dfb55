import { AtomClass, atom, type Box, type Budget, type MathEnvironment, Style } from '@noad/core'
import { layoutFormula, type Node } from '@noad/layout'
import type { BoxSize } from '@noad/tex'

const countNodes = (node: Node): number =>
  'list' in node ? node.list.reduce((sum, item) => sum + countNodes(item), 1) : 1

/** Lays out a box for the commands that measure while they read. */
export function measure(box: Box, environment: MathEnvironment, budget?: Budget): BoxSize {
  const list = [atom(AtomClass.ord, box)]
  const line = layoutFormula({ type: 'formula', list, style: Style.text, environment, surround: false, budget })
  return { width: line.width, height: line.height, depth: line.depth, nodes: countNodes(line) }
}
