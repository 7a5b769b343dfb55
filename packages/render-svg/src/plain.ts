// A drawing without colours or links needs no groups, so it can be written item by item and never be a tree.
import type { Drawing, PlacedGlyph } from '@noad/core'
import { assemblyEnd, joinPieces } from './assembly.ts'
import { toUnits } from './bounds.ts'
import { type ContentOptions, toGlyph, toRule } from './content.ts'
import type { Writer } from './serialize.ts'
import { shapeOf, sharedShape } from './shapes.ts'

const isUnpainted = ({ paint }: Pick<PlacedGlyph, 'paint'>): boolean => paint === undefined

/** Whether it is only glyphs and rules in the colour of the text, as nearly all are. */
export const isPlain = ({ backgrounds, glyphs, rules, strokes, texts }: Drawing): boolean =>
  backgrounds.length + strokes.length + texts.length === 0 && glyphs.every(isUnpainted) && rules.every(isUnpainted)

/** Writes what `toSvgContent` makes of a plain drawing. */
export function writePlain(out: Writer, { glyphs, rules }: Drawing, options: Pick<ContentOptions, 'share'>): void {
  const { share } = options
  for (let index = 0; index < glyphs.length; ) {
    const placed = glyphs[index]
    const end = placed.piece ? assemblyEnd(glyphs, index) : index + 1
    const joined = end > index + 1 ? joinPieces(glyphs.slice(index, end)) : undefined
    if (joined !== undefined || placed.mirrored || placed.transform) {
      const node = toGlyph(placed, joined, options)
      if (node !== undefined) out.element(node)
    } else if (share === undefined) writePath(out, placed)
    else writeUse(out, placed, share)
    index = end
  }
  for (let index = 0; index < rules.length; index++) out.element(toRule(rules[index], options))
}

function writePath(out: Writer, placed: PlacedGlyph): void {
  const shape = shapeOf(placed.glyph)
  const { path, scale } = shape
  if (path === '') return
  // Joined strings are one piece, which is copied faster than a sum of several.
  shape.markup ??= [
    ['<path transform="', scale === 1 ? 'translate(' : shape.matrix].join(''),
    [')" d="', path, '"/>'].join(''),
  ]
  const x = toUnits(placed.x)
  const y = toUnits(placed.y)
  out.add(shape.markup[0], y === 0 && scale === 1 ? `${x}` : `${x} ${y}`, shape.markup[1])
}

function writeUse(out: Writer, placed: PlacedGlyph, share: NonNullable<ContentOptions['share']>): void {
  if (shapeOf(placed.glyph).path === '') return
  const x = toUnits(placed.x)
  const y = toUnits(placed.y)
  if (y !== 0) out.add('<use x="', print(x), `" y="${y}`)
  else if (x !== 0) out.add('<use x="', print(x), '')
  out.add(x === 0 && y === 0 ? '<use href="' : '" href="', share(sharedShape(placed.glyph, false)), '"/>')
}

const lastDigits: (string | undefined)[] = new Array(1000)

/** V8 keeps the text of each number that it prints, and a long formula's would crowd out all others. */
function print(value: number): string {
  if (value < 1000) return `${value}`
  const rest = value % 1000
  lastDigits[rest] ??= `${rest}`.padStart(3, '0')
  return print((value - rest) / 1000) + lastDigits[rest]
}
