import { hbox, rule } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { optionalString, stringArgument } from '../../../tex/lists/arguments.ts'
import { innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { checkDimension } from '../../../tex/scan/dimensions.ts'
import { atomOf, choice } from '../../format/build.ts'

/** `\xmathstrut[below]{above}`: a parenthesis's size, and those shares of its total size more. */
export const mathStrut: Command = mathCommand((p, t) => {
  const written = [optionalString(p), stringArgument(p, t)]
  const [below, above] = [written[0] || written[1], written[1]].map((share) =>
    /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(share ?? '')
      ? Number(share)
      : p.fail('invalid-number', '\\xmathstrut needs a number such as 0.1', t.offset),
  )
  const parenthesis = tokenNoads(p, tokenize('('), p.style)
  const sized = choice((style) => {
    const { height, depth } = measure(p, hbox([innerFormula(p, parenthesis, style)]))
    const more = (share: number) => checkDimension(p, Math.round(share * (height + depth)))
    return [atomOf(p, hbox([rule(0, height + more(above), depth + more(below))]))]
  })
  p.append(sized)
})
