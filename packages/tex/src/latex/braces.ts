// Braces, brackets and arrows that stretch over or under a formula.
import {
  type Alignment,
  AtomClass,
  cramped,
  delimiter,
  type Field,
  type HorizontalItem,
  kern,
  type Leading,
  mathChar,
  mathList,
  type Noad,
  points,
  type Row,
  rule,
  Style,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { unicodeFamily } from '../tex/fonts/codes.ts'
import { familyFont } from '../tex/fonts/environment.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { assignment, type Command, mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import type { Token } from '../tex/kernel/tokens.ts'
import { stringArgument } from '../tex/lists/arguments.ts'
import { argumentNoads, fieldOf, innerFormula, tokenNoads } from '../tex/lists/math.ts'
import { FILL } from '../tex/primitives/spaces.ts'
import { accent } from './accents.ts'
import { alias, atomOf, boxedNoads, styledBox, times } from './build.ts'
import { nameArgument } from './definitions.ts'
import { alignment, CENTER } from './rows.ts'

export const singleCell = (...list: HorizontalItem[]): Row => ({
  type: 'row',
  cells: [{ list, column: CENTER, span: 1 }],
  height: 0,
  depth: 0,
  tag: undefined,
})

export const column = (
  p: Parser,
  rows: Alignment['rows'],
  baseline: Alignment['baseline'],
  leading?: Leading,
): Alignment => alignment(p, rows, { baseline, leading })

/** The brace of plain TeX and mathtools: four tips from cmex, and rules between them. */
function classicBrace(p: Parser, body: readonly Noad[], over: boolean): Alignment {
  const fill = { ...FILL, leader: rule(undefined, familyFont(p, 3, 0)?.glyph(0x7a)?.height, 0, p.paint) }
  const [a, b, c, d] = (over ? [0x7a, 0x7d, 0x7c, 0x7b] : [0x7c, 0x7b, 0x7a, 0x7d]).map((slot) =>
    atomOf(p, mathChar(3, slot, 0)),
  )
  const brace = singleCell(innerFormula(p, [a, fill, b, c, fill, d], Style.text))
  const content = singleCell(innerFormula(p, [atomOf(p, fieldOf(p, body))], Style.display))
  const xHeight = familyFont(p, 2, 0)?.dimension(5) ?? 0
  const [inner, outer] = [kern(times(0.7, xHeight)), kern(times(0.5, xHeight))]
  return over ? column(p, [outer, brace, inner, content], 'bottom') : column(p, [content, inner, brace, outer], 'top')
}

function brace(code: number, over: boolean): Command {
  return mathCommand((p, t) => {
    // mathtools' brackets take a thickness and a height, which the font's glyphs have of their own.
    if (code === 0x23b4 || code === 0x23b5) void (p.readOptional() && p.readOptional())
    const isClassic = p.setup.profile.classic && code >= 0x23de
    const body = isClassic ? boxedNoads(p, t, Style.display) : argumentNoads(p, t, cramped(p.style))
    // The empty atom keeps a single character from being treated as one.
    const base = body.length > 0 ? mathList([atomOf(p, mathList([])), ...body]) : mathList([])
    const marked = atomOf(
      p,
      accent(base, { char: mathChar(unicodeFamily(p), code), fixed: false }, over ? 'top' : 'bottom'),
    )
    const operator = atomOf(
      p,
      isClassic ? alias(classicBrace(p, body, over), [marked]) : mathList([marked]),
      AtomClass.op,
    )
    operator.limits = 'limits'
    p.append(operator)
  })
}

function appendArrow(
  p: Parser,
  code: number,
  over: Field | undefined,
  under: Field | undefined,
  minWidth: number,
): void {
  p.appendAtom(AtomClass.rel, { type: 'arrow', delimiter: delimiter(unicodeFamily(p), code), over, under, minWidth })
}

const label = (p: Parser, noads: readonly Noad[]): Field | undefined =>
  noads.length > 0 ? fieldOf(p, noads) : undefined

export function labelledArrow(
  p: Parser,
  code: number,
  over: readonly Token[],
  under: readonly Token[],
  minWidth = 0,
): void {
  const above = label(p, tokenNoads(p, over, superscriptStyle(p.style)))
  appendArrow(p, code, above, label(p, tokenNoads(p, under, subscriptStyle(p.style))), minWidth)
}

function arrow(code: number): Command {
  return mathCommand(
    (p, t) => {
      const under = label(p, tokenNoads(p, p.readOptional() ?? [], subscriptStyle(p.style)))
      appendArrow(p, code, label(p, argumentNoads(p, t, superscriptStyle(p.style))), under, 0)
    },
    { dots: 'plain' },
  )
}

const ARROWS: Record<string, string> = {
  xrightarrow: '→',
  xleftarrow: '←',
  xleftrightarrow: '↔',
  xRightarrow: '⇒',
  xLeftarrow: '⇐',
  xLeftrightarrow: '⇔',
  xhookleftarrow: '↩',
  xhookrightarrow: '↪',
  xmapsto: '↦',
  xrightharpoondown: '⇁',
  xrightharpoonup: '⇀',
  xleftharpoondown: '↽',
  xleftharpoonup: '↼',
  xrightleftharpoons: '⇌',
  xleftrightharpoons: '⇋',
  xlongequal: '=',
  xtwoheadrightarrow: '↠',
  xtwoheadleftarrow: '↞',
  xtofrom: '⇄',
  xrightleftarrows: '⇄',
  xleftrightarrows: '⇄',
  xlongrightarrow: '→',
  xlongleftarrow: '←',
  xlongleftrightarrow: '↔',
  xLongrightarrow: '⇒',
  xLongleftarrow: '⇐',
  xLongleftrightarrow: '⇔',
}

/** A double arrow as an accent: no font has that as a combining character. */
const overDoubleArrow = mathCommand((p, t) => {
  const base = fieldOf(p, argumentNoads(p, t, cramped(p.style)))
  p.appendAtom(
    AtomClass.ord,
    {
      type: 'extensible',
      kind: 'delimiterOver',
      delimiter: delimiter(unicodeFamily(p), 0x21d2),
      base,
      width: 0,
      align: undefined,
    },
    t.offset,
  )
})

/** A line with a tick at each end. */
function segment(over: boolean): Command {
  return mathCommand((p, t) => {
    const body = argumentNoads(p, t, cramped(p.style))
    const [thickness, reach] = [points(0.4), points(1.7)]
    const tick = rule(thickness, reach + thickness, reach, p.paint)
    const line = singleCell(tick, { ...FILL, leader: rule(undefined, thickness, 0, p.paint) }, tick)
    const content = singleCell(styledBox(p, body))
    const gap = kern(points(0.8))
    const drawn = over ? column(p, [line, gap, content], 'bottom') : column(p, [content, gap, line], 'top')
    p.appendAtom(
      AtomClass.ord,
      alias(drawn, [atomOf(p, { type: 'bar', side: over ? 'over' : 'under', base: mathList(body) })]),
      t.offset,
    )
  })
}

export const braces: CommandSet = {
  name: 'extpfeil',
  commands: {
    overbrace: brace(0x23de, true),
    underbrace: brace(0x23df, false),
    overbracket: brace(0x23b4, true),
    underbracket: brace(0x23b5, false),
    overparen: brace(0x23dc, true),
    underparen: brace(0x23dd, false),
    Overrightarrow: overDoubleArrow,
    overlinesegment: segment(true),
    underlinesegment: segment(false),
    Newextarrow: assignment((p, t) => {
      const name = nameArgument(p, t)
      p.readArgument(t)
      const code = Number(stringArgument(p, t))
      if (!Number.isInteger(code) || code < 0x21 || code > 0x10ffff)
        p.fail('invalid-argument', '\\Newextarrow needs a code point last')
      p.state.define(name, arrow(code), p.global)
    }),
  },
  table: {
    find: (name) => (Object.hasOwn(ARROWS, name) ? arrow(ARROWS[name].charCodeAt(0)) : undefined),
    names: () => Object.keys(ARROWS),
  },
}
