// Extensible glyphs, from OpenType assemblies and TFM recipes alike.
import {
  type AssemblyPart,
  type Glyph,
  glue,
  limitError,
  type Paint,
  Parameter,
  type Scaled,
  type Style,
} from '@noad/core'
import { glyphBox } from './character.ts'
import { type Context, countNodes, optionalParameter } from './context.ts'
import { type BoxNode, boxNode, glueNode, type Node } from './nodes.ts'
import { setGlue } from './pack.ts'

export type Direction = 'vertical' | 'horizontal'

export const partsOf = (glyph: Glyph, direction: Direction): readonly AssemblyPart[] | undefined =>
  direction === 'vertical' ? glyph.verticalParts : glyph.horizontalParts

const extentOf = (glyph: Glyph, direction: Direction): Scaled =>
  direction === 'vertical' ? glyph.height + glyph.depth : glyph.width

/** The length of the parts with each extender `repeats` times, when they overlap as little as they may. */
function longest(parts: readonly AssemblyPart[], repeats: number, minOverlap: Scaled, direction: Direction): Scaled {
  let length = 0
  let connector = 0
  for (const part of parts) {
    const count = part.extender ? repeats : 1
    if (count === 0) continue
    const overlap = Math.min(part.startConnector, minOverlap)
    length += count * (part.advance || extentOf(part.glyph, direction))
    length -= Math.min(overlap, connector) + (count - 1) * Math.min(overlap, part.endConnector)
    connector = part.endConnector
  }
  return length
}

/** Joins parts into a box of at least `target`, and of just that size if their connectors allow. */
export function assemble(
  context: Context,
  parts: readonly AssemblyPart[],
  target: Scaled,
  direction: Direction,
  style: Style,
  paint: Paint | undefined,
): BoxNode {
  // Note 5: classic pieces abut.
  const minOverlap = optionalParameter(context, Parameter.connectorOverlapMin, style) ?? 0
  let extenders = 0
  for (const part of parts) if (part.extender) extenders++
  let repeats = 0
  while (extenders > 0 && longest(parts, repeats, minOverlap, direction) < target) {
    repeats++
    countNodes(context, extenders)
    if (parts.length + (repeats - 1) * extenders > context.limits.assemblyPieces) {
      throw limitError('assemblyPieces', context.limits, context.offset)
    }
  }
  countNodes(context, parts.length)

  const list: Node[] = []
  const box = boxNode(direction === 'vertical' ? 'vlist' : 'hlist', list, 0, 0, 0)
  let length = 0
  let slack = 0
  let connector = 0
  for (const part of parts) {
    for (let count = part.extender ? repeats : 1; count > 0; count--) {
      const overlap = Math.min(part.startConnector, connector)
      if (overlap > 0) {
        const give = overlap - Math.min(overlap, minOverlap)
        list.push(glueNode(glue(-overlap, give)))
        length -= overlap
        slack += give
      }
      const piece = glyphBox(part.glyph, paint, true)
      list.push(piece)
      length += extentOf(part.glyph, direction)
      connector = part.endConnector
      if (direction === 'vertical') box.width = Math.max(box.width, piece.width)
      else {
        box.height = Math.max(box.height, piece.height)
        box.depth = Math.max(box.depth, piece.depth)
      }
    }
  }
  if (direction === 'vertical') {
    list.reverse()
    box.height = length
  } else box.width = length
  return target > length ? setGlue(box, Math.min(target, length + slack)) : box
}
