import {
  AtomClass,
  cramped,
  type Delimiter,
  delimiter,
  type Field,
  mathChar,
  mathList,
  type Noad,
  Style,
} from '@noad/core'
import { mathCode, unicodeFamily } from '../../tex/fonts/codes.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { readDelimited } from '../../tex/kernel/macros.ts'
import { mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, type Token } from '../../tex/kernel/tokens.ts'
import { scanWhole } from '../../tex/lists/arguments.ts'
import { characterAtom } from '../../tex/lists/characters.ts'
import { argumentNoads, fieldOf, groupNoads, mathField } from '../../tex/lists/math.ts'
import { radical } from '../../tex/primitives/math-atoms.ts'
import { checkRange, scanInteger } from '../../tex/scan/numbers.ts'
import { unpackDelimiter } from '../../tex/symbols/classic.ts'
import { alias, atomOf, styledBox, withoutSurround } from './build.ts'

const rootSign = (p: Parser): Delimiter =>
  p.setup.profile.classic ? unpackDelimiter(0x270370, 0x221a) : delimiter(0, 0x221a)

/** A degree may start with `\leftroot` and `\uproot`, which move it by a number of mu. */
function appendRoot(p: Parser, t: Token, written: Token[]): void {
  const moves = { left: 0, up: 0 }
  p.back(CLOSE)
  p.pushTokens(written)
  for (let next = p.nextNonSpace(); ; next = p.nextNonSpace()) {
    const side = next.name === '\\leftroot' ? 'left' : next.name === '\\uproot' ? 'up' : undefined
    if (!side) {
      p.back(next)
      break
    }
    moves[side] = checkRange(p, scanWhole(p, next, p.readArgument(next), scanInteger), 'shift', 255, -255)
  }
  const { classic } = p.setup.profile
  const field = (read: () => Noad[]): Field => fieldOf(p, classic ? withoutSurround(p, read) : read())
  const degree = field(() => groupNoads(p, OPEN, Style.scriptScript))
  const radicand = field(() => argumentNoads(p, t, cramped(p.style)))
  const isClassic = classic || moves.left !== 0 || moves.up !== 0
  p.appendAtom(
    AtomClass.ord,
    mathList([atomOf(p, radical(rootSign(p), radicand, degree, isClassic ? moves : undefined))]),
    t.offset,
  )
}

/** A font's radical sign hangs from the baseline. Alone, it is centred on the axis, as classic LaTeX has it. */
const surd = mathCommand((p, t) => {
  const sign = [characterAtom(p, mathCode(AtomClass.ord, mathChar(unicodeFamily(p), 0x221a)), t.offset)]
  p.appendAtom(AtomClass.ord, alias([atomOf(p, { type: 'vcenter', box: styledBox(p, sign) })], sign), t.offset)
})

export const roots: CommandSet = {
  commands: {
    surd,
    sqrt: mathCommand((p, t) => {
      const degree = p.readOptional()
      if (degree) appendRoot(p, t, degree)
      else p.appendAtom(AtomClass.ord, radical(rootSign(p), mathField(p, t, cramped(p.style))), t.offset)
    }),
    root: mathCommand((p, t) => appendRoot(p, t, readDelimited(p, t, [commandToken('\\of')]))),
  },
}
