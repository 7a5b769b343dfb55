import { AtomClass, delimiter, hbox, kern, mathChar, mathList, Style } from '@noad/core'
import { mhchemParser } from 'mhchemparser'
import { unicodeFamily } from '../../../tex/fonts/codes.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { argumentNoads, innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { GIVE } from '../../../tex/primitives/spaces.ts'
import { alias, atomOf, styledBox, times } from '../../format/build.ts'
import type { Package } from '../../package.ts'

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

function translated(kind: 'ce' | 'pu'): Command {
  return command((p: Parser, t) => {
    const source = written(p.readArgument(t))
    p.spend(cost(source.length))
    let tex: string
    try {
      tex = mhchemParser.toTex(source, kind)
    } catch (error) {
      // The library throws a pair of a code and a message.
      const reason = Array.isArray(error) ? error[1] : error instanceof Error ? error.message : error
      p.fail('invalid-argument', `\\${kind} cannot read this: ${reason}`, t.offset)
    }
    p.offset = p.offsetOf(t)
    p.insert(`\\ensuremath{\\let\\llap\\mathllap\\let\\rlap\\mathrlap${tex}}`)
  })
}

const [RIGHT_HARPOON, LEFT_HARPOON] = [0x21c0, 0x21bd]

/** An equilibrium that lies to one side: a harpoon as long as its labels, and a short one back. */
function unequal(toRight: boolean): Command {
  return mathCommand((p, t) => {
    const labels = [tokenNoads(p, p.readOptional() ?? [], Style.script), argumentNoads(p, t, Style.script)]
    const [sub, sup] = labels.map((noads) => (noads.length > 0 ? mathList(noads) : undefined))
    const em = p.textFont.dimension(6)
    const widths = labels.map((noads) => measure(p, hbox([innerFormula(p, noads, Style.script)])).width)
    const width = Math.max(times(1.3, em), ...widths) + times(0.7, em)
    const harpoon = (code: number, minWidth: number, shift: number) => {
      const arrow = {
        type: 'arrow',
        delimiter: delimiter(unicodeFamily(p), code),
        over: undefined,
        under: undefined,
        minWidth,
      } as const
      return hbox([GIVE, styledBox(p, [atomOf(p, arrow)]), GIVE], { to: width, shift })
    }
    const apart = times(0.09, em)
    const pair = [
      harpoon(RIGHT_HARPOON, toRight ? width : 0, -apart),
      kern(-width),
      harpoon(LEFT_HARPOON, toRight ? 0 : width, apart),
    ]
    const sign = alias(hbox(pair), [atomOf(p, mathChar(0, 0x21cc), AtomClass.rel)])
    p.appendAtom(AtomClass.rel, mathList([{ ...atomOf(p, sign, AtomClass.op), sub, sup, limits: 'limits' }]), t.offset)
  })
}

const chemistry: CommandSet = {
  commands: {
    ce: translated('ce'),
    pu: translated('pu'),
    xRightleftharpoons: unequal(true),
    xLeftrightharpoons: unequal(false),
    xrightequilibrium: unequal(true),
    xleftequilibrium: unequal(false),
  },
  macros: {
    longleftrightarrows: '\\xleftrightarrows{\\hspace{1.3em}}',
    longrightleftharpoons: '\\xrightleftharpoons{\\hspace{1.3em}}',
    longRightleftharpoons: '\\xRightleftharpoons{}',
    longLeftrightharpoons: '\\xLeftrightharpoons{}',
    tripledash: '\\vphantom{-}\\raise.23em\\hbox{\\kern.08em\\@dash\\kern.08em\\@dash\\kern.08em\\@dash\\kern.08em}',
    '@dash': '\\vrule width.153em height.04em depth0pt\\relax',
  },
}

export const mhchem: Package = { name: 'mhchem', sets: () => [chemistry] }
