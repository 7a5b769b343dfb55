// What a real preamble has beside definitions: classes, files, other packages, and statements that are passed over.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Handler } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Preamble } from '../../../tex/kernel/preamble.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import type { Package } from '../../package.ts'
import { audit } from './audit.ts'
import { classes } from './classes.ts'
import { otherPackage } from './other-packages.ts'
import { recover, runForeign } from './recovery.ts'

const inPreamble =
  (run: (p: Parser, preamble: Preamble, t: Token) => void): Handler =>
  (p, t) =>
    run(p, p.preamble ?? p.fail('misplaced', `${t.name} is allowed only in a preamble`, t.offset), t)

const hooks: CommandSet = {
  commands: {
    '@statement': inPreamble(runForeign),
    '@recover': inPreamble(recover),
    '@otherpackage': inPreamble(otherPackage),
    '@endpreamble': inPreamble(audit),
  },
}

export const preamble: Package = { name: 'preamble', knownAs: [], sets: () => [hooks, classes] }
