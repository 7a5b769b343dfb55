import type { Sheet, Sheets } from './sheets.ts'
import { toSlices } from './slices.ts'

/** Goes into every file's name. Raise it when the same font would give other files. */
const FORMAT = 1

export interface PlannedFile {
  readonly name: string
  readonly characters: string
  readonly range: string | undefined
}

export interface PlannedSheet extends Sheet {
  readonly className: string
  readonly files: readonly PlannedFile[]
}

/** A face's web fonts, less their outlines. The plans of the built-in faces are stored as JSON. */
export interface Plan extends Sheets {
  readonly sheets: readonly PlannedSheet[]
}

/** Letters and digits that stand for some contents. */
export function digest(length: number, ...contents: (string | Uint8Array)[]): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256')
  for (const content of contents) hash.update(content)
  return BigInt(`0x${hash.digest('hex')}`)
    .toString(36)
    .slice(-length)
}

/** `suffix` tells the face's classes from those of any other, and `content` is a digest of its files. */
export function toPlan({ sheets, ligatures, blanks }: Sheets, suffix: string, content: string): Plan {
  const planned = sheets.map((sheet, index): PlannedSheet => {
    const className = `n${index}${suffix}`
    const files = toSlices(Object.keys(sheet.glyphs), sheet.base !== undefined).map((slice) => {
      const ids = Array.from(slice.characters, (character) => sheet.glyphs[character])
      return { name: `${className}.${digest(8, `${FORMAT} ${content} ${slice.characters} ${ids}`)}.woff2`, ...slice }
    })
    return { ...sheet, className, files }
  })
  return { sheets: planned, ligatures, blanks }
}
