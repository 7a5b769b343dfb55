// What keeps the definitions of one part of a page, such as a comment, from the next.
import type { Handler, Meaning } from '../../../tex/kernel/meanings.ts'
import { showToken } from '../../../tex/kernel/tokens.ts'

type Meanings = ReadonlyMap<string, Meaning | null | undefined>

/** The key of the meanings that the page had at its first sandbox. */
const OUTSIDE = 'meanings outside sandboxes'

/** What looking at one name takes, in tokens read again. */
const NAME_COST = 4

/** Ends every `\begingroup` that is open. */
export const endGroups: Handler = (p, t) => {
  if (!p.list.isOutermost || p.environment)
    p.fail('misplaced', `${showToken(t)} must stand in a formula, outside braces and environments`, t.offset)
  // The first group is the formula's own.
  p.insert('\\@endgroup'.repeat(p.state.level - 1))
}

/** Forgets what has been defined since the first sandbox, even globally. */
export const renewSandbox: Handler = (p) => {
  const { state } = p
  const names = [...state.names()]
  p.spend(NAME_COST * names.length)
  const outside = state.value<Meanings>(OUTSIDE)
  if (!outside) {
    state.assign(OUTSIDE, new Map(names.map((name) => [name, state.meaning(name)])), true)
    return
  }
  for (const name of names) {
    const before = (outside.has(name) ? outside.get(name) : p.setup.library.meaning(name)) ?? null
    if (state.meaning(name) !== before) state.define(name, before, true)
  }
}
