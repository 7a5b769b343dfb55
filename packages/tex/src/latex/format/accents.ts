import {
  type Accent,
  type AccentMark,
  AtomClass,
  cramped,
  DEFAULT_SPACING,
  type Field,
  hbox,
  kern,
  mathChar,
  mathList,
  type Noad,
  Style,
  sizeOf,
} from '@noad/core'
import { classicCode, type MathCode, mathCode, unicodeFamily } from '../../tex/fonts/codes.ts'
import { familyFont, mathEnvironment, skewCharOf } from '../../tex/fonts/environment.ts'
import { type CommandSet, tableOf } from '../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Token } from '../../tex/kernel/tokens.ts'
import { argumentNoads, fieldOf, innerFormula, mathField } from '../../tex/lists/math.ts'
import { measure } from '../../tex/primitives/boxes.ts'
import { accentChar } from '../../tex/primitives/math-atoms.ts'
import { VARIABLE } from '../../tex/symbols/table.ts'
import { alias, atomOf, choice } from './build.ts'
import { type AccentShape, MARKS } from './marks.ts'

const ACCENTS: Record<string, AccentShape> = {
  grave: MARKS['\u0300'],
  acute: MARKS['\u0301'],
  hat: MARKS['\u0302'],
  tilde: MARKS['\u0303'],
  bar: MARKS['\u0304'],
  breve: MARKS['\u0306'],
  dot: MARKS['\u0307'],
  ddot: MARKS['\u0308'],
  mathring: MARKS['\u030a'],
  check: MARKS['\u030c'],
  vec: MARKS['\u20d7'],
  '@doubleacute': MARKS['\u030b'],
  widehat: [0x302, 'wide', 0x362],
  widetilde: [0x303, 'wide', 0x365],
  overleftarrow: [0x20d6, 'wide'],
  overrightarrow: [0x20d7, 'wide'],
  '@dotbelow': MARKS['\u0323'],
  '@cedilla': MARKS['\u0327'],
}

export function accent(base: Field, mark: AccentMark, place: 'top' | 'bottom' | 'overlay'): Accent {
  return {
    type: 'accent',
    base,
    top: place === 'top' ? mark : undefined,
    bottom: place === 'bottom' ? mark : undefined,
    overlay: place === 'overlay' ? mark : undefined,
    fraction: 0,
  }
}

function markCode(p: Parser, [code, kind, classic]: AccentShape, base: Field): MathCode {
  if (!p.setup.profile.classic || !classic)
    return mathCode(kind === 'fixed' ? VARIABLE : 0, mathChar(unicodeFamily(p), code))
  // amsfonts has wider hats and tildes for what is wider than two ems.
  const isWide =
    kind === 'wide' &&
    measure(p, hbox([innerFormula(p, [atomOf(p, base)], Style.text)])).width > 2 * p.textFont.dimension(6)
  return classicCode(isWide ? (code === 0x302 ? 0x55b : 0x55d) : classic, code)
}

export function accentOf(p: Parser, shape: AccentShape, base: Field): Accent {
  const [, kind, classic] = shape
  const fixed = (kind === 'fixed' || kind === 'below' || kind === 'overlay') && !(classic && p.setup.profile.classic)
  const place = kind === 'overlay' ? 'overlay' : kind === 'below' || kind === 'wideBelow' ? 'bottom' : 'top'
  return accent(base, { char: accentChar(p, markCode(p, shape, base)), fixed }, place)
}

/** The narrow accents that were set one directly on another, from the outermost in, and what they stand on. */
const stacks = new WeakMap<
  object,
  { readonly marks: readonly AccentMark[]; readonly base: Field; readonly meant: Accent }
>()

/**
 * TeX skews an accent only over a bare character. So that stacked accents stay above one another, amsmath sets them over
 * a blank of the character's size, widened by twice its skew, and then backs up to set the character itself.
 */
function stackedOver(p: Parser, marks: readonly AccentMark[], base: Field): Noad {
  return choice((style) => {
    const size = measure(p, hbox([innerFormula(p, [atomOf(p, base)], style)]))
    const font = base.type === 'char' ? familyFont(p, base.family, sizeOf(style)) : undefined
    const skewChar = font ? skewCharOf(p, font) : -1
    let skew = font && base.type === 'char' && skewChar >= 0 ? 2 * font.kern(base.code, skewChar) : 0
    // It finds the skew by measuring, and takes any space between ordinary atoms for a part of it.
    if (mathEnvironment(p).spacing !== DEFAULT_SPACING) {
      const empty = atomOf(p, mathList([]))
      skew -= 2 * measure(p, hbox([innerFormula(p, [empty, empty], style)])).width
    }
    let field: Field = mathList([
      atomOf(p, hbox([], { to: size.width, height: size.height, depth: size.depth })),
      kern(skew),
    ])
    for (const mark of marks.toReversed()) field = mathList([atomOf(p, accent(field, mark, 'top'))])
    return [atomOf(p, field), kern(-size.width - skew)]
  })
}

function appendClassic(p: Parser, t: Token, shape: AccentShape): void {
  const noads = argumentNoads(p, t, cramped(p.style))
  const last = noads.at(-1)
  const inner = last?.type === 'atom' && !last.sub && !last.sup ? stacks.get(last) : undefined
  const own = accentOf(p, shape, fieldOf(p, noads))
  const isStacked = inner !== undefined && noads.length === (inner.marks.length > 1 ? 2 : 1)
  const marks = [own.top as AccentMark, ...(isStacked ? inner.marks : [])]
  const base = isStacked ? inner.base : own.base
  const meant = isStacked ? accent(mathList([atomOf(p, inner.meant)]), marks[0], 'top') : own
  if (isStacked) p.appendAtom(AtomClass.ord, alias([stackedOver(p, marks, base)], [atomOf(p, meant)]), t.offset)
  const silent = base.type === 'char' ? mathChar(base.family, base.code, 0) : alias([atomOf(p, base)], [])
  p.appendAtom(AtomClass.ord, isStacked ? silent : own, t.offset)
  stacks.set(p.list.noads.at(-1) as Noad, { marks, base, meant })
}

export function accentCommand(shape: AccentShape): Command {
  return mathCommand((p, t) => {
    const [, kind, classic] = shape
    if (classic && kind === 'fixed' && p.setup.profile.classic) appendClassic(p, t, shape)
    else p.appendAtom(AtomClass.ord, accentOf(p, shape, mathField(p, t, cramped(p.style))), t.offset)
  })
}

/** The name of the math accent that a combining character stands for; of two, the first. */
export const accentNameOf = (mark: string): string | undefined =>
  Object.keys(ACCENTS).find((name) => ACCENTS[name][0] === mark.charCodeAt(0))

export const accents: CommandSet = {
  table: tableOf(ACCENTS, accentCommand),
  macros: {
    skew: '{\\mkern#1mu#2{\\mkern-#1mu#3}}',
    underbar: '\\underline{\\smash[b]{\\text{#1}}}',
    underline: '\\TextOrMath{\\ensuremath{\\@underline{\\hbox{#1}}}}{\\@underline{#1}}',
  },
}
