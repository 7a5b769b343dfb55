import { Damage } from '../errors.ts'
import { outlineCommands, type PackedOutline, packOutline } from '../outline.ts'
import { textOfName } from '../type1/characters.ts'
import { alikeTo, type Encoding } from './encoding.ts'
import { type OutlineFont, type OutlineGlyph, readOutlineFont } from './glyphs.ts'
import type { Metrics } from './metrics.ts'

const FIX_WORD = 2 ** 20
const SHARED = /[!#-&(-;=?-[\]a-z]/
const SLOTS = [...Array(256).keys()]
const LATIN = SLOTS.filter((slot) => /[A-Za-z]/.test(String.fromCharCode(slot)))
const NEARLY_ALL = 0.95
const NON_JOINER = '\u200c'
const SMALL_I = 105
const SMALL_M = 109
/** In ems: how far the width of a glyph may be from that in its own TFM file. */
const TOLERANCE = 0.005

/** The letters that a ligature is made of. */
export const lettersOf = (text: string): string =>
  text === 'ẞ' ? 'SS' : text.replace(/[ﬀ-ﬆĲĳ]/g, (ligature) => ligature.normalize('NFKC'))

/**
 * Draws a TFM font's slots with a Type 1 or OpenType font. A slot takes the glyph of its name or else of its character.
 * Where the encoding is not known, it takes the glyph that the outline font has in the same slot.
 */
export function readOutlines(
  bytes: Uint8Array,
  metrics: Metrics,
  name: string,
  encoding: Encoding | undefined,
): (slot: number) => PackedOutline {
  const font = readOutlineFont(bytes)
  const fits = (glyph: OutlineGlyph | undefined, slot: number): boolean =>
    glyph !== undefined && Math.abs(glyph.width() - widthOf(metrics, slot)) < TOLERANCE
  // A TFM font that calls its scheme an encoding is one of several that share their outlines.
  const isReencoded = /^(?!.*standard).*(encoding|autoenc|companion)/i.test(metrics.codingScheme)
  const ownFits = (slot: number): boolean => !metrics.character(slot) || fits(font.inSlot(slot), slot)
  // One width may agree by chance, and in a typewriter all do. So the outlines must have nearly all the font's slots, or
  // else its Latin alphabet, for what all Latin encodings share.
  let trusted: RegExp | undefined
  const findTrusted = (): RegExp => {
    const slots = SLOTS.filter((slot) => metrics.character(slot))
    if (slots.filter(ownFits).length >= NEARLY_ALL * slots.length) return /./s
    return LATIN.every((slot) => metrics.character(slot) && ownFits(slot)) ? SHARED : /(?!)/
  }
  const agrees = (slot: number): boolean => {
    trusted ??= findTrusted()
    return trusted.test(String.fromCharCode(slot)) && ownFits(slot)
  }
  let isNative: boolean | undefined

  const choose = (slot: number): OutlineGlyph | undefined => {
    if (encoding && encoding.origin !== 'knuth') return encodedGlyph(font, encoding, slot)
    const own = font.inSlot(slot)
    if (!encoding) return !isReencoded || agrees(slot) ? own : undefined
    // The AMS's Cyrillic fonts, among others, claim an encoding of Knuth's that they do not have. Outlines that have
    // the TFM file's width in every slot were made for it, unless all the widths are one.
    isNative ??=
      widthOf(metrics, SMALL_I) !== widthOf(metrics, SMALL_M) && encoding.texts.every((_, each) => ownFits(each))
    return isNative ? own : (encodedGlyph(font, encoding, slot) ?? own)
  }

  return (slot) => {
    const text = encoding?.texts[slot] ?? ''
    const outline = choose(slot)?.outline() ?? spelledOut(font, lettersOf(text), widthOf(metrics, slot))
    const { height = 0, depth = 0 } = metrics.character(slot) ?? {}
    if (outline || (height === 0 && depth === 0) || text === NON_JOINER) return outline ?? packOutline([], 1)
    const held = encoding?.names[slot] ? `/${encoding.names[slot]}` : text
    const detail = encoding ? held && ` (${held})` : "; if TeX's map file names an .enc file, give it as `encoding`"
    throw new Damage(`it has no glyph for slot ${slot} of ${name}${detail}`)
  }
}

/** In ems. */
const widthOf = (metrics: Metrics, slot: number): number => (metrics.character(slot)?.width ?? 0) / FIX_WORD

function encodedGlyph(font: OutlineFont, { names, texts }: Encoding, slot: number): OutlineGlyph | undefined {
  const name = names[slot]
  const named = name ? font.named(name) : undefined
  const text = texts[slot] || textOfName(name ?? '')
  // An .enc file that asks for `a.sc` is not served by `a`; a second copy or a near twin is.
  const [base, suffix] = name?.split('.') ?? []
  const isVariant = suffix !== undefined && !/^(dup|alt|ts1)$/.test(suffix) && textOfName(base) === text
  if (named || !text || isVariant) return named
  return font.showing(text) ?? alikeTo(text).map(font.showing).find(Boolean)
}

/** A ligature that the outlines lack, from its letters, as a virtual font makes it. They are spread over its width. */
function spelledOut(font: OutlineFont, letters: string, width: number): PackedOutline | undefined {
  const glyphs = Array.from(letters, (letter) => font.showing(letter))
  if (glyphs.length < 2 || !glyphs.every((glyph) => glyph !== undefined)) return undefined
  const kern = (width - glyphs.reduce((sum, glyph) => sum + glyph.width(), 0)) / (glyphs.length - 1)
  let pen = 0
  const commands = glyphs.flatMap((glyph) => {
    const left = pen * 1000
    pen += glyph.width() + kern
    return outlineCommands(glyph.outline()).map(({ command, args }) => ({
      command,
      args: args.map((value, i) => (i % 2 ? value : value + left)),
    }))
  })
  return packOutline(commands, 1000)
}
