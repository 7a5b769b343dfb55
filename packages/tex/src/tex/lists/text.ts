// Horizontal lists: text, its spaces, and the math inside it.
import {
  type Font,
  type Formula,
  type Glue,
  glue,
  type HorizontalItem,
  type Noad,
  Style,
  type SymbolFontName,
  scale,
  skip,
  type Text,
} from '@noad/core'
import { mathEnvironment } from '../fonts/environment.ts'
import type { List } from '../kernel/list.ts'
import type { Terminator } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import type { Attributes } from '../kernel/state.ts'
import { Category, CLOSE, isDirectionCode, OPEN, type Token } from '../kernel/tokens.ts'
import { takeDirection } from '../primitives/math-direction.ts'
import { finishList, runArgument } from './math.ts'
import { betweenWords, trimSurrounds } from './surround.ts'

/** LaTeX's `\sfcode`s under `\nonfrenchspacing`; 0 leaves the space factor as it is. */
const SPACE_FACTORS: Record<string, number> = {
  '.': 3000,
  '?': 3000,
  '!': 3000,
  ':': 2000,
  ';': 1500,
  ',': 1250,
  ')': 0,
  "'": 0,
  ']': 0,
  '’': 0,
  '”': 0,
}

/** Where OT1 fonts keep the accents of letters that they lack whole. */
const ACCENT_SLOTS: Record<string, number> = {
  '\u0300': 18,
  '\u0301': 19,
  '\u030c': 20,
  '\u0306': 21,
  '\u0304': 22,
  '\u030a': 23,
  '\u0302': 94,
  '\u0307': 95,
  '\u030b': 125,
  '\u0303': 126,
  '\u0308': 127,
}

const textRun = ({ textStyle, paint }: Attributes, font: Font, text: string): Text => ({
  type: 'text',
  text,
  font,
  style: textStyle,
  paint,
})

function appendAccented(p: Parser, font: Font, character: string): boolean {
  const [base, mark, more] = character.normalize('NFD')
  const usual = mark === '\u0327' && 'cs'.includes(base) ? 24 : ACCENT_SLOTS[mark]
  const slot = usual && font.encoding ? font.encoding.slotHolding(mark) : usual
  const letter = base === 'i' ? 'ı' : base === 'j' ? 'ȷ' : base
  if (slot === undefined || more || !font.covers(letter.codePointAt(0) as number)) return false
  const accent = { type: 'fontChar', font, code: slot, unicode: mark.charCodeAt(0), paint: p.paint } as const
  p.list.items.push({ type: 'textAccent', accent, base: textRun(p.attributes, font, letter) })
  return true
}

/** The signs that OT1 fonts lack and LaTeX takes from the math fonts. */
const BORROWED: Record<string, readonly [SymbolFontName, number]> = {
  '{': ['symbols', 0x66],
  '}': ['symbols', 0x67],
  '\\': ['symbols', 0x6e],
  '|': ['symbols', 0x6a],
  '‖': ['symbols', 0x6b],
  '§': ['symbols', 0x78],
  '†': ['symbols', 0x79],
  '‡': ['symbols', 0x7a],
  '¶': ['symbols', 0x7b],
  '•': ['symbols', 0x0f],
  '·': ['symbols', 0x01],
  '<': ['letters', 0x3c],
  '>': ['letters', 0x3e],
}

function appendBorrowed(p: Parser, character: string): boolean {
  const [name, code] = BORROWED[character] ?? []
  const font = name && p.setup.fonts.symbolFont(name, p.textFont.size)
  if (font) p.list.items.push({ type: 'fontChar', font, code, unicode: character.charCodeAt(0), paint: p.paint })
  return font !== undefined
}

/** Appends one character, which may carry combining marks. */
export function appendText(p: Parser, character: string): void {
  const { list, attributes, textFont: font } = p
  const { items } = list
  const code = character.codePointAt(0) as number
  const factor = SPACE_FACTORS[character] ?? (character !== character.toLowerCase() ? 999 : 1000)
  if (factor !== 0) list.spaceFactor = factor > 1000 && list.spaceFactor < 1000 ? 1000 : factor
  const isLacking = font.face.kind === 'tfm' && (character.length > 1 || !font.covers(code))
  if (isLacking && (appendAccented(p, font, character) || appendBorrowed(p, character))) return
  const last = items.at(-1)
  if (last?.type === 'text' && last.font === font && last.paint === attributes.paint) {
    items[items.length - 1] = textRun(attributes, font, last.text + character)
  } else items.push(textRun(attributes, font, character))
}

/** The glue between words at a space factor (The TeXbook, chapter 12). */
export function interwordGlue(font: Font, factor = 1000): Glue {
  const width = font.dimension(2) + (factor >= 2000 ? font.dimension(7) : 0)
  return glue(width, scale(font.dimension(3), factor, 1000), scale(font.dimension(4), 1000, factor))
}

export function appendSpace(p: Parser, code = 0x20): void {
  const { list } = p
  if (list.mode === 'vertical' && list.items.length === 0) return
  if (isDirectionCode(code)) appendText(p, String.fromCodePoint(code))
  else list.items.push(betweenWords(p, skip(interwordGlue(p.textFont, list.spaceFactor))))
}

/** Starts `$…$`, in which no family or alphabet is chosen yet. */
export function openFormula(p: Parser, style: Style): List {
  const outer = p.open('math', style)
  const { family, alphabet } = p.attributes
  if (family >= 0 || alphabet) p.change({ family: -1, alphabet: undefined })
  takeDirection(p)
  return outer
}

export function closeFormula(p: Parser, outer: List, style: Formula['style'], surround: boolean): Formula {
  const list: Noad[] = finishList(p)
  const formula: Formula = { type: 'formula', list, style, environment: mathEnvironment(p), surround }
  p.close(outer)
  return formula
}

export function pushEveryMath(p: Parser, display: boolean): void {
  const tokens = p.state.value<readonly Token[]>(display ? 'everydisplay' : 'everymath')
  if (tokens) p.pushTokens(tokens)
}

/** Math inside text, up to its `$` or its `\Ustopmath`. */
export function appendInlineMath(p: Parser, opener: Token, style: Style): void {
  const display = style === Style.display
  const start = p.offset
  const outer = openFormula(p, style)
  pushEveryMath(p, display)
  const expected: Terminator = display ? 'stopDisplay' : 'stopMath'
  const found = p.run()
  const isClosed = found === 'shift' ? !display || p.expanded().category === Category.mathShift : found === expected
  if (!isClosed) p.mismatch(opener, start)
  outer.items.push(closeFormula(p, outer, style, !display))
  outer.spaceFactor = 1000
}

/** Runs a math command that stands in text as a formula of its own. */
export function mathInText(p: Parser, run: () => void): void {
  const outer = openFormula(p, Style.text)
  run()
  outer.items.push(closeFormula(p, outer, Style.text, false))
  outer.spaceFactor = 1000
}

/** The rest of a braced group as a horizontal list. */
export function groupItems(p: Parser, opener: Token, changes?: Partial<Attributes>): HorizontalItem[] {
  const outer = p.open('text', Style.text)
  if (changes) p.change(changes)
  p.runUntil('brace', opener)
  const { items } = p.list
  p.close(outer)
  return trimSurrounds(p, items)
}

export function tokenItems(p: Parser, tokens: readonly Token[], changes?: Partial<Attributes>): HorizontalItem[] {
  p.back(CLOSE)
  p.pushTokens(tokens)
  return groupItems(p, OPEN, changes)
}

export function textArgument(p: Parser, owner: Token, changes?: Partial<Attributes>): HorizontalItem[] {
  const outer = p.open('text', Style.text)
  runArgument(p, owner, changes)
  const { items } = p.list
  p.close(outer)
  return trimSurrounds(p, items)
}

/** The rest of the current math list as a formula of its own, leaving what ends it to be read again. */
export function restOfList(p: Parser, style: Formula['style'], changes?: Partial<Attributes>): Formula {
  const outer = p.open('math', p.style)
  p.list.isCell = outer.isCell || outer.isOutermost
  if (changes) p.change(changes)
  p.run()
  p.back(p.ending as Token)
  return closeFormula(p, outer, style, false)
}
