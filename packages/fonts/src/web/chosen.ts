// The glyphs that a user's features bring in, which a face's own web fonts do not have.
import type { OpenTypeFamily } from '../opentype/family.ts'
import { type Features, Variant } from '../opentype/variant.ts'
import { MAIN } from './characters.ts'
import { BLANK, SheetDealer, type Sheets } from './sheets.ts'
import { type WebSource, widthsOf } from './source.ts'

const MATH_FORMS: readonly Features[] = [0 as const, 1 as const, 2 as const].map((level) => ({ script: 'math', level }))
const TEXT_FORMS: readonly Features[] = [{ script: 'latn' }, { script: 'latn', smallCaps: true }]

/** Each is written as the character of the glyph that it replaces. Undefined if there are none. */
export function chosenSource(
  family: OpenTypeFamily,
  isMath: boolean,
  { sheets, ligatures }: Sheets,
  notice: string,
): WebSource | undefined {
  const { data } = family
  const seated = new Set(sheets.flatMap(({ glyphs }) => Object.values(glyphs)))
  const dealer = new SheetDealer(1000)
  for (const features of isMath ? MATH_FORMS : TEXT_FORMS) {
    const variant = new Variant(family, features)
    for (const [text, id] of sheets.flatMap(({ glyphs }) => Object.entries(glyphs))) {
      if (id === BLANK || ligatures[id]) continue
      // In text, one feature acts on what another has made: old-style figures of proportional ones.
      const chained = !isMath && data.glyphId(text.charCodeAt(0)) === id && variant.shape(text)
      for (const other of [variant.replacement(id), chained && chained.length === 1 ? chained[0].id : id]) {
        if (!seated.has(other)) dealer.add(other, { text, group: MAIN })
      }
    }
  }
  if (dealer.seats.size === 0) return undefined
  const width = widthsOf(data, isMath)
  return { sheets: dealer.sheets, ligatures: {}, blanks: undefined, width, outline: data.outline, notice }
}
