// The everyday glyphs of a face, and the web fonts that draw them.
import { ROMAN_FACE } from '../../src/faces.ts'
import { digest, type PlannedSheet, toPlan } from '../../src/web/plan.ts'
import { everydayTest } from './characters.ts'
import { piecesOf, reach, readSource, type Source } from './source.ts'

export interface Everyday extends Source {
  readonly ids: readonly number[]
  /** The last sheet of the seating: what other entries draw as outlines, which are too heavy for a bundle. */
  readonly extra: PlannedSheet
  /** The whole face's code points. */
  readonly covered: readonly number[]
}

const PRIVATE_USE = 0xe000

export function readEveryday(name: string): Everyday {
  const source = readSource(name, name === ROMAN_FACE)
  const { seating, bytes } = source
  const codes = source.codes.filter(everydayTest(name))
  const ids = reach(source, codes)
  const drawn = new Set([0, ...seating.sheets.flatMap(({ glyphs }) => Object.values(glyphs)), ...piecesOf(source, ids)])
  const rest = ids.filter((id) => !drawn.has(id))
  const glyphs = Object.fromEntries(rest.map((id, index) => [String.fromCharCode(PRIVATE_USE + index), id]))
  const sheets = { sheets: [{ size: 1000, base: undefined, glyphs }], ligatures: {}, blanks: undefined }
  // The class stands for the choice of glyphs, so a page never shows those of another version.
  const [extra] = toPlan(sheets, `-${digest(4, name, rest.join())}`, digest(12, bytes)).sheets
  const { files: _, ...sheet } = extra
  return {
    ...source,
    codes,
    covered: source.codes,
    ids,
    extra,
    seating: { ...seating, sheets: [...seating.sheets, sheet] },
  }
}
