// What Noad has in the place of a font that LaTeX knows by family, series and shape.
import { ALPHABETS, type Alphabet } from '../../../tex/fonts/alphabets.ts'

export interface FontName {
  readonly encoding: string
  readonly family: string
  readonly series: string
  readonly shape: string
}

type Name = keyof typeof ALPHABETS

/** The families of each kind, and its alphabets: upright, bold, italic, and bold italic. */
const KINDS: readonly (readonly [RegExp, readonly Name[]])[] = [
  [/rsfs|rsfso|scr|calligra/i, ['scr']],
  [/^(pzc|qzc|eus|cmsy|lmsy|cmbrs|zplm|ztmcm|txsy|pxsy|ntxsy)|cal|mathc/i, ['cal', 'bfcal']],
  [/^(euf|y(frak|goth|swab))|frak/i, ['frak', 'bffrak']],
  [/^(msb|ds(rom|ss)|[tp]xsyb|fplmbb)|bb|-ds/i, ['bb']],
  [/^(cmss|lmss|phv|qhv|cmbr|pag|\\sfdefault)|sans/i, ['textSans', 'bfsfup', 'sfit', 'bfsfit']],
  [/^(cmtt|lmtt|pcr|qcr|txtt|\\ttdefault)|mono/i, ['textMono']],
  [/^(cmm|lmm|[tp]xmi|ntxmi|zplm|ztmcm)$/, ['it', 'bfit']],
  [/^eur$/, ['up', 'bfup']],
  [
    /^(cmr|lmr|ptm|qtm|ppl|qpl|pnc|bch|put|ccr|[tp]xr|\\(rm|family)default)/,
    ['textRoman', 'textBold', 'textItalic', 'bfit'],
  ],
]

const ROMAN = KINDS[KINDS.length - 1][1]

/** The nearest alphabet. `isKnown` is false if only the series and shape could be followed. */
export function alphabetOf({ encoding, family, series, shape }: FontName): { alphabet: Alphabet; isKnown: boolean } {
  const byEncoding: readonly Name[] | undefined =
    encoding === 'OML' ? ['it', 'bfit'] : encoding === 'OMS' ? ['cal', 'bfcal'] : undefined
  const names = byEncoding ?? KINDS.find(([families]) => families.test(family))?.[1]
  const forms = names ?? ROMAN
  const bold = /^\\?(b|sb|eb)/.test(series) ? 1 : 0
  const slanted = /^\\?(it|sl)/.test(shape) ? 2 : 0
  return { alphabet: ALPHABETS[forms[bold + slanted] ?? forms[bold] ?? forms[0]], isKnown: names !== undefined }
}

/** LaTeX's own symbol fonts, in the order of their families. */
export const STANDARD_FONTS: Readonly<Record<string, FontName>> = {
  operators: { encoding: 'OT1', family: 'cmr', series: 'm', shape: 'n' },
  letters: { encoding: 'OML', family: 'cmm', series: 'm', shape: 'it' },
  symbols: { encoding: 'OMS', family: 'cmsy', series: 'm', shape: 'n' },
  largesymbols: { encoding: 'OMX', family: 'cmex', series: 'm', shape: 'n' },
  AMSa: { encoding: 'U', family: 'msa', series: 'm', shape: 'n' },
  AMSb: { encoding: 'U', family: 'msb', series: 'm', shape: 'n' },
}

/** The classic family whose slots a font shares. */
export function familyOf({ encoding, family }: FontName): number | undefined {
  const index = Object.values(STANDARD_FONTS).findIndex((font) =>
    font.encoding === 'U' ? font.family === family : font.encoding === encoding,
  )
  return index < 0 ? undefined : index
}
