// Scripts before a symbol, and the limits of operators.
import {
  type Atom,
  AtomClass,
  type Field,
  hbox,
  kern,
  mathList,
  type Noad,
  points,
  rule,
  Style,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import type { BoxSize } from '../../../tex/kernel/context.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { optionalString } from '../../../tex/lists/arguments.ts'
import { argumentNoads, fieldOf, innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { FIL } from '../../../tex/primitives/spaces.ts'
import { alias, atomOf, boxedNoads, choice } from '../../format/build.ts'

/** Wraps the next argument in the command that `\mathtoolsset` has given for it. */
function format(p: Parser, owner: Token, part: 'sup' | 'sub' | 'arg'): void {
  const wrapper = p.state.value<readonly Token[]>(`prescript-${part}-format`)
  if (wrapper) p.pushTokens([OPEN, ...wrapper, OPEN, ...p.readArgument(owner), CLOSE, CLOSE])
}

/** Scripts set flush right on a phantom of the base. */
export const prescript: Command = mathCommand((p, t) => {
  const scripts = (['sup', 'sub'] as const).map((part) => {
    format(p, t, part)
    return boxedNoads(p, t, superscriptStyle(p.style))
  })
  format(p, t, 'arg')
  const base = argumentNoads(p, t, p.style)
  const drawn = choice((style) => {
    const formulas = scripts.map((noads) =>
      innerFormula(p, noads, style < Style.script ? Style.script : Style.scriptScript),
    )
    const to = Math.max(...formulas.map((formula) => measure(p, hbox([formula])).width))
    const [sup, sub] = formulas.map((formula) => hbox([FIL, formula], { to }))
    const { height, depth } = measure(p, hbox([innerFormula(p, base, style)]))
    return [{ ...atomOf(p, hbox([], { height, depth })), sup, sub }]
  })
  const meant = { ...atomOf(p, undefined), sup: fieldOf(p, scripts[0]), sub: fieldOf(p, scripts[1]) }
  p.appendAtom(AtomClass.op, mathList([]), t.offset)
  p.appendAtom(AtomClass.open, alias([drawn], [meant]), t.offset)
  p.appendAtom(AtomClass.ord, fieldOf(p, base), t.offset)
})

const sizeOf = (p: Parser, noads: readonly Noad[], style: Style): BoxSize =>
  measure(p, hbox([innerFormula(p, noads, style)]))

/** An argument that must be one operator, with any scripts. */
function operatorArgument(p: Parser, owner: Token): Atom {
  const noads = argumentNoads(p, owner, p.style)
  const [first] = noads
  if (noads.length !== 1 || first.type !== 'atom') {
    p.fail('invalid-argument', `${showToken(owner)} needs an operator such as \\sum or \\lim`, owner.offset)
  }
  return first
}

/** Whether an operator has its scripts above and below. */
const hasLimits = ({ class: atomClass, limits }: Atom, style: Style): boolean =>
  atomClass === AtomClass.op && (limits === 'limits' || (limits === 'display' && style < Style.text))

/** An operator as it is meant, drawn in each style as `draw` has it. */
function appendRedrawn(p: Parser, meant: Atom, draw: (style: Style) => Noad[]): void {
  // MathML cannot see through to a function's name, which would give it space.
  const space = meant.nucleus?.type === 'char' ? [] : [kern(points(3), true)]
  p.append(atomOf(p, alias([choice(draw)], [meant, ...space]), meant.class))
}

/** The limits of two operators on one baseline: the operators get one depth, and the limits one height. */
export const adjustLimits: Command = mathCommand((p, t) => {
  const read = (): Atom & { sub: Field } => {
    const operator = operatorArgument(p, t)
    if (p.nextNonSpace().category !== Category.subscript) {
      p.fail('invalid-argument', `${showToken(t)} needs two operators, each with a subscript`, t.offset)
    }
    return { ...operator, sub: mathList(argumentNoads(p, t, subscriptStyle(p.style))) }
  }
  const operators = [read(), read()]
  for (const operator of operators) {
    appendRedrawn(p, operator, (style) => {
      if (!hasLimits(operator, style)) return [operator]
      const depth = Math.max(...operators.map((one) => sizeOf(p, [{ ...one, sub: undefined }], style).depth))
      const height = Math.max(...operators.map(({ sub }) => sizeOf(p, [atomOf(p, sub)], subscriptStyle(style)).height))
      // In LaTeX the first one's strut is an atom, which takes a thin space.
      const strut = operator === operators[0] ? atomOf(p, hbox([], { depth })) : rule(0, 0, depth)
      const nucleus = mathList([{ ...operator, sub: undefined }, strut])
      return [{ ...operator, nucleus, sub: mathList([atomOf(p, operator.sub), rule(0, height, 0)]) }]
    })
  }
})

/** An operator whose limits take no room to its left, to its right, or on either side. */
export const smashOperator: Command = mathCommand((p, t) => {
  const sides = optionalString(p) ?? 'lr'
  const operator = operatorArgument(p, t)
  appendRedrawn(p, operator, (style) => {
    if (!hasLimits(operator, style)) return [operator]
    const bare = sizeOf(p, [{ ...operator, sub: undefined, sup: undefined }], style)
    const overhang = (bare.width - sizeOf(p, [operator], style).width) >> 1
    return [kern(sides.includes('l') ? overhang : 0), operator, kern(sides.includes('r') ? overhang : 0)]
  })
})
