import type { Ligature } from '@noad/core'
import { Damage } from '../errors.ts'
import { LEFT_BOUNDARY, type Metrics, type PairStep } from './metrics.ts'

/** TeX's operation code is 4 × the glyphs passed over, + 2 if the left one stays, + 1 if the right one does. */
export const ligatureOf = (operation: number, slot: number): Ligature => ({
  code: slot,
  keepLeft: (operation & 2) !== 0,
  keepRight: (operation & 1) !== 0,
  skip: operation >> 2,
})

/** A slot, and the kerns on either side of it as fix words. Only a word's first letter has one before it. */
export interface Letter {
  readonly slot: number
  readonly before: number
  readonly after: number
}

const RIGHT_BOUNDARY = 257
/** Real programs take a step or two for a letter; one that goes on and on never ends. */
const STEPS_PER_LETTER = 64

function stepOf(metrics: Metrics, left: number, right: number): PairStep | undefined {
  const slot = right === RIGHT_BOUNDARY ? metrics.rightBoundary : right
  return slot === undefined ? undefined : metrics.step(left, slot)
}

function withLigatures(metrics: Metrics, slots: readonly number[]): number[] {
  const done: number[] = []
  // What is left of the word, from right to left, so that the pair at hand is on top.
  const rest = [RIGHT_BOUNDARY, ...slots.toReversed(), LEFT_BOUNDARY]
  const pass = (): void => {
    const slot = rest.pop() ?? RIGHT_BOUNDARY
    if (slot < LEFT_BOUNDARY) done.push(slot)
  }
  for (let steps = STEPS_PER_LETTER * rest.length; rest.length > 0; steps--) {
    if (steps === 0) throw new Damage('its ligature program never ends')
    const [left, right] = [rest[rest.length - 1], rest[rest.length - 2]]
    const step = rest.length > 1 ? stepOf(metrics, left, right) : undefined
    if (!step || 'kern' in step) {
      pass()
      continue
    }
    const { code, keepLeft, keepRight, skip } = ligatureOf(step.operation, step.slot)
    rest.splice(-2, 2, ...(keepRight ? [right] : []), code, ...(keepLeft ? [left] : []))
    for (let i = 0; i < skip; i++) pass()
  }
  return done
}

/**
 * Runs a font's lig/kern program over a word, with a boundary at each end. Unlike TeX, LuaTeX makes all the ligatures
 * before it kerns, so a letter is kerned against the ligature that follows it and not against that one's first letter.
 */
export function setWord(metrics: Metrics, slots: readonly number[]): Letter[] {
  const kern = (left: number, right: number): number => {
    const step = stepOf(metrics, left, right)
    return step && 'kern' in step ? step.kern : 0
  }
  return withLigatures(metrics, slots).map((slot, i, word) => ({
    slot,
    before: i === 0 ? kern(LEFT_BOUNDARY, slot) : 0,
    after: kern(slot, word[i + 1] ?? RIGHT_BOUNDARY),
  }))
}
