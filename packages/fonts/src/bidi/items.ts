// What the items of a horizontal list are to the bidirectional algorithm.
import { type HorizontalItem, lazyPattern, type Nucleus, spellItem } from '@noad/core'

/** How many boxes deep we look for text. */
const DEEPEST = 8

/** A mark takes the direction of what it follows, and so should the script of `CO$_2$` or `\textsuperscript`. */
const MARK = '\u0300'

/** A box or formula that is only text in a frame or with a line, as of `\underline`, counts as its first letter. */
export function spell(item: HorizontalItem): string {
  if (item.type === 'text') return item.text
  if (item.type === 'textAccent') return item.base.text
  if (item.type === 'fontChar' && item.unicode > 0) return String.fromCodePoint(item.unicode)
  const first = item.type === 'formula' ? item.list[0] : undefined
  if (first?.type === 'atom' && (first.sub || first.sup) && isEmpty(first.nucleus)) return MARK
  return firstLetter(item, DEEPEST) ?? spellItem(item)
}

const isEmpty = (nucleus: Nucleus | undefined): boolean =>
  nucleus === undefined || (nucleus.type === 'list' && nucleus.list.length === 0)

function firstLetter(part: HorizontalItem | Nucleus | undefined, depth: number): string | undefined {
  if (depth === 0) return undefined
  switch (part?.type) {
    case 'text':
      return firstLetterOf(part.text)
    case 'hbox':
      for (const item of part.phantom ? [] : part.list) {
        const letter = firstLetter(item, depth - 1)
        if (letter) return letter
      }
      return undefined
    case 'enclosure':
      return firstLetter(part.content, depth - 1)
    case 'bar':
      return firstLetter(part.base, depth - 1)
    case 'formula':
    case 'list': {
      const only = part.list.length === 1 ? part.list[0] : undefined
      return only?.type === 'atom' && !only.sub && !only.sup ? firstLetter(only.nucleus, depth - 1) : undefined
    }
    default:
      return undefined
  }
}

/** ASCII is answered without Unicode's tables, which take time to load. */
const firstLetterOf = (text: string): string | undefined =>
  (/^[ -~]*$/.test(text) ? /[a-z]/i : LETTER()).exec(text)?.[0]

const LETTER = lazyPattern('\\p{L}')

/** The letters that join the one after them, with their marks: all of Arabic's but those that only join backwards. */
const JOINS_NEXT = lazyPattern('(?![ءآأؤإاةدذرزوٱ-ٷڈ-ڙۀۃ-ۋۍۏےۓەۮۯݙ-ݛݫݬݱݳݴݸݹ])(?=\\p{L})\\p{scx=Arabic}\\p{M}{0,8}$')
const JOINS_PREVIOUS = lazyPattern('^(?![ءٴ])(?=\\p{L})\\p{scx=Arabic}')

/** An Arabic word stays joined where its colour or font changes. */
export function joinedAcross(items: readonly HorizontalItem[]): HorizontalItem[] {
  const joins = (before: HorizontalItem | undefined, after: HorizontalItem | undefined): boolean =>
    before?.type === 'text' &&
    after?.type === 'text' &&
    JOINS_PREVIOUS().test(after.text) &&
    JOINS_NEXT().test(before.text)
  const neighbour = (index: number, step: number): HorizontalItem | undefined =>
    items[index + (items[index + step]?.type === 'italicCorrection' ? 2 * step : step)]
  return items.map((item, index) => {
    if (item.type !== 'text') return item
    const before = joins(neighbour(index, -1), item) ? '\u200d' : ''
    const after = joins(item, neighbour(index, 1)) ? '\u200d' : ''
    return before || after ? { ...item, text: before + item.text + after } : item
  })
}

/** Computer Modern's text takes its braces and angles from the math fonts, where each is two or one from its mirror. */
const MIRROR_SLOTS: Record<string, number> = { '{': 1, '}': -1, '<': 2, '>': -2 }

export function mirroredSign(item: HorizontalItem): HorizontalItem {
  if (item.type !== 'fontChar' || item.font.face.kind !== 'tfm') return item
  const step = item.unicode < 128 ? MIRROR_SLOTS[String.fromCharCode(item.unicode)] : undefined
  return step ? { ...item, code: item.code + step } : item
}
