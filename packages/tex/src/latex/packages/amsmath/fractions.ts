import { AtomClass, type Delimiter, kern, mathList, type Noad, Parameter, type Scaled, Style } from '@noad/core'
import { delimiterOf } from '../../../tex/fonts/codes.ts'
import { mathEnvironment, parameterValue } from '../../../tex/fonts/environment.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, type Token } from '../../../tex/kernel/tokens.ts'
import { optionalString, scanWhole } from '../../../tex/lists/arguments.ts'
import { scanDelimiter } from '../../../tex/primitives/math-codes.ts'
import { settingOf } from '../../../tex/primitives/math-parameters.ts'
import { FILL } from '../../../tex/primitives/spaces.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { scanInteger } from '../../../tex/scan/numbers.ts'
import { alias, atomOf, CHOICE_STYLES, choice, environmentWith } from '../../format/build.ts'
import { sizedDelimiter } from '../../format/delimiters.ts'
import { groupedFraction, scanFraction } from '../../format/fractions.ts'
import { strut } from '../../format/spacing.ts'

const exactSize = environmentWith({ delimiterShortfall: 0, delimiterFactor: 1000, nullDelimiterSpace: 0 })

/** Under LuaTeX, amsmath sets a fraction's delimiters beside it, from the text size, as tall as the style's parameter. */
function besideFraction(p: Parser, sign: Delimiter | undefined): Noad {
  const environment = exactSize(mathEnvironment(p))
  const sized = (style: Style) => [
    atomOf(p, sizedDelimiter(p, sign, parameterValue(p, Parameter.fractionDelSize, style), environment)),
  ]
  return atomOf(p, mathList([choice(sized)]))
}

interface Shape {
  /** Absent for none, undefined for the null delimiter. */
  readonly left?: { readonly sign: Delimiter | undefined }
  readonly right?: { readonly sign: Delimiter | undefined }
  readonly thickness?: Scaled
  readonly style?: Style
}

function appendFraction(p: Parser, t: Token, { left, right, thickness, style }: Shape): void {
  const fraction = scanFraction(p, t, style ?? p.style, thickness)
  const head: Noad[] = style === undefined ? [] : [{ type: 'style', style }]
  const back = kern(-settingOf(p, 'nullDelimiterSpace'))
  const drawn = [
    ...head,
    ...(left ? [besideFraction(p, left.sign), back] : []),
    atomOf(p, groupedFraction(p, fraction)),
    ...(right ? [back, besideFraction(p, right.sign)] : []),
  ]
  const meant = [...head, atomOf(p, { ...fraction, left: left?.sign, right: right?.sign }, AtomClass.inner)]
  p.appendAtom(AtomClass.ord, left || right ? alias(drawn, meant) : mathList(drawn), t.offset)
}

function binomial(style: Style | undefined): Command {
  return mathCommand((p, t) => {
    appendFraction(p, t, {
      left: { sign: delimiterOf(p, 0x28) },
      right: { sign: delimiterOf(p, 0x29) },
      thickness: 0,
      style,
    })
  })
}

const genfrac = mathCommand((p, t) => {
  const optional = <T>(scan: (q: Parser) => T): T | undefined => {
    const tokens = p.readArgument(t).filter(({ category }) => category !== Category.space)
    return tokens.length > 0 ? scanWhole(p, t, tokens, scan) : undefined
  }
  const side = (q: Parser) => ({ sign: scanDelimiter(q, t) })
  const [left, right, thickness, level] = [
    optional(side),
    optional(side),
    optional(scanDimension),
    optional(scanInteger),
  ]
  appendFraction(p, t, {
    left,
    right,
    thickness,
    style: level === undefined ? undefined : (CHOICE_STYLES[level] ?? Style.scriptScript),
  })
})

const cfrac = mathCommand((p, t) => {
  const side = optionalString(p)
  const fraction = scanFraction(p, t, Style.display, undefined)
  const numerator = mathList([
    atomOf(p, strut(p)),
    ...(side === 'r' ? [FILL] : []),
    ...fraction.numerator.list,
    ...(side === 'l' ? [FILL] : []),
  ])
  p.appendAtom(
    AtomClass.ord,
    mathList([{ type: 'style', style: Style.display }, atomOf(p, groupedFraction(p, { ...fraction, numerator }))]),
    t.offset,
  )
  p.append(kern(-settingOf(p, 'nullDelimiterSpace')))
})

export const fractions: CommandSet = {
  commands: {
    dfrac: mathCommand((p, t) => appendFraction(p, t, { style: Style.display })),
    tfrac: mathCommand((p, t) => appendFraction(p, t, { style: Style.text })),
    binom: binomial(undefined),
    dbinom: binomial(Style.display),
    tbinom: binomial(Style.text),
    genfrac,
    cfrac,
  },
}
