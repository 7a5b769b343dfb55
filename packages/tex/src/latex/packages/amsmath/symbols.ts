import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Command } from '../../../tex/kernel/meanings.ts'
import { AMSMATH_ALIASES } from '../../../tex/symbols/aliases.ts'
import { fixedLetter, symbolCommands } from '../../format/symbols.ts'

const aliases = symbolCommands(AMSMATH_ALIASES)

/** `\varGamma` and its kin stay italic in every alphabet. */
const slantedCapital = (name: string): Command | undefined =>
  /^var[A-Z]/.test(name) ? fixedLetter('mit', name.slice(3)) : undefined

export const symbols: CommandSet = {
  macros: {
    implies: '\\DOTSB\\;\\Longrightarrow\\;',
    impliedby: '\\DOTSB\\;\\Longleftarrow\\;',
    And: '\\DOTSB\\;\\mathchar"3026\\;',
  },
  table: { find: (name) => slantedCapital(name) ?? aliases.find(name), names: aliases.names },
}

const KERN = '\\mkern-6mu\\mathchoice{\\mkern-3mu}{}{}{}'
const integrals = (count: number): string => `\\DOTSI\\@integrals{${Array(count).fill('\\intop').join(KERN)}}`
const overDots = (text: string): string =>
  `{\\mathop{\\kern0pt#1}\\limits^{\\vbox to-1.4pt{\\kern-2pt\\hbox{\\,\\normalfont${text}}\\vss}}}`

export const classicSymbols: CommandSet = {
  macros: {
    iint: integrals(2),
    iiint: integrals(3),
    iiiint: integrals(4),
    dddot: overDots('...'),
    ddddot: overDots('....'),
  },
}
