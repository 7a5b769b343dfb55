import { BASE_SIZE, type Face, type Glyph, type Spelling } from '@noad/core'
import { familyOf } from './rules.ts'
import { advanceOf, type Sheet, type Sheets, SPACE, toUnits } from './sheets.ts'

/** Where a face's glyphs are in its web fonts: a plan, less its files. */
export interface Seating extends Sheets {
  readonly sheets: readonly (Sheet & { readonly className: string })[]
}

export type Speller = (glyph: Glyph) => Spelling | undefined

/** Spells the glyphs of any face that has a seating, each once. */
export function spellerOf(seatingOf: (face: Face) => Seating | undefined): Speller {
  const spellers = new Map<Face, Speller | undefined>()
  const spellings = new WeakMap<Glyph, Spelling | null>()
  return (glyph) => {
    const known = spellings.get(glyph)
    if (known !== undefined) return known ?? undefined
    const { face } = glyph.font
    if (!spellers.has(face)) {
      const seating = seatingOf(face)
      spellers.set(face, seating && createSpeller(seating))
    }
    const spelling = spellers.get(face)?.(glyph)
    spellings.set(glyph, spelling ?? null)
    return spelling
  }
}

function createSpeller({ sheets, ligatures, blanks }: Seating): Speller {
  const seats = new Map<number, readonly [number, string]>()
  sheets.forEach(({ glyphs }, index) => {
    for (const character in glyphs) seats.set(glyphs[character], [index, character])
  })

  return ({ id, font, width, italic }) => {
    const seat = seats.get(id)
    if (seat === undefined) return undefined
    const size = Math.round((font.size / BASE_SIZE) * 1000)
    const spell = (index: number, character: string, units: number, rest?: Spelling[]): Spelling => {
      // A sign with no script form can stay in the run of the letters around it.
      const sheet =
        sheets.find((other) => other.base === index && other.size === size && !(character in other.glyphs)) ??
        sheets[index]
      return {
        character,
        className: sheet.className,
        family: familyOf(sheets[index]),
        size: size === sheet.size ? undefined : size,
        advance: (units * size) / 1000,
        space: (SPACE * size) / 1000,
        rest,
      }
    }
    const letters = ligatures[id]
    const rest =
      letters && blanks !== undefined ? Array.from(letters, (letter) => spell(blanks, letter, SPACE)) : undefined
    return spell(...seat, advanceOf(toUnits(width + (font.hasMathTable ? italic : 0), font.size), letters), rest)
  }
}
