// Noads built by hand, in New Computer Modern.
import { AtomClass, atom, BASE_SIZE, createEnvironment, hbox, mathChar, mathList, Style } from '@noad/core'
import { loadFontSet } from '@noad/fonts'
import { draw } from '../src/index.ts'

export const fonts = loadFontSet({})
export const classicFonts = loadFontSet({ font: 'computer-modern' })
export const ROMAN = { family: 'roman', bold: false, shape: 'upright' }
export const RED = { color: 'red', href: undefined, embolden: false }

const inThreeSizes = (load) => fonts.mathSizes(BASE_SIZE).map(load)
export const mathFonts = inThreeSizes((size, level) => fonts.unicodeMath(size, level))
export const classicFamilies = [
  inThreeSizes((size) => classicFonts.text(ROMAN, size)),
  ...['letters', 'symbols', 'largeSymbols'].map((name) => inThreeSizes((size) => classicFonts.symbolFont(name, size))),
]
export const environment = createEnvironment([mathFonts])

export const char = (symbol) => mathChar(0, symbol.codePointAt(0))
export const sign = (symbol) => {
  const code = symbol.codePointAt(0)
  return { family: 0, code, largeFamily: 0, largeCode: 0, unicode: code }
}
export const ord = (nucleus, more) => ({ ...atom(AtomClass.ord, nucleus), ...more })

const CLASSES = { '+': AtomClass.bin, '=': AtomClass.rel }
export const noads = (source) => [...source].map((symbol) => atom(CLASSES[symbol] ?? AtomClass.ord, char(symbol)))
export const field = (source) => mathList(noads(source))

export function text(words, paint) {
  return { type: 'text', text: words, font: fonts.text(ROMAN, BASE_SIZE), style: ROMAN, paint }
}

export const tag = (words) => ({ content: hbox([text(words)]), id: words })

export function formula(list, { display = false, environment: own = environment } = {}) {
  return { type: 'formula', list, style: display ? Style.display : Style.text, environment: own, surround: !display }
}

export function equation(list, options = {}) {
  return { formula: formula(list, options), display: options.display ?? false, tag: options.tag, lines: options.lines }
}

export const drawn = (list, options) => draw(equation(list, options))

export function fraction(numerator, denominator, more) {
  const plain = {
    thickness: undefined,
    left: undefined,
    right: undefined,
    skew: undefined,
    exact: false,
    noAxis: false,
  }
  return ord({ type: 'fraction', numerator, denominator, ...plain, ...more }, { class: AtomClass.inner })
}

export function fenced(left, list, right) {
  const fence = (delimiter) => ({ delimiter, height: 0, depth: 0, axis: false, noAxis: false, exact: false })
  return ord({ type: 'fenced', fences: [fence(left), fence(right)], lists: [list] }, { class: AtomClass.inner })
}

/** A row of an alignment from pairs of a math list and its alignment. */
export function row(cells, rowTag) {
  const cell = ([source, align]) => ({
    list: [formula(noads(source))],
    column: { align, before: [], after: [] },
    span: 1,
  })
  return { type: 'row', cells: cells.map(cell), height: 0, depth: 0, tag: rowTag }
}

export function alignment(rows, more) {
  const leading = { baselineSkip: 15 * 65536, lineSkip: 0, lineSkipLimit: 0 }
  return { type: 'alignment', rows, gaps: [0], baseline: 'bottom', leading, fill: undefined, offset: 0, ...more }
}
