// Cases, their reference layouts, and the JSON Lines files that hold them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export interface Case {
  readonly topic?: string
  readonly tex: string
  readonly display: boolean
  /** TeX that runs in text mode just before the formula. Noad gets it as `preamble`. */
  readonly setup?: string
}

/** Lengths are em of the 10pt base size; x runs right and y runs down from the baseline. */
export interface Layout {
  readonly width: number
  readonly height: number
  readonly depth: number
  readonly glyphs: readonly (readonly [font: string, id: number, size: number, x: number, y: number])[]
  readonly rules: readonly (readonly [x: number, top: number, width: number, height: number])[]
}

export type Reference = Case & (Layout | { readonly error: string })

/** Whether LuaTeX set the case, and with no missing glyph or box leaders, which a layout cannot describe. */
export function isUsable(reference: Reference): reference is Case & Layout {
  return !('error' in reference) && reference.glyphs.every(([font]) => font !== 'missing' && font !== 'leaders')
}

export const REFERENCE_FOLDER: string = fileURLToPath(new URL('../reference/', import.meta.url))

export const referenceFiles = (): string[] =>
  readdirSync(REFERENCE_FOLDER)
    .filter((name) => name.endsWith('.jsonl'))
    .sort()
    .map((name) => REFERENCE_FOLDER + name)

export function readLines<Line>(file: string): Line[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, i) => {
      try {
        return line.trim() ? [JSON.parse(line) as Line] : []
      } catch (cause) {
        throw new Error(`${file}:${i + 1} is not JSON`, { cause })
      }
    })
}

export function writeLines(file: string, lines: readonly object[]): void {
  writeFileSync(file, lines.map((line) => `${JSON.stringify(line)}\n`).join(''))
}
