import type { GlyphFile, OutputOptions } from './types.ts'

export interface OptionCheck {
  /** Completes "The option `name` must be…". */
  readonly expected: string
  readonly accepts: (value: unknown) => boolean
}

const flag: OptionCheck = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' }

function isGlyphFile(value: unknown): boolean {
  const { file, url, ...rest } = Object(value) as Partial<GlyphFile>
  const hasFile = file instanceof URL ? file.protocol === 'file:' : typeof file === 'string' && file !== ''
  return hasFile && typeof url === 'string' && /^[^#]+$/.test(url) && Object.keys(rest).length === 0
}

/** The options of the page, each with the test of its value. */
export const OUTPUT_OPTIONS: Readonly<Record<keyof OutputOptions, OptionCheck>> = {
  output: {
    expected: "'svgAndMathml', 'svg' or 'mathml'",
    accepts: (value) => ['svgAndMathml', 'svg', 'mathml', 'htmlAndMathml', 'html'].includes(value as string),
  },
  glyphs: {
    expected: "'page', 'formula' or { file, url }, where url has no #fragment",
    accepts: (value) => value === 'page' || value === 'formula' || isGlyphFile(value),
  },
  scale: {
    expected: 'a number from 0.1 to 10',
    accepts: (value) => typeof value === 'number' && value >= 0.1 && value <= 10,
  },
  leqno: flag,
  fleqn: flag,
  errorColor: {
    expected: 'a CSS colour',
    accepts: (value) => typeof value === 'string' && /^[\w #%(),./-]+$/.test(value),
  },
  cache: flag,
}

export interface Settings {
  readonly output: 'svgAndMathml' | 'svg' | 'mathml'
  readonly glyphs: 'page' | 'formula' | GlyphFile
  /** The math's em, in ems of the text. */
  readonly size: number
  readonly leqno: boolean
  readonly fleqn: boolean
  readonly errorColor: string | undefined
}

// The x-height of usual screen fonts, in ems: Georgia has 0.48 and Arial 0.52.
const TEXT_X_HEIGHT = 0.5

/** `xHeight` is the math font's, in ems. */
export function toSettings(options: OutputOptions, xHeight: number): Settings {
  const { output: name = 'svgAndMathml', scale = 1 } = options
  const output = name === 'htmlAndMathml' ? 'svgAndMathml' : name === 'html' ? 'svg' : name
  // MathML is set in the reader's math font, of which we know nothing.
  const match = output === 'mathml' || xHeight <= 0 ? 1 : Math.min(1.25, Math.max(0.9, TEXT_X_HEIGHT / xHeight))
  return {
    output,
    glyphs: options.glyphs ?? 'page',
    size: Math.round(Math.round(match * 100) * scale * 10) / 1000,
    leqno: options.leqno ?? false,
    fleqn: options.fleqn ?? false,
    errorColor: options.errorColor,
  }
}
