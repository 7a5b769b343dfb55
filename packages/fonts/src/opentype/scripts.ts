import type { RunGlyph } from './data.ts'

/** Arabic to Tibetan and Myanmar (but Thai and Lao), Khmer and Mongolian: their letters join or reorder. */
export const needsComplexShaping = (code: number): boolean =>
  (code >= 0x600 && code < 0xe00) || (code >= 0xf00 && code < 0x10a0) || (code >= 0x1780 && code < 0x18b0)

// Hebrew to Arabic Extended and their presentation forms, without the Arabic digits, which run from left to right.
const RIGHT_TO_LEFT = '[\\u0590-\\u065f\\u066d-\\u06ef\\u06fa-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]'
const RUN = new RegExp(`(${RIGHT_TO_LEFT}(?:[ \\u200c\\u200d]{0,8}${RIGHT_TO_LEFT})*)`)

/** Shapes left-to-right text that may hold right-to-left words, each run in its own direction. */
export const shapeBothDirections = (
  text: string,
  shape: (run: string, rightToLeft: boolean) => RunGlyph[],
): RunGlyph[] => text.split(RUN).flatMap((run, index) => (run ? shape(run, index % 2 === 1) : []))

const TEX_LIGATURES: Record<string, string> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '!`': '¡',
  '?`': '¿',
  ',,': '„',
  '<<': '«',
  '>>': '»',
  '`': '‘',
  "'": '’',
  '"': '”',
}

export const withTexLigatures = (text: string, has: (code: number) => boolean): string =>
  text.replace(/---?|``?|''?|[!?]`|,,|<<|>>|"/g, (typed) =>
    has(TEX_LIGATURES[typed].charCodeAt(0)) ? TEX_LIGATURES[typed] : typed,
  )
