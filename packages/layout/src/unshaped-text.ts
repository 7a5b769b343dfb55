// Room for text that no font has. The browser's font is unknown, so the widths are generous guesses.
import { clustersOf, lazyPattern, type Paint, type Scaled, type TextStyle } from '@noad/core'
import type { TextNode } from './nodes.ts'

/** What XML does not allow, and other controls. */
const UNPRINTABLE = lazyPattern('[\\p{Cc}\\p{Cs}\\ufffe\\uffff]', 'gu')
const LEADING_MARK = lazyPattern('^\\p{M}')
const SPACING_MARKS = lazyPattern('\\p{Mc}', 'gu')

/** Widths in em; the first that matches counts. */
const WIDTHS: readonly (readonly [() => RegExp, number])[] = [
  [lazyPattern('\\p{Emoji_Presentation}|\\p{Extended_Pictographic}|\\ufe0f|\\u20e3'), 1.25],
  [lazyPattern('^[\\uff61-\\uffdc]'), 0.5],
  [
    lazyPattern(
      '^[\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Hangul}\\p{scx=Bopomofo}\\p{sc=Yi}\\u3000-\\u33ff\\ufe10-\\ufe6f\\uff00-\\uffef]',
    ),
    1,
  ],
  [lazyPattern('^\\p{Cf}'), 0],
  [lazyPattern('^[\\s\\p{P}]'), 0.33],
  [lazyPattern('^[\\p{sc=Arabic}\\p{sc=Hebrew}\\p{sc=Syriac}]'), 0.5],
  [lazyPattern('^\\p{S}'), 0.9],
]
const USUAL_WIDTH = 0.65
const SPACING_MARK_WIDTH = 0.3
const HEIGHT = 0.88
const DEPTH = 0.24

export function reserveRoom(
  raw: string,
  size: Scaled,
  style: TextStyle | undefined,
  paint: Paint | undefined,
): TextNode {
  // A mark with no base gets a blank one, or the browser would show it on a dotted circle.
  const text = (LEADING_MARK().test(raw) ? `\u00a0${raw}` : raw).replace(UNPRINTABLE(), '\ufffd')
  let ems = 0
  for (const cluster of clustersOf(text)) {
    ems += WIDTHS.find(([pattern]) => pattern().test(cluster))?.[1] ?? USUAL_WIDTH
    ems += SPACING_MARK_WIDTH * (cluster.match(SPACING_MARKS())?.length ?? 0)
  }
  const [width, height, depth] = [ems, HEIGHT, DEPTH].map((length) => Math.round(length * size))
  return { type: 'text', text, width, height, depth, size, style, paint }
}
