import { command, expandable, type Handler, type Meaning, nothing } from '../../tex/kernel/meanings.ts'
import { showToken } from '../../tex/kernel/tokens.ts'
import type { Package } from '../package.ts'
import { type Summary, setOf } from './summary.ts'

/** A preamble does without these: its faults stand, and its macros are not checked at its end. */
const OPTIONAL: Readonly<Record<string, Meaning>> = {
  '@recover': command((p) => {
    throw p.preamble?.fault?.error
  }),
  '@endpreamble': command(nothing),
}

/** A preamble may ask for a package that no formula uses. */
const SKIP_OPTIONS = command((p, t) => p.readArgument(t))

/** A package that a bundle has not imported: each of its names fails, and says what to import. */
export function missing(summary: Summary): Package {
  const { name } = summary
  const fail: Handler = (p, t) => {
    const subject = t.name.startsWith('\\@') ? 'This' : showToken(t)
    const advice = `import 'noad/client/${name}' and list it in the option imports`
    p.fail('unsupported-command', `${subject} needs the package ${name}: ${advice}`, p.offsetOf(t))
  }
  // What expands fails wherever it stands, as after \left. Hooks are run instead, and a type of column is asked for its box.
  const plain = expandable(fail, undefined, true)
  const hook = { ...command(fail), readBox: fail }
  const meaningOf = (own: string): Meaning => {
    if (own[0] !== '@') return plain
    return OPTIONAL[own] ?? (own.startsWith('@load@') ? SKIP_OPTIONS : hook)
  }
  const sets = summary.sets.map((set) => setOf(set, meaningOf, () => fail))
  return { ...summary, sets: () => sets, classic: undefined }
}
