import { mhchemToTex } from '#mhchem'
import type { CommandSet } from '../kernel/library.ts'
import { type Command, command, expandable } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, CLOSE, commandToken, OPEN, showToken, type Token } from '../kernel/tokens.ts'

/** An argument as it was written: in mhchem a space after a command has a meaning. */
function written(tokens: readonly Token[]): string {
  const spaced = (t: Token, next: Token | undefined): boolean =>
    /^\\[a-zA-Z]+$/.test(t.name) &&
    next !== undefined &&
    (next.category === Category.letter || (t.offset >= 0 && next.offset > t.offset + t.name.length))
  return tokens.map((t, i) => showToken(t) + (spaced(t, tokens[i + 1]) ? ' ' : '')).join('')
}

/** The library's time grows with the square of its input, so a length is charged at that rate. */
const cost = (length: number): number => 20 * length + (length * length) / 20

function mhchem(kind: 'ce' | 'pu'): Command {
  return command((p: Parser, t) => {
    const source = written(p.readArgument(t))
    p.spend(cost(source.length))
    let tex: string
    try {
      tex = mhchemToTex(source, kind)
    } catch (error) {
      // The library throws a pair of a code and a message.
      const reason = Array.isArray(error) ? error[1] : error instanceof Error ? error.message : error
      p.fail('invalid-argument', `\\${kind} cannot read this: ${reason}`, t.offset)
    }
    p.offset = t.offset < 0 ? p.offset : t.offset
    p.insert(`\\ensuremath{\\let\\llap\\mathllap\\let\\rlap\\mathrlap${tex}}`)
  })
}

/** An equilibrium that lies to one side: a long harpoon and a short one. */
const unequal = (over: string, under: string): string =>
  `\\mathrel{\\vcenter{\\offinterlineskip\\hbox to2em{\\hss$${over}$\\hss}\\kern-.32em\\hbox to2em{\\hss$${under}$\\hss}}}`

export const chemistry: CommandSet = {
  name: 'mhchem',
  commands: {
    ce: mhchem('ce'),
    pu: mhchem('pu'),
    '@labelled': expandable((p, t) => {
      const sign = p.readArgument(t)
      const under = p.readOptional() ?? []
      const groups = [p.readArgument(t), under, sign].flatMap((tokens) => [OPEN, ...tokens, CLOSE])
      p.pushTokens([commandToken('\\overunderset'), ...groups])
    }),
  },
  macros: {
    longleftrightarrows: '\\xleftrightarrows{\\quad}',
    longrightleftharpoons: '\\xrightleftharpoons{\\quad}',
    longRightleftharpoons: unequal(
      '\\smash{\\xrightharpoonup{\\quad}}\\vphantom{-}',
      '\\smash{\\leftharpoondown}\\vphantom{-}',
    ),
    longLeftrightharpoons: unequal(
      '\\smash{\\rightharpoonup}\\vphantom{-}',
      '\\smash{\\xleftharpoondown{\\quad}}\\vphantom{-}',
    ),
    xRightleftharpoons: '\\@labelled\\longRightleftharpoons',
    xLeftrightharpoons: '\\@labelled\\longLeftrightharpoons',
    xrightequilibrium: '\\xRightleftharpoons',
    xleftequilibrium: '\\xLeftrightharpoons',
    tripledash: '\\vphantom{-}\\raise.23em\\hbox{\\kern.08em\\@dash\\kern.08em\\@dash\\kern.08em\\@dash\\kern.08em}',
    '@dash': '\\vrule width.153em height.04em depth0pt\\relax',
  },
}
