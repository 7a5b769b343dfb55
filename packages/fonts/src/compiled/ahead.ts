// What is read from a user's font before it is asked for, so that most new formulas find all their glyphs in the cache.
import type { FaceData } from '../opentype/data.ts'
import { PART_FIELDS } from '../opentype/data.ts'

const span = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i)
const codesOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) as number)

/** What also stands in scripts: digits, italic Latin, lower-case italic Greek, and a few signs. */
const inScripts = (): number[] => [
  ...span(0x1d434, 0x1d467),
  ...span(0x1d6fc, 0x1d71b),
  ...codesOf('0123456789ℎ+−=(),/′∞∗'),
]
const SIGNS = '!.:;<>?[]{|}±·×ΓΔΘΛΠΣΦΨΩ‖…ℂℕℚℝℤ←→↦⇒⇔∀∃∅∇∈∉∏∑∘√∣∧∨∩∪∫∼≈≠≡≤≥⊂⊆⋅⋯⟨⟩\u0302\u0303\u0304\u20d7'

export function readAhead(data: FaceData): void {
  const isMath = data.info.constants !== undefined && data.glyphId(0x1d465) !== 0
  const idsOf = (codes: readonly number[]): number[] => codes.map(data.glyphId)
  const ids = new Set(idsOf(isMath ? [...inScripts(), ...codesOf(SIGNS)] : span(0x20, 0x7e)))
  if (isMath) {
    for (const lookup of data.rules.findLookups('GSUB', 'math', ['ssty'])) {
      for (const id of idsOf(inScripts())) for (const form of [0, 1]) ids.add(data.rules.substitute(lookup, id, form))
    }
  }
  // The set grows while it is walked, by each glyph's larger variant and its parts.
  for (const id of ids) {
    if (id === 0) continue
    const { next, verticalParts } = data.glyph(id)
    data.outline(id)
    ids.add(next)
    for (let at = 0; at < verticalParts.length; at += PART_FIELDS) ids.add(verticalParts[at])
  }
}
