// Room for text that no font has. The browser's font is unknown, so the widths are generous guesses.
import type { Paint, Scaled, TextStyle } from '@noad/core'
import type { TextNode } from './nodes.ts'

/** A character with its marks, skin tone, tags and whatever joiners tie to it; or a flag. */
const CLUSTER =
  /\p{RI}\p{RI}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u200c]|\u200d\p{Extended_Pictographic}?)*/gsu
/** What XML does not allow, and other controls. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu
const LEADING_MARK = /^\p{M}/u
const SPACING_MARKS = /\p{Mc}/gu

/** Widths in em; the first that matches counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{Emoji_Presentation}|\p{Extended_Pictographic}|\ufe0f|\u20e3/u, 1.25],
  [/^[\uff61-\uffdc]/u, 0.5],
  [
    /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Bopomofo}\p{sc=Yi}\u3000-\u33ff\ufe10-\ufe6f\uff00-\uffef]/u,
    1,
  ],
  [/^\p{Cf}/u, 0],
  [/^[\s\p{P}]/u, 0.33],
  [/^[\p{sc=Arabic}\p{sc=Syriac}]/u, 0.5],
  [/^\p{S}/u, 0.9],
]
const USUAL_WIDTH = 0.65
const SPACING_MARK_WIDTH = 0.3
const HEIGHT = 0.88
const DEPTH = 0.24

export const clustersOf = (text: string): readonly string[] => text.match(CLUSTER) ?? []

export function reserveRoom(
  raw: string,
  size: Scaled,
  style: TextStyle | undefined,
  paint: Paint | undefined,
): TextNode {
  // A mark with no base gets a blank one, or the browser would show it on a dotted circle.
  const text = (LEADING_MARK.test(raw) ? `\u00a0${raw}` : raw).replace(UNPRINTABLE, '\ufffd')
  let ems = 0
  for (const cluster of clustersOf(text)) {
    ems += WIDTHS.find(([pattern]) => pattern.test(cluster))?.[1] ?? USUAL_WIDTH
    ems += SPACING_MARK_WIDTH * (cluster.match(SPACING_MARKS)?.length ?? 0)
  }
  const [width, height, depth] = [ems, HEIGHT, DEPTH].map((length) => Math.round(length * size))
  return { type: 'text', text, width, height, depth, size, style, paint }
}
