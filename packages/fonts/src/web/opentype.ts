import { BASE_SIZE } from '@noad/core'
import { createFace } from '../face.ts'
import { scriptScheme } from '../math-sizes.ts'
import type { FileData } from '../opentype/file.ts'
import { type Features, Variant } from '../opentype/variant.ts'
import { MAIN, meaningOf } from './characters.ts'
import { SheetDealer } from './sheets.ts'
import { type WebSource, widthsOf } from './source.ts'

/** Larger variants than these are rare, and stay outlines. */
const MOST_VARIANTS = 8
const UNUSED_IN_MATH = ['ligatures']
const UNUSED_IN_TEXT = ['up', 'accents']

/** Every glyph that a character leads to: its own, its script forms or small capital, and its larger variants. */
export function openTypeSource(data: FileData, label: string, isMath: boolean): WebSource {
  const dealer = new SheetDealer(1000)
  for (const code of data.codePoints().toSorted((a, b) => a - b)) {
    const meaning = meaningOf(code, isMath)
    const id = meaning ? data.glyphId(code) : 0
    if (meaning && id !== 0 && !(isMath ? UNUSED_IN_MATH : UNUSED_IN_TEXT).includes(meaning.group))
      dealer.add(id, meaning)
  }
  const plain = [...dealer.seats]

  const face = { face: createFace('', 'opentype', label, data.outline), label, data }
  const addForms = (features: Features, size = 1000): void => {
    const variant = new Variant(face, features)
    for (const [id, { sheet, text }] of plain) {
      // Every sheet weighs on the stylesheet, so what is very rare stays an outline.
      if (text.length > 1 && features.smallCaps) continue
      if (features.level === 2 && !dealer.isIn(sheet, [MAIN, 'bf', 'bfit'])) continue
      const group = `${sheet} ${JSON.stringify(features)}`
      dealer.add(variant.replacement(id), { text, group }, size, features.level ? sheet : undefined)
    }
  }
  const { constants } = data.info
  if (isMath && constants) {
    const sizes = scriptScheme(constants).mathSizes(BASE_SIZE)
    for (const level of [0, 1, 2] as const) {
      addForms({ script: 'math', level }, Math.round((sizes[level] / BASE_SIZE) * 1000))
    }
    for (const [id, { text }] of plain) {
      for (let rank = 1, next = data.larger(id); next !== 0 && rank <= MOST_VARIANTS; next = data.larger(next)) {
        dealer.add(next, { text, group: `size ${rank++}` })
      }
    }
  } else {
    addForms({ script: 'latn' })
    addForms({ script: 'latn', smallCaps: true })
  }

  const { sheets, ligatures, blanks } = dealer
  const width = widthsOf(data, isMath)
  return { sheets, ligatures, blanks, width, outline: data.outline, notice: data.notice() }
}
