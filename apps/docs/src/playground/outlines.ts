// A formula with a frame around every box and glyph, made with the stages that `noad` composes.
import { AtomClass, atom, type PlacedStroke, POINT, Style } from '@noad/core'
import { type FontSource, loadFontSet } from '@noad/fonts'
import { type BoxNode, layoutFormula, type Node, place } from '@noad/layout'
import { toSvgString } from '@noad/render-svg'
import { createEngine } from '@noad/tex'

const COLORS = { hlist: '#3b82f6', vlist: '#ef4444', glyph: '#9ca3af' }

function withFrame(box: BoxNode, color: string): BoxNode {
  const { width, height, depth, decoration } = box
  const stroke: PlacedStroke = {
    shape: 'line',
    points: [0, -height, width, -height, width, depth, 0, depth, 0, -height],
    thickness: POINT >> 3,
    paint: { color, href: undefined, embolden: false },
  }
  const plain = { background: undefined, mirrored: false, tag: undefined }
  return { ...box, decoration: { ...plain, ...decoration, strokes: [...(decoration?.strokes ?? []), stroke] } }
}

function outlined(node: Node): Node {
  if ('list' in node) return withFrame({ ...node, list: node.list.map(outlined) }, COLORS[node.type])
  if (node.type !== 'glyph') return node
  const { width, height, depth } = node.glyph
  const unset = { shift: 0, glueSet: 0, glueSign: 0, glueOrder: 0, decoration: undefined } as const
  return withFrame({ type: 'hlist', list: [node], width, height, depth, ...unset }, COLORS.glyph)
}

export function drawOutlines(font: FontSource, tex: string, display: boolean): string {
  const engine = createEngine({
    fonts: loadFontSet({ font }),
    measure(box, environment) {
      const list = [atom(AtomClass.ord, box)]
      const drawing = place(layoutFormula({ type: 'formula', list, style: Style.text, environment, surround: false }))
      return { ...drawing, nodes: drawing.glyphs.length + drawing.rules.length }
    },
  })
  const box = outlined(layoutFormula(engine.parse(tex, display).equation.formula)) as BoxNode
  return toSvgString(place(box), { label: tex })
}
