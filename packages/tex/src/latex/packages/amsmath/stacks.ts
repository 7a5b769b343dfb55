// Setting things over, under and beside a symbol.

import {
  type Atom,
  AtomClass,
  DEFAULT_SPACING,
  glue,
  hbox,
  kern,
  mathList,
  type Noad,
  POINT,
  Style,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { familyFont, mathEnvironment } from '../../../tex/fonts/environment.ts'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { type CommandSet, tableOf } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { argumentNoads, innerFormula, mathArgument, tokenNoads } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { accentCommand } from '../../format/accents.ts'
import { alias, atomOf, environmentWith, withoutSurround } from '../../format/build.ts'
import type { AccentShape } from '../../format/marks.ts'
import { NO_CENTERING } from '../../format/operators.ts'

/** An accented OpenType letter gets its italic correction only if something follows it. */
function widensIfFollowed(p: Parser, noad: Noad | undefined): boolean {
  if (noad?.type !== 'atom' || noad.sup || noad.sub || noad.nucleus?.type !== 'accent') return false
  const { base } = noad.nucleus
  const glyph = base.type === 'char' ? familyFont(p, base.family, 0)?.glyph(base.code) : undefined
  return glyph?.font.hasMathTable === true && glyph.italic > 0
}

const withProbes = environmentWith({ thinMuSkip: glue(0), medMuSkip: glue(-POINT), thickMuSkip: glue(POINT) })

/** How much wider a list gets between empty atoms, when the space at operations is negative and that at relations positive. */
function measuredWeight(p: Parser, noads: readonly Noad[]): number {
  const width = (list: readonly Noad[]): number => {
    const formula = innerFormula(p, list, Style.text)
    return measure(p, hbox([{ ...formula, environment: withProbes(formula.environment) }])).width
  }
  const empty = atomOf(p, mathList([]))
  return width([empty, ...noads, empty]) - width(noads)
}

/** The class that amsmath finds for a list, from the space that it takes between ordinary atoms. */
function outwardClass(p: Parser, noads: readonly Noad[]): AtomClass {
  const atoms = noads.filter((noad) => noad.type === 'atom')
  const weight = (end?: Atom): number => (end?.class === AtomClass.rel ? 1 : end?.class === AtomClass.bin ? -1 : 0)
  // With TeX's own table of spaces, the ends of the list tell what measuring would.
  const sum =
    mathEnvironment(p).spacing === DEFAULT_SPACING
      ? weight(atoms[0]) + weight(atoms.at(-1)) || Number(widensIfFollowed(p, noads.at(-1)))
      : measuredWeight(p, noads)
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

const ACCENTS: Record<string, AccentShape> = {
  dddot: [0x20db, 'fixed'],
  ddddot: [0x20dc, 'fixed'],
  overleftrightarrow: [0x20e1, 'wide'],
  underleftrightarrow: [0x34d, 'wideBelow'],
  underleftarrow: [0x20ee, 'wideBelow'],
  underrightarrow: [0x20ef, 'wideBelow'],
}

export const stacks: CommandSet = {
  commands: {
    overset: stacker(true, false),
    underset: stacker(false, true),
    overunderset: stacker(true, true),
    sideset,
    '@nolimits': (p) => {
      const last = p.list.noads.at(-1)
      if (last?.type === 'atom') last.limits = 'nolimits'
    },
  },
  table: tableOf(ACCENTS, accentCommand),
}
