// Which font sets each character of a text.
import type { Font } from './font.ts'
import { lazyPattern } from './pattern.ts'

export interface Stretch {
  text: string
  /** Undefined where no font has the text. */
  readonly font: Font | undefined
}

/** A character with its marks, skin tone, tags and whatever joiners tie to it; or a flag. */
const CLUSTER = lazyPattern(
  '\\p{RI}\\p{RI}|.(?:[\\p{M}\\p{Emoji_Modifier}\\u{e0020}-\\u{e007f}\\u200c]|\\u200d\\p{Extended_Pictographic}?)*',
  'gsu',
)

/** Joiners, selectors and controls need no glyph. The selector that asks for an emoji is left for the font to answer. */
const UNSEEN = lazyPattern('(?!\\ufe0f)\\p{DI}|(?<!\\p{Emoji})\\ufe0f', 'gu')

export const clustersOf = (text: string): readonly string[] => text.match(CLUSTER()) ?? []

export function coversAll(font: Font, text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number
    if (!font.covers(code)) return false
    if (code > 0xffff) i++
  }
  return true
}

/** A character and its marks stay in one font: `own`, or the fallback font of any of them that has them all. */
export function splitByFont(
  text: string,
  own: Font | undefined,
  fallback: (code: number) => Font | undefined,
): Stretch[] {
  const stretches: Stretch[] = []
  // What draws nothing goes with the character after it, since a joiner there changes its form.
  let unseen = ''
  for (const cluster of clustersOf(text)) {
    const seen = cluster.replace(UNSEEN(), '')
    unseen += cluster
    if (!seen) continue
    let font = own && coversAll(own, seen) ? own : undefined
    for (const character of seen) {
      const other = font ? undefined : fallback(character.codePointAt(0) as number)
      if (other && coversAll(other, seen)) font = other
    }
    const last = stretches.at(-1)
    if (last && last.font === font) last.text += unseen
    else stretches.push({ text: unseen, font })
    unseen = ''
  }
  return stretches
}
