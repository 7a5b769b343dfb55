// Symbols that no font has, put together from glyphs of the math font and from rules.

import {
  AtomClass,
  type AtomClassName,
  type HBox,
  type HorizontalItem,
  hbox,
  kern,
  mathChar,
  rule,
  type Scaled,
  Style,
  sizeOf,
} from '@noad/core'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { alias, atomOf, choice } from '../../format/build.ts'
import { dotsBefore } from '../../format/symbols.ts'

/** Lengths are in ems. The middle of a layer's ink lies `x` to the right of the symbol's middle, and `y` above the axis. */
export type Layer = { readonly x?: number; readonly y?: number } & (
  | { readonly glyph: string; readonly scale?: number; readonly mirrored?: boolean }
  | { readonly bar: readonly [width: number, height: number] }
)

export interface Composed {
  readonly class: AtomClassName
  /** What MathML gets. */
  readonly meaning: string
  /** With none, it lies over what comes next or before. */
  readonly width: number
  readonly layers: readonly Layer[]
}

const AXIS = 0.25
/** How much larger an operator is in a display. */
const DISPLAY_SCALE = 1.4

/** A layer as a box, and where in that box its middle is. */
function boxOf(p: Parser, t: Token, layer: Layer, em: number): { box: HBox; width: Scaled; x: number; y: number } {
  const { paint } = p
  if ('bar' in layer) {
    const [width, height] = layer.bar.map((length) => Math.round(length * em))
    return { box: hbox([rule(width, height, 0, paint)]), width, x: width / 2, y: height / 2 }
  }
  const { fonts } = p.setup
  const [code, size] = [layer.glyph.codePointAt(0) as number, Math.round(em * (layer.scale ?? 1))]
  const glyph = fonts.unicodeMath(size, 0).glyph(code) ?? fonts.fallback(code, size, 0)?.glyph(code)
  if (!glyph)
    p.fail('unsupported-command', `${showToken(t)} is drawn with ${layer.glyph}, which no font here has`, t.offset)
  const { font, width } = glyph
  const { left, right, top, bottom } = font.face.outline(glyph.id)
  const [x, y] = [((left + right) * font.size) / 2000, (-(top + bottom) * font.size) / 2000]
  const content = hbox([{ type: 'fontChar', font, code, unicode: code, paint }])
  if (!layer.mirrored) return { box: content, width, x, y }
  const plain = { padding: 0, thickness: 0, paint, background: undefined }
  return { box: hbox([{ type: 'enclosure', content, notations: ['mirror'], ...plain }]), width, x: width - x, y }
}

function drawn(p: Parser, t: Token, symbol: Composed, style: Style): HBox {
  const size = p.setup.fonts.mathSizes(p.attributes.size)[sizeOf(style)]
  const em = symbol.class === 'op' && style < Style.text ? size * DISPLAY_SCALE : size
  const items = symbol.layers.flatMap((layer): HorizontalItem[] => {
    p.spend(4)
    const { box, width, x, y } = boxOf(p, t, layer, em)
    const start = Math.round((symbol.width / 2 + (layer.x ?? 0)) * em - x)
    return [kern(start), { ...box, shift: Math.round(y - AXIS * size - (layer.y ?? 0) * em) }, kern(-start - width)]
  })
  return hbox([...items, kern(Math.round(symbol.width * em))])
}

export const composedCommand = (symbol: Composed): Command =>
  mathCommand(
    (p, t) => {
      const atomClass = AtomClass[symbol.class]
      const meant = Array.from(symbol.meaning, (sign) =>
        atomOf(p, mathChar(0, sign.codePointAt(0) as number), atomClass),
      )
      const pictures = choice((style) => [atomOf(p, drawn(p, t, symbol, style))])
      p.append(atomOf(p, alias([pictures], meant), atomClass))
    },
    { dots: dotsBefore('', AtomClass[symbol.class]) },
  )
