import {
  type Accent,
  type AccentMark,
  AtomClass,
  cramped,
  type Field,
  hbox,
  kern,
  mathChar,
  mathList,
  type Noad,
  Style,
  sizeOf,
} from '@noad/core'
import { classicCode, type MathCode, mathCode, unicodeFamily } from '../tex/fonts/codes.ts'
import { familyFont } from '../tex/fonts/environment.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { type Command, mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import type { Token } from '../tex/kernel/tokens.ts'
import { argumentNoads, fieldOf, innerFormula, mathField } from '../tex/lists/math.ts'
import { measure } from '../tex/primitives/boxes.ts'
import { accentChar } from '../tex/primitives/math-atoms.ts'
import { VARIABLE } from '../tex/symbols/lookup.ts'
import { alias, atomOf, choice } from './build.ts'

/** A combining character, how it sits, and its `\mathaccent` value where the TFM fonts have it. */
type Entry = readonly [code: number, kind: 'fixed' | 'wide' | 'below' | 'wideBelow' | 'overlay', classic?: number]

const ACCENTS: Record<string, Entry> = {
  grave: [0x300, 'fixed', 0x7012],
  acute: [0x301, 'fixed', 0x7013],
  hat: [0x302, 'fixed', 0x705e],
  tilde: [0x303, 'fixed', 0x707e],
  bar: [0x304, 'fixed', 0x7016],
  breve: [0x306, 'fixed', 0x7015],
  dot: [0x307, 'fixed', 0x705f],
  ddot: [0x308, 'fixed', 0x707f],
  mathring: [0x30a, 'fixed', 0x7017],
  check: [0x30c, 'fixed', 0x7014],
  vec: [0x20d7, 'fixed', 0x717e],
  ocirc: [0x30a, 'fixed', 0x7017],
  overbar: [0x305, 'fixed'],
  ovhook: [0x309, 'fixed'],
  candra: [0x310, 'fixed'],
  oturnedcomma: [0x312, 'fixed'],
  ocommatopright: [0x315, 'fixed'],
  droang: [0x31a, 'fixed'],
  leftharpoonaccent: [0x20d0, 'fixed'],
  rightharpoonaccent: [0x20d1, 'fixed'],
  vertoverlay: [0x20d2, 'fixed'],
  dddot: [0x20db, 'fixed'],
  ddddot: [0x20dc, 'fixed'],
  annuity: [0x20e7, 'fixed'],
  widebridgeabove: [0x20e9, 'fixed'],
  asteraccent: [0x20f0, 'fixed'],
  '@doubleacute': [0x30b, 'fixed', 0x707d],
  widehat: [0x302, 'wide', 0x362],
  widetilde: [0x303, 'wide', 0x365],
  wideoverbar: [0x305, 'wide'],
  widebreve: [0x306, 'wide'],
  widecheck: [0x30c, 'wide'],
  overleftharpoon: [0x20d0, 'wide'],
  overrightharpoon: [0x20d1, 'wide'],
  overleftarrow: [0x20d6, 'wide'],
  overrightarrow: [0x20d7, 'wide'],
  overleftrightarrow: [0x20e1, 'wide'],
  overgroup: [0x23e0, 'wide'],
  wideparen: [0x23dc, 'wide'],
  threeunderdot: [0x20e8, 'below'],
  '@dotbelow': [0x323, 'below'],
  '@cedilla': [0x327, 'below'],
  wideutilde: [0x330, 'wideBelow'],
  utilde: [0x330, 'wideBelow'],
  mathunderbar: [0x332, 'wideBelow'],
  underleftrightarrow: [0x34d, 'wideBelow'],
  underrightharpoondown: [0x20ec, 'wideBelow'],
  underleftharpoondown: [0x20ed, 'wideBelow'],
  underleftarrow: [0x20ee, 'wideBelow'],
  underrightarrow: [0x20ef, 'wideBelow'],
  undergroup: [0x23e1, 'wideBelow'],
  notaccent: [0x338, 'overlay'],
}

/** The accent that each combining character stands for; of two, the first. */
export const MARK_ACCENTS: Record<string, string> = Object.fromEntries(
  Object.entries(ACCENTS)
    .reverse()
    .map(([name, [code]]) => [String.fromCodePoint(code), name]),
)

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

function markCode(p: Parser, [code, kind, classic]: Entry, base: Field): MathCode {
  if (!p.setup.profile.classic || !classic)
    return mathCode(kind === 'fixed' ? VARIABLE : 0, mathChar(unicodeFamily(p), code))
  // amsfonts has wider hats and tildes for what is wider than two ems.
  const isWide =
    kind === 'wide' &&
    measure(p, hbox([innerFormula(p, [atomOf(p, base)], Style.text)])).width > 2 * p.textFont.dimension(6)
  return classicCode(isWide ? (code === 0x302 ? 0x55b : 0x55d) : classic, code)
}

export function accentOf(p: Parser, name: string, base: Field): Accent {
  const entry = ACCENTS[name]
  const [, kind, classic] = entry
  const fixed = (kind === 'fixed' || kind === 'below' || kind === 'overlay') && !(classic && p.setup.profile.classic)
  const place = kind === 'overlay' ? 'overlay' : kind === 'below' || kind === 'wideBelow' ? 'bottom' : 'top'
  return accent(base, { char: accentChar(p, markCode(p, entry, base)), fixed }, place)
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
    const skew = font && base.type === 'char' && font.skewChar >= 0 ? 2 * font.kern(base.code, font.skewChar) : 0
    let field: Field = mathList([
      atomOf(p, hbox([], { to: size.width, height: size.height, depth: size.depth })),
      kern(skew),
    ])
    for (const mark of marks.toReversed()) field = mathList([atomOf(p, accent(field, mark, 'top'))])
    return [atomOf(p, field), kern(-size.width - skew)]
  })
}

function appendClassic(p: Parser, t: Token, name: string): void {
  const noads = argumentNoads(p, t, cramped(p.style))
  const last = noads.at(-1)
  const inner = last?.type === 'atom' && !last.sub && !last.sup ? stacks.get(last) : undefined
  const own = accentOf(p, name, fieldOf(p, noads))
  const isStacked = inner !== undefined && noads.length === (inner.marks.length > 1 ? 2 : 1)
  const marks = [own.top as AccentMark, ...(isStacked ? inner.marks : [])]
  const base = isStacked ? inner.base : own.base
  const meant = isStacked ? accent(mathList([atomOf(p, inner.meant)]), marks[0], 'top') : own
  if (isStacked) p.appendAtom(AtomClass.ord, alias([stackedOver(p, marks, base)], [atomOf(p, meant)]), t.offset)
  const silent = base.type === 'char' ? mathChar(base.family, base.code, 0) : alias([atomOf(p, base)], [])
  p.appendAtom(AtomClass.ord, isStacked ? silent : own, t.offset)
  stacks.set(p.list.noads.at(-1) as Noad, { marks, base, meant })
}

function accentCommand(name: string): Command {
  return mathCommand((p, t) => {
    const [, kind, classic] = ACCENTS[name]
    if (classic && kind === 'fixed' && p.setup.profile.classic) appendClassic(p, t, name)
    else p.appendAtom(AtomClass.ord, accentOf(p, name, mathField(p, t, cramped(p.style))), t.offset)
  })
}

export const accents: CommandSet = {
  name: 'accents',
  table: {
    find: (name) => (Object.hasOwn(ACCENTS, name) ? accentCommand(name) : undefined),
    names: () => Object.keys(ACCENTS),
  },
  macros: {
    skew: '{\\mkern#1mu#2{\\mkern-#1mu#3}}',
    underbar: '\\underline{\\smash[b]{\\text{#1}}}',
    underline: '\\TextOrMath{\\ensuremath{\\@underline{\\hbox{#1}}}}{\\@underline{#1}}',
  },
}
