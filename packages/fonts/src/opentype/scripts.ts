/** Arabic to Tibetan and Myanmar (but Thai and Lao), Khmer and Mongolian: their letters join or reorder. */
export const needsComplexShaping = (code: number): boolean =>
  (code >= 0x600 && code < 0xe00) || (code >= 0xf00 && code < 0x10a0) || (code >= 0x1780 && code < 0x18b0)

/** Text with one of these goes to the shaper that reads a font's table of variation sequences. */
export const VARIATION_SELECTOR: RegExp = /[\ufe00-\ufe0f\udb40]/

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
