import {
  AtomClass,
  cramped,
  type Delimiter,
  delimiter,
  denominatorStyle,
  type Field,
  type Fraction,
  kern,
  mathList,
  type Noad,
  numeratorStyle,
  Parameter,
  type Scaled,
  Style,
} from '@noad/core'
import { delimiterOf, unicodeFamily } from '../tex/fonts/codes.ts'
import { mathEnvironment, parameterValue } from '../tex/fonts/environment.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { readDelimited } from '../tex/kernel/macros.ts'
import { type Command, mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, OPEN, type Token } from '../tex/kernel/tokens.ts'
import { optionalString, scanWhole } from '../tex/lists/arguments.ts'
import { argumentNoads, fieldOf, groupNoads, mathField } from '../tex/lists/math.ts'
import { radical } from '../tex/primitives/math-atoms.ts'
import { scanDelimiter } from '../tex/primitives/math-codes.ts'
import { settingOf } from '../tex/primitives/math-parameters.ts'
import { FILL } from '../tex/primitives/spaces.ts'
import { scanDimension } from '../tex/scan/dimensions.ts'
import { checkRange, scanInteger } from '../tex/scan/numbers.ts'
import { unpackDelimiter } from '../tex/symbols/classic.ts'
import { alias, atomOf, CHOICE_STYLES, choice, environmentWith, withoutSurround } from './build.ts'
import { sizedDelimiter } from './delimiters.ts'
import { strut } from './spacing.ts'

function scanFraction(p: Parser, t: Token, style: Style, thickness: Scaled | undefined): Fraction {
  const numerator = mathList(argumentNoads(p, t, numeratorStyle(style)))
  const denominator = mathList(argumentNoads(p, t, denominatorStyle(style)))
  return {
    type: 'fraction',
    numerator,
    denominator,
    thickness,
    left: undefined,
    right: undefined,
    skew: undefined,
    exact: false,
    noAxis: false,
  }
}

const grouped = (p: Parser, fraction: Fraction) => mathList([atomOf(p, fraction, AtomClass.inner)])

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
    atomOf(p, grouped(p, fraction)),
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
    mathList([{ type: 'style', style: Style.display }, atomOf(p, grouped(p, { ...fraction, numerator }))]),
    t.offset,
  )
  p.append(kern(-settingOf(p, 'nullDelimiterSpace')))
})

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

function signedRadical(code: number): Command {
  return mathCommand((p, t) => {
    p.appendAtom(AtomClass.ord, radical(delimiter(unicodeFamily(p), code), mathField(p, t, cramped(p.style))), t.offset)
  })
}

export const latexFractions: CommandSet = {
  name: 'fractions and roots',
  commands: {
    frac: mathCommand((p, t) =>
      p.appendAtom(AtomClass.ord, grouped(p, scanFraction(p, t, p.style, undefined)), t.offset),
    ),
    dfrac: mathCommand((p, t) => appendFraction(p, t, { style: Style.display })),
    tfrac: mathCommand((p, t) => appendFraction(p, t, { style: Style.text })),
    binom: binomial(undefined),
    dbinom: binomial(Style.display),
    tbinom: binomial(Style.text),
    genfrac,
    cfrac,
    sqrt: mathCommand((p, t) => {
      const degree = p.readOptional()
      if (degree) appendRoot(p, t, degree)
      else p.appendAtom(AtomClass.ord, radical(rootSign(p), mathField(p, t, cramped(p.style))), t.offset)
    }),
    root: mathCommand((p, t) => appendRoot(p, t, readDelimited(p, t, [commandToken('\\of')]))),
    cuberootsign: signedRadical(0x221b),
    fourthrootsign: signedRadical(0x221c),
    longdivision: signedRadical(0x27cc),
    longdivisionsign: signedRadical(0x27cc),
  },
  macros: {
    cuberoot: '\\sqrt[3]{#1}',
    fourthroot: '\\sqrt[4]{#1}',
    splitfrac: '\\genfrac{}{}{0pt}{1}{\\textstyle#1\\quad\\hfill}{\\textstyle\\hfill\\quad\\mathstrut#2}',
    splitdfrac: '\\genfrac{}{}{0pt}{0}{#1\\quad\\hfill}{\\hfill\\quad\\mathstrut#2}',
    nicefrac: '{{}^{#1}\\mkern-2mu/\\mkern-1mu{}_{#2}}',
    sfrac: '\\nicefrac{#1}{#2}',
  },
}
