import {
  type Atom,
  AtomClass,
  hbox,
  kern,
  mathChar,
  mathList,
  type Noad,
  Style,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { ALPHABETS } from '../tex/fonts/alphabets.ts'
import { mathCode } from '../tex/fonts/codes.ts'
import { familyFont } from '../tex/fonts/environment.ts'
import { tokenize } from '../tex/kernel/lexer.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { readDelimited } from '../tex/kernel/macros.ts'
import { type Command, mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, type Token } from '../tex/kernel/tokens.ts'
import { argumentNoads, fieldOf, innerFormula, mathArgument, tokenNoads } from '../tex/lists/math.ts'
import { measure } from '../tex/primitives/boxes.ts'
import { FIL } from '../tex/primitives/spaces.ts'
import { alias, atomOf, boxedNoads, choice, withoutSurround } from './build.ts'

/** In an operator's name these are text: class, family and slot. */
const NAME_CODES: Record<string, readonly [number, number, number]> = {
  "'": [0, 0, 0x27],
  '*': [0, 0, 0x2a],
  '.': [6, 1, 0x3a],
  '-': [0, 0, 0x2d],
  '/': [0, 0, 0x2f],
  ':': [6, 0, 0x3a],
}

const NO_CENTERING = kern(0)

function appendOperator(p: Parser, t: Token, name: readonly Token[], takesLimits: boolean): void {
  p.state.beginGroup()
  p.change({ alphabet: ALPHABETS.textRoman, family: -1 })
  if (name.some(({ category }) => category !== Category.letter)) {
    for (const [character, [mathClass, family, slot]] of Object.entries(NAME_CODES)) {
      const code = character.charCodeAt(0)
      p.state.assign(`mathcode ${code}`, mathCode(mathClass, mathChar(family, slot, code)), false)
    }
  }
  const noads = tokenNoads(p, name, p.style)
  p.state.endGroup()
  noads.unshift(NO_CENTERING)
  p.appendAtom(AtomClass.op, mathList(noads), t.offset)
  if (takesLimits) return
  ;(p.list.noads.at(-1) as Atom).limits = 'nolimits'
  // amsmath lets no \limits move the scripts of a function name.
  const next = p.nextNonSpace()
  if (next.name !== '\\limits') p.back(next)
}

const FUNCTIONS =
  `arccos arcsin arctan arctg arcctg arg ch cos cosec cosh cot cotg coth csc ctg cth deg dim exp hom ker lg ln
log sec sh sin sinh tan tanh tg th`.split(/\s/)

const WITH_LIMITS: Record<string, string> = {
  det: 'det',
  gcd: 'gcd',
  inf: 'inf',
  lim: 'lim',
  max: 'max',
  min: 'min',
  Pr: 'Pr',
  sup: 'sup',
  plim: 'plim',
  liminf: 'lim\\,inf',
  limsup: 'lim\\,sup',
  injlim: 'inj\\,lim',
  projlim: 'proj\\,lim',
  argmax: 'arg\\,max',
  argmin: 'arg\\,min',
}

function namedOperator(name: string): Command | undefined {
  const takesLimits = Object.hasOwn(WITH_LIMITS, name)
  if (!takesLimits && !FUNCTIONS.includes(name)) return undefined
  const tokens = tokenize(takesLimits ? WITH_LIMITS[name] : name)
  return mathCommand((p, t) => appendOperator(p, t, tokens, takesLimits))
}

/** An accented OpenType letter gets its italic correction only if something follows it. */
function widensIfFollowed(p: Parser, noad: Noad | undefined): boolean {
  if (noad?.type !== 'atom' || noad.sup || noad.sub || noad.nucleus?.type !== 'accent') return false
  const { base } = noad.nucleus
  const glyph = base.type === 'char' ? familyFont(p, base.family, 0)?.glyph(base.code) : undefined
  return glyph?.font.hasMathTable === true && glyph.italic > 0
}

/** The class that amsmath finds for a list, from the space that it takes between ordinary atoms. */
function outwardClass(p: Parser, noads: readonly Noad[]): AtomClass {
  const atoms = noads.filter((noad) => noad.type === 'atom')
  const weight = (end?: Atom): number => (end?.class === AtomClass.rel ? 1 : end?.class === AtomClass.bin ? -1 : 0)
  const sum = weight(atoms[0]) + weight(atoms.at(-1))
  if (sum === 0 && widensIfFollowed(p, noads.at(-1))) return AtomClass.rel
  return sum > 0 ? AtomClass.rel : sum < 0 ? AtomClass.bin : AtomClass.ord
}

function stacker(over: boolean, under: boolean): Command {
  return mathCommand((p, t) => {
    const sup = over ? mathArgument(p, t, superscriptStyle(p.style)) : undefined
    const sub = under ? mathArgument(p, t, subscriptStyle(p.style)) : undefined
    const base = argumentNoads(p, t, p.style)
    const operator = {
      ...atomOf(p, mathList([NO_CENTERING, ...base]), AtomClass.op),
      sup,
      sub,
      limits: 'limits' as const,
    }
    p.appendAtom(outwardClass(p, base), mathList([operator]), t.offset)
  })
}

/** amsmath's `\sideset`: the limits stay centred on the operator, not on it and its side scripts. */
const sideset = mathCommand((p, t) => {
  const [before, after, sign] = [p.readArgument(t), p.readArgument(t), p.readArgument(t)]
  const display = (tokens: readonly Token[]) => withoutSurround(p, () => tokenNoads(p, tokens, Style.display))
  const boxed = (noads: readonly Noad[]) => hbox([innerFormula(p, noads, Style.display)])
  const bare = measure(p, boxed(display(sign)))
  const leftNoads = display([...tokenize('{}'), ...before])
  const rightNoads = display([...sign, ...tokenize('\\@nolimits'), ...after])
  const blank = hbox([], { height: bare.height, depth: bare.depth })
  const left = boxed([{ ...(leftNoads[0] as Atom), nucleus: blank }, ...leftNoads.slice(1)])
  const right = boxed(rightNoads)
  const offset = measure(p, left).width - measure(p, right).width + bare.width
  p.appendAtom(AtomClass.ord, alias(hbox([], { to: offset }), []), t.offset)
  p.appendAtom(
    AtomClass.op,
    alias([kern(-offset), atomOf(p, left), atomOf(p, right)], [...leftNoads, ...rightNoads]),
    t.offset,
  )
})

/** mathtools' `\prescript`: scripts set flush right on a phantom of the base. */
const prescript = mathCommand((p, t) => {
  const scripts = [boxedNoads(p, t, superscriptStyle(p.style)), boxedNoads(p, t, superscriptStyle(p.style))]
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
  p.appendAtom(AtomClass.ord, mathList(base), t.offset)
})

export const operators: CommandSet = {
  name: 'amsopn',
  commands: {
    operatorname: mathCommand((p, t) => {
      const takesLimits = p.accept('*')
      appendOperator(p, t, p.readArgument(t), takesLimits)
    }),
    overset: stacker(true, false),
    underset: stacker(false, true),
    overunderset: stacker(true, true),
    sideset,
    prescript,
    '@nolimits': (p) => {
      const last = p.list.noads.at(-1)
      if (last?.type === 'atom') last.limits = 'nolimits'
    },
    buildrel: mathCommand((p, t) => {
      const over = readDelimited(p, t, [commandToken('\\over')])
      p.pushTokens([...tokenize('\\@buildrel{'), ...over, CLOSE])
    }),
  },
  macros: {
    operatornamewithlimits: '\\operatorname*{#1}',
    stackrel: '\\relax\\mathrel{\\mathop{#2}\\limits^{#1}}',
    stackbin: '\\mathbin{\\mathop{#2}\\limits^{#1}}',
    '@buildrel': '\\mathrel{\\mathop{\\kern0pt#2}\\limits^{#1}}',
    varlimsup: '\\mathop{\\overline{\\mathmbox{\\mathrm{lim}}}}',
    varliminf: '\\mathop{\\@underline{\\vrule depth.2pt width0pt\\mathmbox{\\mathrm{lim}}}}',
    varinjlim: '\\mathop{\\underrightarrow{\\mathrm{lim}}}',
    varprojlim: '\\mathop{\\underleftarrow{\\mathrm{lim}}}',
    bmod: '\\nonscript\\mskip-\\medmuskip\\mkern5mu\\mathbin{\\mathrm{mod}}\\penalty900\\mkern5mu\\nonscript\\mskip-\\medmuskip',
    pod: '\\allowbreak\\@ifdisplay{\\mkern18mu}{\\mkern8mu}(#1)',
    pmod: '\\pod{\\mathrm{mod}\\mkern6mu#1}',
    mod: '\\allowbreak\\@ifdisplay{\\mkern18mu}{\\mkern12mu}\\mathrm{mod}\\,\\,',
    smallint: '\\mathop{\\textstyle\\int}\\limits',
    idotsint:
      '\\@integrals{\\intop\\mathchoice{\\@cdots}{\\@spaceddots{1.5mu}}{\\@spaceddots{1mu}}{\\@spaceddots{1mu}}\\intop}',
    '@spaceddots': '{\\cdotp}\\mkern#1{\\cdotp}\\mkern#1{\\cdotp}',
    '@integrals':
      '\\@ifnextchar\\limits{\\mkern-7mu\\mathchoice{\\mkern-2mu}{}{}{}\\mathop{\\mkern7mu\\mathchoice{\\mkern2mu}{}{}{}#1}}{#1\\nolimits}',
  },
  table: { find: namedOperator, names: () => [...FUNCTIONS, ...Object.keys(WITH_LIMITS)] },
}
