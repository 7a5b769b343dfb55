import type { Ligature } from '@noad/core'
import { Damage } from '../errors.ts'
import { LEFT_BOUNDARY, type Metrics } from './metrics.ts'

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

/** Runs a font's lig/kern program over a word, with a boundary at each end. */
export function setWord(metrics: Metrics, slots: readonly number[]): Letter[] {
  const letters: Letter[] = []
  // What is left of the word, from right to left, so that the pair at hand is on top.
  const rest = [RIGHT_BOUNDARY, ...slots.toReversed(), LEFT_BOUNDARY]
  let before = 0
  const pass = (after: number): void => {
    const slot = rest.pop() ?? RIGHT_BOUNDARY
    if (slot < LEFT_BOUNDARY) letters.push({ slot, before, after })
    before = slot === LEFT_BOUNDARY ? after : 0
  }
  for (let steps = STEPS_PER_LETTER * rest.length; rest.length > 0; steps--) {
    if (steps === 0) throw new Damage('its ligature program never ends')
    const [second, left] = rest.length > 1 ? rest.slice(-2) : [undefined, rest[0]]
    const right = second === RIGHT_BOUNDARY ? metrics.rightBoundary : second
    const step = right === undefined ? undefined : metrics.step(left, right)
    if (second === undefined || !step || 'kern' in step) {
      pass(step && 'kern' in step ? step.kern : 0)
      continue
    }
    const { code, keepLeft, keepRight, skip } = ligatureOf(step.operation, step.slot)
    rest.splice(-2, 2, ...(keepRight ? [second] : []), code, ...(keepLeft ? [left] : []))
    for (let i = 0; i < skip; i++) pass(0)
  }
  return letters
}
