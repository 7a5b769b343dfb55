// A text font made of a math font's own alphabets.
import { type Font, type Glyph, POINT, type Scaled, type ShapedGlyph, type TextStyle } from '@noad/core'
import { atSizes } from './cache.ts'
import { withTexLigatures } from './opentype/scripts.ts'
import { styledCode } from './web/characters.ts'

/** Regular, italic, bold and bold italic: each alphabet that may serve, the best first. Then the plain letters do. */
const ALPHABETS: Record<TextStyle['family'], readonly (readonly string[])[]> = {
  roman: [[], ['main'], ['bf'], ['bfit', 'bf']],
  sans: [['sf'], ['sfit', 'sf', 'main'], ['bfsf', 'bf'], ['bfsfit', 'bfsf', 'bfit', 'bf']],
  mono: [['tt'], ['tt'], ['tt'], ['tt']],
}

/** A math font does not say how its italic leans. This is Computer Modern's slant. */
const SLANT = POINT / 4
const SMALL_CAPS = 0.8
/** The accents that stand above a letter. */
const ACCENTED = /^([A-Za-z])([\u0300-\u030c])$/

export function mathLetters(style: TextStyle, math: (size: Scaled) => Font): (size: Scaled) => Font {
  const slants = style.shape === 'italic' || style.shape === 'slanted'
  const alphabets = ALPHABETS[style.family][(style.bold ? 2 : 0) + (slants ? 1 : 0)]
  const typewriter = style.family === 'mono'
  const letters = atSizes((size) => lettersOf(math(size), alphabets, slants && !typewriter, typewriter))
  if (style.shape !== 'smallcaps') return letters
  return atSizes((size) => withSmallCaps(letters(size), letters(Math.max(Math.round(size * SMALL_CAPS), 1))))
}

/** Math fonts have no small capitals, so smaller capitals serve. */
function withSmallCaps(font: Font, small: Font): Font {
  const shapeRun = (run: string, index: number): readonly ShapedGlyph[] => {
    const capitals = run.toUpperCase()
    const isSmall = index % 2 === 1 && Array.from(capitals).every((each) => small.covers(each.codePointAt(0) as number))
    return isSmall ? small.shape(capitals) : font.shape(run)
  }
  return { ...font, shape: (text) => text.split(/(\p{Ll}+)/u).flatMap(shapeRun) }
}

function lettersOf(font: Font, alphabets: readonly string[], slants: boolean, typewriter: boolean): Font {
  const styled = (code: number): number =>
    alphabets.map((alphabet) => styledCode(code, alphabet)).find((other) => other && font.glyph(other)) ?? code
  // Some math fonts have no space, or one without width.
  const space = font.glyph(typewriter ? styled(0x30) : 0x20)?.width || Math.round(font.size / 3)
  const give = (share: number): Scaled => (typewriter ? 0 : Math.round(space / share))
  const dimensions: Record<number, Scaled> = { 1: slants ? SLANT : 0, 2: space, 3: give(2), 4: give(3), 7: give(3) }

  /** The alphabets have no accented letters, so those are put together as a math accent would be. */
  function accented(character: string): ShapedGlyph[] | undefined {
    const code = character.charCodeAt(0)
    const [, letter, mark] = (code > 0x7f && ACCENTED.exec(character.normalize('NFD'))) || []
    if (!letter || (styled(letter.charCodeAt(0)) === letter.charCodeAt(0) && font.covers(code))) return undefined
    const dotless = letter === 'i' ? 0x131 : letter === 'j' ? 0x237 : letter.charCodeAt(0)
    const [base, accent] = [styled(dotless), mark.charCodeAt(0)].map((each) => font.glyph(each))
    if (!base || !accent) return undefined
    const middle = ({ topAccent, width }: Glyph): Scaled => topAccent ?? Math.round(width / 2)
    const yOffset = Math.max(base.height - font.accentBaseHeight, 0)
    return [
      { glyph: accent, kern: 0 - accent.width, xOffset: middle(base) - middle(accent), yOffset },
      { glyph: base, kern: 0, xOffset: 0, yOffset: 0 },
    ]
  }

  function shape(typed: string): ShapedGlyph[] {
    const text = typewriter ? typed : withTexLigatures(typed, (code) => font.covers(code))
    const shaped: (readonly ShapedGlyph[])[] = []
    let run = ''
    for (const character of text) {
      const parts = accented(character)
      if (parts) shaped.push(font.shape(run), parts)
      run = parts ? '' : run + String.fromCodePoint(styled(character.codePointAt(0) as number))
    }
    return [...shaped, font.shape(run)].flat()
  }

  return {
    face: font.face,
    size: font.size,
    hasMathTable: font.hasMathTable,
    accentBaseHeight: font.accentBaseHeight,
    skewChar: font.skewChar,
    dimension: (index) => dimensions[index] ?? font.dimension(index),
    glyph: (code) => font.glyph(styled(code)),
    kern: (left, right) => font.kern(styled(left), styled(right)),
    ligature: (left, right) => font.ligature(styled(left), styled(right)),
    covers: (code) => font.covers(styled(code)) || (code < 0x2000 && accented(String.fromCharCode(code)) !== undefined),
    shape,
    parameters: () => [],
  }
}
