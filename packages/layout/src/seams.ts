import { BASE_SIZE, type Scaled } from '@noad/core'
import { type BoxNode, isBox } from './nodes.ts'
import { glueSize } from './pack.ts'

/** Two rows take more than this, and most formulas less. */
const LEAST_HEIGHT = 2 * BASE_SIZE

const sizeOf = ({ height, depth }: BoxNode): Scaled => height + depth

/** Where the rows of a line's tallest stack part, down from the line's baseline. */
export function seamsOf(line: BoxNode): Scaled[] | undefined {
  let box = line
  let baseline = 0
  while (sizeOf(box) >= LEAST_HEIGHT) {
    const inner = box.type === 'hlist' ? besides(box) : below(box)
    if (inner.length === 0) break
    if (box.type === 'vlist' && inner.length > 1) {
      const middles = inner.slice(1).map(([row, y], i) => (inner[i][1] + inner[i][0].depth + y - row.height) / 2)
      return middles.map((y) => baseline + Math.round(y))
    }
    const [tallest, y] = inner.reduce((best, item) => (sizeOf(item[0]) > sizeOf(best[0]) ? item : best))
    box = tallest
    baseline += y
  }
  return undefined
}

/** A box inside another, and its baseline down from that one's. */
type Inner = readonly [BoxNode, Scaled]

const besides = ({ list }: BoxNode): Inner[] => list.filter(isBox).map((box) => [box, box.shift])

function below(box: BoxNode): Inner[] {
  const inner: Inner[] = []
  let y = -box.height
  for (const node of box.list) {
    if (isBox(node)) {
      inner.push([node, y + node.height])
      y += sizeOf(node)
    } else if (node.type === 'kern') y += node.width
    else if (node.type === 'glue') y += glueSize(node, box)
    else if (node.type === 'rule') y += (node.height ?? 0) + (node.depth ?? 0)
  }
  return inner
}
