// The glyphs of a Type 1 or OpenType font, by the three ways in which a TFM font may ask for them.
import { readOpenType } from '../opentype/file.ts'
import { isOpenType, parse } from '../opentype/fontkit.ts'
import { type PackedOutline, packOutline } from '../outline.ts'
import { textOfName } from '../type1/characters.ts'
import { drawGlyph, measureGlyph } from '../type1/charstring.ts'
import { readType1 } from '../type1/program.ts'

export interface OutlineGlyph {
  /** In ems. */
  width(): number
  outline(): PackedOutline
}

export interface OutlineFont {
  named(name: string): OutlineGlyph | undefined
  showing(text: string): OutlineGlyph | undefined
  /** By the font's own encoding. */
  inSlot(slot: number): OutlineGlyph | undefined
}

/** Where fonts with a symbol character map keep their slots. */
const SYMBOL_CODES = 0xf000

export const readOutlineFont = (bytes: Uint8Array): OutlineFont => (isOpenType(bytes) ? openType(bytes) : type1(bytes))

/** The name of the glyph for each text. A variant, such as `a.sc`, serves only where there is no plain glyph. */
function namesByText(names: Iterable<string>): Map<string, string> {
  const found = new Map<string, string>()
  for (const name of names) {
    const text = textOfName(name)
    const known = found.get(text)
    if (text && (known === undefined || (known.includes('.') && !name.includes('.')))) found.set(text, name)
  }
  return found
}

function type1(bytes: Uint8Array): OutlineFont {
  const program = readType1(bytes)
  let byText: Map<string, string> | undefined
  const named = (name: string | undefined): OutlineGlyph | undefined =>
    name === undefined || !program.charstrings.has(name)
      ? undefined
      : { width: () => measureGlyph(program, name), outline: () => packOutline(drawGlyph(program, name), 1) }
  return {
    named,
    showing(text) {
      byText ??= namesByText(program.charstrings.keys())
      return named(byText.get(text))
    },
    inSlot: (slot) => named(program.encoding[slot]),
  }
}

function idsByName(bytes: Uint8Array): Map<string, number> {
  const { font, metered } = parse(bytes)
  const ids = new Map<string, number>()
  for (let id = font.numGlyphs - 1; id > 0; id--) {
    const name = metered(() => font.getGlyph(id).name)
    if (name) ids.set(name, id)
  }
  return ids
}

function openType(bytes: Uint8Array): OutlineFont {
  const data = readOpenType(bytes)
  let ids: Map<string, number> | undefined
  let byText: Map<string, string> | undefined
  const names = (): Map<string, number> => (ids ??= idsByName(bytes))
  const glyph = (id: number | undefined): OutlineGlyph | undefined =>
    id ? { width: () => data.glyph(id).width / data.info.unitsPerEm, outline: () => data.outline(id) } : undefined
  return {
    named: (name) => glyph(names().get(name)),
    showing(text) {
      const mapped = [...text].length === 1 && data.glyphId(text.codePointAt(0) as number)
      if (mapped) return glyph(mapped)
      byText ??= namesByText(names().keys())
      return glyph(names().get(byText.get(text) ?? ''))
    },
    inSlot: (slot) => glyph(data.glyphId(SYMBOL_CODES + slot) || data.glyphId(slot)),
  }
}
