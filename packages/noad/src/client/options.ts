import { MathError } from '@noad/core'
import type { PreambleFile } from '@noad/tex'
import { checkOptions, type TypesetterOptions as FullOptions } from '../options.ts'
import type { PreambleSource } from '../preamble.ts'
import { isRecord } from '../record.ts'

/** The default export of `noad/client/<name>`: a package, or a whole face. */
export interface Import {
  readonly name: string
}

/** What needs outlines or files. */
const FIXED = ['font', 'textFonts', 'pageText', 'fontFeatures', 'fallbackFonts', 'fonts', 'glyphs'] as const

export type Narrowed<Options> = Omit<Options, (typeof FIXED)[number]> & {
  /** Rarer packages and characters. `noad/client/all` is a list of them all. */
  readonly imports?: readonly (Import | readonly Import[])[] | undefined
}

export type TypesetterOptions = Narrowed<FullOptions>

const isImport = (value: unknown): boolean =>
  isRecord(value) && typeof value.name === 'string' && typeof (value.sets ?? value.open) === 'function'

/** Parts the imports from the other options, which `checkFixed` is for. */
export function readImports(all: TypesetterOptions): { imports: Import[]; options: FullOptions } {
  if (!isRecord(all)) throw new MathError('invalid-option', 'The options must be an object')
  const { imports = [], ...options } = all as TypesetterOptions
  if (!Array.isArray(imports) || !imports.flat().every(isImport)) {
    const message = "The option imports must be a list of default exports, such as that of 'noad/client/mhchem'"
    throw new MathError('invalid-option', message)
  }
  return { imports: imports.flat(), options }
}

export function checkFixed(options: FullOptions): void {
  const name = FIXED.find((one) => options[one] !== undefined)
  if (name !== undefined) {
    const message = `The client entry has no option ${name}: it draws New Computer Modern with 'noad/client.css'`
    throw new MathError('invalid-option', message)
  }
  checkOptions(options)
}

/** No file is read, on a server either, so that both sides set the same. */
export function preambleTexts({ preamble = [] }: FullOptions): PreambleFile[] {
  return [preamble].flat().flatMap((part): PreambleFile[] => {
    if (typeof part === 'string') return part ? [{ text: part }] : []
    const { path, text } = (part instanceof URL ? { path: part } : part) as Partial<PreambleSource>
    if (text !== undefined) return [{ name: String(path), text }]
    if (path === undefined) return []
    throw new MathError(
      'invalid-option',
      `The option preamble names ${path}, but the client entry reads no file; give its text`,
    )
  })
}
