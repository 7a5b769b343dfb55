// Several references as one phrase: "(1) to (3), (5) and (7)".
import type { Phrase, Target } from '../../format/references.ts'

const toPhrase = (target: Target): Phrase => ({ parts: target.known ? ['(', target, ')'] : [target], target })
const words = (text: string): Phrase => ({ parts: [text] })

export const toRange = ([first, last]: readonly Target[]): Phrase[] => [
  toPhrase(first),
  words(' to\u00a0'),
  toPhrase(last),
]

/** A number's counts, as `[3, 1, 2]` for 3.1b, and what is written between them. A tag in words or math has none. */
interface Rank {
  readonly counts: readonly number[]
  readonly shape: string
}

function rankOf({ number: [item, ...rest] }: Target): Rank | undefined {
  const text = item?.type === 'text' && rest.length === 0 ? item.text : ''
  if (!/\d[a-z]?$/.test(text)) return undefined
  const counts = (text.match(/\d+|[a-z]$/g) ?? []).map((count) => Number.parseInt(count, /\d/.test(count) ? 10 : 36))
  return { counts, shape: text.replace(/\d+/g, '0').replace(/[a-z]$/, 'a') }
}

function compare(a: Rank | undefined, b: Rank | undefined): number {
  if (!a || !b) return Number(!a) - Number(!b)
  const [aStart, bStart] = [a, b].map(({ shape }) => shape.slice(0, shape.indexOf('0')))
  if (aStart !== bStart) return aStart < bStart ? -1 : 1
  const at = a.counts.findIndex((count, index) => count !== b.counts[index])
  return at < 0 ? a.counts.length - b.counts.length : a.counts[at] - (b.counts[at] ?? -1)
}

const follows = (a: Rank | undefined, b: Rank | undefined): boolean =>
  a !== undefined &&
  a.shape === b?.shape &&
  a.counts.every((count, index) => b.counts[index] === count + Number(index === a.counts.length - 1))

/** Sorts the numbers, and makes a range of three or more that follow each other. */
export function toList(targets: readonly Target[]): Phrase[] {
  const ranked = targets.map((target) => ({ target, rank: rankOf(target) })).sort((a, b) => compare(a.rank, b.rank))
  const runs: Target[][] = []
  ranked.forEach(({ target, rank }, index) => {
    if (follows(ranked[index - 1]?.rank, rank)) runs[runs.length - 1].push(target)
    else runs.push([target])
  })
  const items = runs.flatMap((run) =>
    run.length > 2 ? [toRange([run[0], run[run.length - 1]])] : run.map((target) => [toPhrase(target)]),
  )
  return items.flatMap((item, index) =>
    index === 0 ? item : [words(index === items.length - 1 ? ' and\u00a0' : ', '), ...item],
  )
}
