// Text is shaped in runs of one direction and one script. The client's build has a stand-in for this file.
import { lazyPattern, RIGHT_TO_LEFT, RIGHT_TO_LEFT_LETTER } from '@noad/core'
import type { FaceData, RunGlyph } from './data.ts'
import { inAttachingOrder, placeLooseMarks } from './marks.ts'

/** A shaper takes a run's script from its first letter, so these must not hide one with rules of its own. */
const PLAIN_WORD = lazyPattern('([\\p{sc=Latn}\\p{sc=Grek}\\p{sc=Cyrl}][\\p{sc=Latn}\\p{sc=Grek}\\p{sc=Cyrl}\\p{M}]*)')
const HEBREW_WORD = lazyPattern('(\\p{sc=Hebr}[\\p{sc=Hebr}\\p{M}\\p{DI}]*)')
const SCRIPTS_WITH_RULES = /[\u0600-\u109f\u1780-\u18af]/

/** Digits run from left to right in Arabic too. */
const FORWARD = `[\\d٠-٩۰-۹]|(?!${RIGHT_TO_LEFT.source})\\p{L}`
const LETTER = `(?=\\p{L})${RIGHT_TO_LEFT.source}`
const HAS_FORWARD = lazyPattern(FORWARD)
const BACKWARD_WORDS = lazyPattern(`(${LETTER}(?:[\\p{M}\\p{DI}]| ?${LETTER})*)`)

/** Whether all of a text is shaped from right to left, with the signs at its ends. */
export const isRightToLeftRun = (text: string): boolean =>
  RIGHT_TO_LEFT.test(text) && RIGHT_TO_LEFT_LETTER().test(text) && !HAS_FORWARD().test(text)

/**
 * `shape` gives the glyphs of a run from left to right. Layout brings each right-to-left word apart; in a longer
 * text, only the words are turned round.
 */
export function shapeRuns(
  data: FaceData,
  text: string,
  shape: (run: string, rightToLeft: boolean) => RunGlyph[],
): RunGlyph[] {
  if (!/[^\0-\u02ff]/.test(text)) return shape(text, false)
  const runs = RIGHT_TO_LEFT.test(text) && !isRightToLeftRun(text) ? text.split(BACKWARD_WORDS()) : [text]
  return runs.flatMap((typed) => {
    const rightToLeft = isRightToLeftRun(typed)
    const shown = rightToLeft ? inAttachingOrder(typed) : typed
    const parts = SCRIPTS_WITH_RULES.test(shown) ? shown.split((rightToLeft ? HEBREW_WORD : PLAIN_WORD)()) : [shown]
    return (rightToLeft ? parts.reverse() : parts).flatMap((part) => {
      // fontkit hides a joiner behind the space, which a font may lack.
      const run = part ? shape(part, rightToLeft).filter(({ id }) => id !== 0) : []
      placeLooseMarks(data, part, run, rightToLeft)
      return run
    })
  })
}
