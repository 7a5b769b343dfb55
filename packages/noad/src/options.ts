import { DEFAULT_LIMITS, MathError } from '@noad/core'
import type { FontSetOptions } from '@noad/fonts'
import type { GlyphFile, GlyphFonts, OutputOptions } from '@noad/render-html'
import type { TexOptions } from '@noad/tex'
import { isPreambleOption, type PreambleOption } from './preamble.ts'
import { isRecord } from './record.ts'

export interface TypesetterOptions extends FontSetOptions, Omit<TexOptions, 'preamble'>, OutputOptions {
  /** TeX run once in text mode: definitions and settings. In the plugins, a string may also be a path. */
  readonly preamble?: PreambleOption
}

interface Check {
  /** Completes "The option `name` must be…". */
  readonly expected: string
  accepts(value: unknown): boolean
}

const isFontSource = (value: unknown): boolean =>
  (typeof value === 'string' && value !== '') ||
  value instanceof URL ||
  value instanceof ArrayBuffer ||
  ArrayBuffer.isView(value)

const holds = (table: unknown, accepts: (value: unknown) => boolean): boolean =>
  table === undefined || (isRecord(table) && Object.values(table).every(accepts))

const isFunction = (value: unknown): boolean => typeof value === 'function'

const isExtension = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.name === 'string' &&
  holds(value.macros, (text) => typeof text === 'string') &&
  holds(value.symbols, (symbol) => Array.isArray(symbol) && symbol.every((part) => typeof part === 'string')) &&
  holds(value.commands, isFunction) &&
  holds(value.environments, isFunction)

const isLimit = ([name, value]: [string, unknown]): boolean =>
  Object.hasOwn(DEFAULT_LIMITS, name) &&
  typeof value === 'number' &&
  value > 0 &&
  (name !== 'dimension' || value <= 16384)

const isPath = (value: unknown): boolean =>
  value instanceof URL ? value.protocol === 'file:' : typeof value === 'string' && value !== ''

function isGlyphFile(value: unknown): boolean {
  const { file, url, ...rest } = Object(value) as Partial<GlyphFile>
  return isPath(file) && typeof url === 'string' && /^[^#]+$/.test(url) && Object.keys(rest).length === 0
}

function isGlyphFonts(value: unknown): boolean {
  const { directory, url, link = false, ...rest } = Object(value) as Partial<GlyphFonts>
  const hasUrl = typeof url === 'string' && /^[^#?]+$/.test(url)
  return isPath(directory) && hasUrl && typeof link === 'boolean' && Object.keys(rest).length === 0
}

const OBJECT: Check = { expected: 'an object', accepts: isRecord }
const FLAG: Check = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' }

const CHECKS: Readonly<Record<keyof TypesetterOptions, Check>> = {
  // The font loader looks inside these four, and names the part that is wrong.
  font: {
    expected:
      "'new-computer-modern', 'computer-modern', the name of a set, { math, roman }, or the path or bytes of a font",
    accepts: (value) => isFontSource(value) || (isRecord(value) && isFontSource(value.math)),
  },
  textFonts: { expected: "'math' or { roman, sans, mono }", accepts: (value) => value === 'math' || isRecord(value) },
  pageText: {
    expected: 'true, false or a font',
    accepts: (value) => FLAG.accepts(value) || isFontSource(value) || isRecord(value),
  },
  fontFeatures: {
    expected: 'a list or an object of lists',
    accepts: (value) => Array.isArray(value) || isRecord(value),
  },
  fallbackFonts: {
    expected: 'a list of paths or bytes of fonts',
    accepts: (value) => Array.isArray(value) && value.every(isFontSource),
  },
  fonts: {
    expected: 'an object of fonts by name, each a path, bytes or { tfm, outlines }',
    accepts: (value) =>
      holds(
        value,
        (font) => isFontSource(font) || (isRecord(font) && isFontSource(font.tfm) && isFontSource(font.outlines)),
      ),
  },
  families: OBJECT,
  parameters: OBJECT,
  spacing: OBJECT,
  settings: OBJECT,
  preamble: { expected: 'TeX text, a file: URL or { path }, or a list of them', accepts: isPreambleOption },
  macros: { expected: "an object such as { '\\\\RR': '\\\\mathbb{R}' }", accepts: isRecord },
  extensions: {
    expected: "a list of 'physics' or objects with a name and symbols, macros, commands or environments",
    accepts: (value) => Array.isArray(value) && value.every((item) => item === 'physics' || isExtension(item)),
  },
  numbering: {
    expected: "'ams', 'all' or 'none'",
    accepts: (value) => value === 'ams' || value === 'all' || value === 'none',
  },
  trust: { expected: 'true, false or a function', accepts: (value) => typeof value === 'boolean' || isFunction(value) },
  limits: {
    expected: `an object of positive numbers for ${Object.keys(DEFAULT_LIMITS).join(', ')} (dimension at most 16384)`,
    accepts: (value) => isRecord(value) && Object.entries(value).every(isLimit),
  },
  trace: { expected: 'a function', accepts: isFunction },
  output: {
    expected: "'svgAndMathml', 'svg' or 'mathml'",
    accepts: (value) => ['svgAndMathml', 'svg', 'mathml', 'htmlAndMathml', 'html'].includes(value as string),
  },
  glyphs: {
    expected:
      "'page', 'formula', { file, url } or { directory, url }, where url has no #fragment; 'font' and 'site' are for the integrations",
    accepts: (value) => value === 'page' || value === 'formula' || isGlyphFile(value) || isGlyphFonts(value),
  },
  scale: {
    expected: 'a number from 0.1 to 10',
    accepts: (value) => typeof value === 'number' && value >= 0.1 && value <= 10,
  },
  leqno: FLAG,
  fleqn: FLAG,
  errorColor: {
    expected: 'a CSS colour',
    accepts: (value) => typeof value === 'string' && /^[\w #%(),./-]+$/.test(value),
  },
  cache: FLAG,
}

/** Throws an error that names the first option which is unknown or has a wrong value. */
export function checkOptions(options: TypesetterOptions): void {
  if (!isRecord(options)) throw new MathError('invalid-option', 'The options must be an object')
  const checks: Readonly<Record<string, Check>> = CHECKS
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!Object.hasOwn(checks, name)) {
      throw new MathError(
        'invalid-option',
        `There is no option ${name}; there are ${Object.keys(checks).sort().join(', ')}`,
      )
    }
    if (!checks[name].accepts(value))
      throw new MathError('invalid-option', `The option ${name} must be ${checks[name].expected}`)
  }
}
