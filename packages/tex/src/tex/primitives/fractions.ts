import { AtomClass, cramped, type Fraction, mathList, numeratorStyle, type Scaled } from '@noad/core'
import { NULL_DELIMITER } from '../fonts/codes.ts'
import type { CommandSet } from '../kernel/library.ts'
import { type Command, command, mathCommand } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { showToken, type Token } from '../kernel/tokens.ts'
import { scanMaybeBraced } from '../lists/arguments.ts'
import { fieldOf, finishList } from '../lists/math.ts'
import { scanDimension } from '../scan/dimensions.ts'
import { scanOneOf } from '../scan/numbers.ts'
import { scanOpenBrace } from '../scan/values.ts'
import { scanDelimiter } from './math-codes.ts'

type Parts = Partial<Omit<Fraction, 'type' | 'numerator' | 'denominator'>>

/** Makes the list so far a numerator. */
function beginDenominator(p: Parser, parts: Parts): void {
  const { list } = p
  const { thickness, left, right, skew, exact = false, noAxis = false, noRule } = parts
  list.fraction = {
    type: 'fraction',
    numerator: mathList(list.noads),
    thickness,
    left,
    right,
    skew,
    exact,
    noAxis,
    noRule,
  }
  list.noads = []
  list.style = cramped(list.style)
  list.styleIsGuess = true
  for (const resize of p.resizers.splice(list.resizersBefore)) resize()
}

function infix(read: (p: Parser, owner: Token) => Parts): Command {
  return command((p, t) => {
    if (!p.inMath) p.fail('misplaced', `${showToken(t)} is allowed only in math`, t.offset)
    if (p.list.fraction) p.fail('ambiguous-fraction', `${showToken(t)} follows another fraction; add braces`, t.offset)
    beginDenominator(p, read(p, t))
  })
}

function generalized(kind: 'over' | 'atop' | 'above' | 'skewed', delimited: boolean): Command {
  return infix((p, t) => {
    const skew = kind === 'skewed' ? (scanDelimiter(p, t) ?? NULL_DELIMITER) : undefined
    const left = delimited ? (scanDelimiter(p, t) ?? NULL_DELIMITER) : undefined
    const right = delimited ? (scanDelimiter(p, t) ?? NULL_DELIMITER) : undefined
    const options = new Set<string>()
    let thickness: Scaled | undefined = kind === 'over' ? undefined : 0
    while (skew || kind === 'above') {
      const option = scanOneOf(p, ['exact', skew ? 'noaxis' : 'norule'])
      if (!option) break
      options.add(option)
    }
    if (kind === 'above') thickness = scanMaybeBraced(p, t, scanDimension)
    return {
      thickness,
      left,
      right,
      skew,
      exact: options.has('exact'),
      noAxis: options.has('noaxis'),
      noRule: options.has('norule'),
    }
  })
}

export const fractions: CommandSet = {
  name: 'generalized fractions',
  commands: {
    over: generalized('over', false),
    atop: generalized('atop', false),
    above: generalized('above', false),
    overwithdelims: generalized('over', true),
    atopwithdelims: generalized('atop', true),
    abovewithdelims: generalized('above', true),
    Uskewed: generalized('skewed', false),
    Uskewedwithdelims: generalized('skewed', true),
    Ustack: mathCommand((p, t) => {
      const opener = scanOpenBrace(p, t)
      const outer = p.open('math', numeratorStyle(p.style))
      p.list.styleIsGuess = true
      p.runUntil('brace', opener)
      const noads = finishList(p)
      p.close(outer)
      p.appendAtom(AtomClass.ord, fieldOf(p, noads), t.offset)
    }),
  },
}
