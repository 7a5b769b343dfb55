// Text that runs in both directions: a horizontal list, nested by the embedding levels of Unicode's algorithm.
import type { Stretch } from './clusters.ts'
import type { HorizontalItem, Text } from './material.ts'
import { lazyPattern } from './pattern.ts'

/** Items in the order of reading. The outermost list runs from left to right, and each inner one against its parent. */
export type Directed = readonly (HorizontalItem | Directed)[]

/** What it takes to set such text. */
export interface Bidi {
  /** Undefined for a list that has nothing from right to left. */
  directions(items: readonly HorizontalItem[]): Directed | undefined
  /** Text of one level, from left to right, in stretches that a font or the browser sets correctly by themselves. */
  stretches(text: Text, rightToLeft: boolean): readonly Stretch[]
}

/** The blocks of the right-to-left scripts, less Arabic's mathematical symbols, and the controls for that direction. */
export const RIGHT_TO_LEFT: RegExp =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1edff}]/u

/** Parts the items of a list when it is spelt. The algorithm passes over it. */
const JOINT = '\u2060'

export const holdsRightToLeft = (item: HorizontalItem): boolean => item.type === 'text' && RIGHT_TO_LEFT.test(item.text)

/** A box or formula is a neutral object. A kern is a no-break space, which keeps the digits of `1\,000` together. */
export function spellItem(item: HorizontalItem): string {
  const { type } = item
  if (type === 'text') return item.text
  if (type === 'space' && item.kind === 'glue') return ' '
  return type === 'space' || type === 'penalty' || type === 'italicCorrection' ? '\u00a0' : '\ufffc'
}

/** Spaces at either end part the text from the math around it, and so stay where they are. So do forced breaks. */
export function nestByLevel(
  items: readonly HorizontalItem[],
  spell: (item: HorizontalItem) => string,
  levelsOf: (text: string) => ArrayLike<number>,
): Directed {
  const texts = items.map(spell)
  const first = texts.findIndex((text) => text.trim())
  const last = texts.findLastIndex((text) => text.trim())
  const levels = levelsOf(texts.slice(first, last + 1).join(JOINT))
  const open: (HorizontalItem | Directed)[][] = [[]]
  const add = (item: HorizontalItem, level: number): void => {
    for (let depth = open.length; depth <= level; depth++) {
      open[depth] = []
      open[depth - 1].push(open[depth])
    }
    open.length = level + 1
    open[level].push(item)
  }
  let at = 0
  for (const [index, item] of items.entries()) {
    const text = texts[index]
    if (index < first || index > last) {
      add(item, 0)
      continue
    }
    if (item.type !== 'text') add(item, item.type === 'penalty' && item.penalty <= -10000 ? 0 : levels[at])
    else {
      for (let from = 0, to = 1; from < text.length; to++) {
        if (to < text.length && levels[at + to] === levels[at + from]) continue
        add({ ...item, text: text.slice(from, to) }, levels[at + from])
        from = to
      }
    }
    at += text.length + 1
  }
  return open[0]
}

/** Makes one text of the words that look alike, for a browser to set and to search. */
export function joinWords(items: readonly HorizontalItem[]): HorizontalItem[] {
  const joined: HorizontalItem[] = []
  for (const item of items) {
    const [word, space] = joined.slice(-2)
    const continues =
      item.type === 'text' &&
      word?.type === 'text' &&
      word.font === item.font &&
      word.paint === item.paint &&
      space?.type === 'space' &&
      space.glue.stretch > 0 &&
      space.glue.width > 0
    if (continues) joined.splice(-2, 2, { ...item, text: `${word.text} ${item.text}` })
    else joined.push(item)
  }
  return joined
}

/** A letter of one of those scripts. */
export const RIGHT_TO_LEFT_LETTER: () => RegExp = lazyPattern(`(?=\\p{L})${RIGHT_TO_LEFT.source}`)

const DEPENDS_ON_BASE = lazyPattern(`^\\P{L}|[^\\p{L}\\p{M}]$|(?!${RIGHT_TO_LEFT.source})\\p{L}`)

/** Right-to-left text for a browser, which takes the line around it to run from left to right. */
export const embedded = (text: string): string => (DEPENDS_ON_BASE().test(text) ? `\u202b${text}\u202c` : text)

const LETTER = lazyPattern('[\\p{L}\\p{M}\\u200e]')

/** The first letter gives the level of all, but for a phrase of the other direction that reaches across items. */
function levelsOfItems(text: string): number[] {
  const kindOf = (character: string): string =>
    /[\d٠-٩۰-۹]/.test(character) ? '0' : RIGHT_TO_LEFT.test(character) ? 'R' : LETTER().test(character) ? 'L' : ' '
  const kinds = text.replace(/./gsu, (each) => (each === JOINT ? '|' : kindOf(each).repeat(each.length)))
  const base = +/^[^L]*R/.test(kinds)
  const raised = kinds.replace(base ? /L([^R]*[L0])?|0[0|]*0/g : /R([^L]*[R0])?/g, (phrase) =>
    phrase.includes('|') ? '^'.repeat(phrase.length) : phrase,
  )
  return Array.from(raised, (kind) => base + +(kind === '^'))
}

/** For fonts that come without the algorithm: the browser sets and orders each text, and we only put texts in order. */
export const BROWSER_BIDI: Bidi = {
  directions: (items) =>
    items.some(holdsRightToLeft) ? nestByLevel(joinWords(items), spellItem, levelsOfItems) : undefined,
  stretches: ({ text, font }, rightToLeft) =>
    // A browser would drop a space at either end.
    [
      rightToLeft || RIGHT_TO_LEFT.test(text)
        ? { text: (rightToLeft ? embedded(text) : text).replace(/^ | $/g, '\u00a0'), font: undefined }
        : { text, font },
    ],
}
