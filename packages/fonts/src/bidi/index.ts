// Text in both directions, ordered by Unicode's algorithm and shaped in a set's fonts.
import {
  type Bidi,
  clustersOf,
  type Directed,
  embedded,
  type FontSet,
  type HorizontalItem,
  holdsRightToLeft,
  joinWords,
  lazyPattern,
  nestByLevel,
  RIGHT_TO_LEFT,
  RIGHT_TO_LEFT_LETTER,
  type Stretch,
  splitByFont,
  type Text,
} from '@noad/core'
import { isRightToLeftRun } from '../opentype/runs.ts'
import { levelsOf, mirrored } from './algorithm.ts'
import { joinedAcross, mirroredSign, spell } from './items.ts'

const CONTROLS = lazyPattern('\\p{Bidi_Control}', 'gu')
const NEUTRALS = lazyPattern('^[\\s\\p{P}\\p{S}]+$')
/** A word, what TeX's ligatures make one sign of, or any other character with its marks. */
const WORDS_AND_SIGNS = lazyPattern(
  `\\u200d?(?=\\p{L})(?:(?![٠-٩۰-۹])${RIGHT_TO_LEFT.source}[\\p{M}\\p{DI}]*)+|---?|\`\`|''|<<|>>|.\\p{M}*`,
  'gsu',
)

export function createBidi(fallback: FontSet['fallback']): Bidi {
  const split = (text: string, { font }: Text): Stretch[] =>
    font.page ? [{ text, font: undefined }] : splitByFont(text, font, (code) => fallback(code, font.size, 0))
  // Text in the page's font is fitted word by word, and its spaces stay glue.
  const needsBrowser = (item: HorizontalItem): boolean =>
    item.type === 'text' &&
    !item.font.page &&
    split(item.text, item).some(({ text, font }) => !font && RIGHT_TO_LEFT.test(text))

  return {
    directions(items) {
      if (!items.some(items.length > 1 ? readsRightToLeft : holdsRightToLeft)) return undefined
      const joined = joinedAcross(items)
      return withMirroredSigns(
        nestByLevel(joined.some(needsBrowser) ? joinWords(joined) : joined, spell, levelsOf),
        false,
      )
    },
    stretches(item, rightToLeft) {
      const stretches = split(item.text.replace(CONTROLS(), ''), item)
      return rightToLeft ? withPhrases(stretches).reverse().flatMap(backwards) : stretches.flatMap(forwards)
    },
  }
}

const readsRightToLeft = (item: HorizontalItem): boolean => item.type !== 'space' && RIGHT_TO_LEFT.test(spell(item))

const isList = (part: HorizontalItem | Directed): part is Directed => Array.isArray(part)

const withMirroredSigns = (list: Directed, rightToLeft: boolean): Directed =>
  list.map((part) => (isList(part) ? withMirroredSigns(part, !rightToLeft) : rightToLeft ? mirroredSign(part) : part))

/** Words that no font has keep the spaces and signs between them, so that a reader can search for the phrase. */
function withPhrases(stretches: readonly Stretch[]): Stretch[] {
  const result: Stretch[] = []
  let word = -1
  for (const stretch of stretches) {
    if (stretch.font) {
      if (!NEUTRALS().test(stretch.text)) word = -1
      result.push(stretch)
    } else if (word < 0) word = result.push(stretch) - 1
    else for (const { text } of [...result.splice(word + 1), stretch]) result[word].text += text
  }
  return result
}

/** A font turns a word round by itself, and a browser a whole phrase. The rest is turned sign by sign. */
function backwards({ text, font }: Stretch): Stretch[] {
  if (!font && isRightToLeftRun(text)) return [{ text: embedded(text), font }]
  const parts = font ? (text.match(WORDS_AND_SIGNS()) ?? []) : clustersOf(text)
  return parts.toReversed().map((part) => ({ text: mirrored(part, (code) => font?.covers(code) ?? true), font }))
}

/** Right-to-left letters come here only by an override. Set one by one, they are not turned round. */
const forwards = ({ text, font }: Stretch): Stretch[] =>
  (RIGHT_TO_LEFT_LETTER().test(text) ? clustersOf(text) : [text]).map((part) => ({ text: part, font }))
