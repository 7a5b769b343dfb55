import { Damage } from '../errors.ts'
import { readOpenType } from '../opentype/file.ts'
import { isOpenType } from '../opentype/fontkit.ts'
import { type PackedOutline, packOutline } from '../outline.ts'
import { drawGlyph } from '../type1/charstring.ts'
import { glyphName } from '../type1/names.ts'
import { readType1 } from '../type1/program.ts'
import { charactersOf } from './encoding.ts'
import type { Metrics } from './metrics.ts'

/** Where fonts with a symbol character map keep their slots. */
const SYMBOL_CODES = 0xf000

/**
 * Draws a TFM font's slots with a Type 1 or OpenType font. A slot of a TeX text encoding takes the glyph of its
 * character, and any other the glyph that the outline font has in the same slot.
 */
export function readOutlines(bytes: Uint8Array, metrics: Metrics, name: string): (slot: number) => PackedOutline {
  const characters = charactersOf(metrics.codingScheme, name)
  const draw = isOpenType(bytes) ? openTypeOutlines(bytes) : type1Outlines(bytes)
  return (slot) => {
    const outline = draw(slot, characters?.charCodeAt(slot) ? characters[slot] : undefined)
    const { height = 0, depth = 0 } = metrics.character(slot) ?? {}
    if (!outline && (height !== 0 || depth !== 0)) throw new Damage(`it has no glyph for slot ${slot} of ${name}`)
    return outline ?? packOutline([], 1)
  }
}

type Draw = (slot: number, character: string | undefined) => PackedOutline | undefined

function openTypeOutlines(bytes: Uint8Array): Draw {
  const data = readOpenType(bytes)
  return (slot, character) => {
    const id =
      (character && data.glyphId(character.charCodeAt(0))) || data.glyphId(SYMBOL_CODES + slot) || data.glyphId(slot)
    return id === 0 ? undefined : data.outline(id)
  }
}

function type1Outlines(bytes: Uint8Array): Draw {
  const program = readType1(bytes)
  return (slot, character) => {
    const name = [character && glyphName(character), program.encoding[slot]].find(
      (name) => name && program.charstrings.has(name),
    )
    return name === undefined ? undefined : packOutline(drawGlyph(program, name), 1)
  }
}
