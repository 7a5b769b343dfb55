import { type Font, POINT, type Scaled, type SymbolFontName, type TextStyle } from '@noad/core'
import { openBuiltIn } from '#platform'
import { openList, readIntegers } from './compiled/archive.ts'
import { guard } from './errors.ts'
import { encodingOf } from './tfm/encoding.ts'
import { tfmFonts } from './tfm/font.ts'
import { readMetrics } from './tfm/metrics.ts'

/** The design sizes of each family of files. */
const DESIGN_SIZES = {
  cmr: [5, 6, 7, 8, 9, 10, 12, 17],
  cmti: [7, 8, 9, 10, 12],
  cmsl: [8, 9, 10, 12],
  cmcsc: [10],
  cmbx: [5, 6, 7, 8, 9, 10, 12],
  cmbxti: [10],
  cmbxsl: [10],
  cmss: [8, 9, 10, 12, 17],
  cmssi: [8, 9, 10, 12, 17],
  cmssbx: [10],
  cmtt: [8, 9, 10, 12],
  cmitt: [10],
  cmsltt: [10],
  cmtcsc: [10],
  cmmi: [5, 6, 7, 8, 9, 10, 12],
  cmmib: [5, 6, 7, 8, 9, 10],
  cmsy: [5, 6, 7, 8, 9, 10],
  cmbsy: [5, 6, 7, 8, 9, 10],
  cmex: [7, 8, 9, 10],
  msam: [5, 7, 10],
  msbm: [5, 7, 10],
  eufm: [5, 7, 10],
  eufb: [5, 7, 10],
  rsfs: [5, 7, 10],
}

type Stem = keyof typeof DESIGN_SIZES

const SYMBOL_STEMS: Record<SymbolFontName, Stem> = {
  letters: 'cmmi',
  symbols: 'cmsy',
  largeSymbols: 'cmex',
  boldLetters: 'cmmib',
  boldSymbols: 'cmbsy',
  amsA: 'msam',
  amsB: 'msbm',
  fraktur: 'eufm',
  boldFraktur: 'eufb',
  script: 'rsfs',
}

/** Medium and bold, with LaTeX's substitutes for the faces that Knuth did not draw. */
const TEXT_STEMS: Record<TextStyle['family'], Record<TextStyle['shape'], readonly [Stem, Stem]>> = {
  roman: {
    upright: ['cmr', 'cmbx'],
    italic: ['cmti', 'cmbxti'],
    slanted: ['cmsl', 'cmbxsl'],
    smallcaps: ['cmcsc', 'cmbx'],
  },
  sans: {
    upright: ['cmss', 'cmssbx'],
    italic: ['cmssi', 'cmssbx'],
    slanted: ['cmssi', 'cmssbx'],
    smallcaps: ['cmcsc', 'cmssbx'],
  },
  mono: {
    upright: ['cmtt', 'cmtt'],
    italic: ['cmitt', 'cmitt'],
    slanted: ['cmsltt', 'cmtt'],
    smallcaps: ['cmtcsc', 'cmtt'],
  },
}

/** The least size, in points, at which LaTeX takes a design size that is not simply its own. */
function leastSize(stem: Stem, design: number): number {
  if (DESIGN_SIZES[stem].length === 3) return design === 10 ? 8 : stem === 'rsfs' ? 6.5 : 6
  return design === 17 ? 15.84 : design === 12 ? 11.5 : design - 0.5
}

export const computerModernNames = (): string[] =>
  Object.entries(DESIGN_SIZES).flatMap(([stem, sizes]) => sizes.map((size) => stem + size))

/** The skew characters that LaTeX and plain TeX give to fonts, by name. */
export const usualSkewChar = (name: string): number =>
  /^(cmmib?|rsfs)\d/.test(name) ? 127 : /^cmb?sy\d/.test(name) ? 48 : -1

const opened = new Map<string, (size?: Scaled) => Font>()

/** A compiled face is its TFM file and a list of outlines by slot. */
export function computerModern(name: string): (size?: Scaled) => Font {
  let fonts = opened.get(name)
  if (!fonts) {
    const label = `${name} of @noad/font-computer-modern`
    fonts = guard(label, () => {
      const sections = openList(openBuiltIn('computer-modern', name))
      const outlines = sections.list(1)
      const outline = (slot: number): number[] => readIntegers(outlines.bytes(slot))
      const metrics = readMetrics(sections.bytes(0))
      return tfmFonts({
        name,
        label,
        outlineLabel: label,
        metrics,
        encoding: encodingOf(metrics, name),
        skewChar: usualSkewChar(name),
        outline,
      })
    })
    opened.set(name, fonts)
  }
  return fonts
}

function optical(stem: Stem, size: Scaled): Font {
  const sizes = DESIGN_SIZES[stem]
  return computerModern(stem + (sizes.findLast((design) => size >= leastSize(stem, design) * POINT) ?? sizes[0]))(size)
}

export const computerModernSymbols = (name: SymbolFontName, size: Scaled): Font => optical(SYMBOL_STEMS[name], size)

export const computerModernText = ({ family, bold, shape }: TextStyle, size: Scaled): Font =>
  optical(TEXT_STEMS[family][shape][bold ? 1 : 0], size)
