import { BASE_SIZE, type Glyph, type Spelling } from '@noad/core'
import type { Plan } from './plan.ts'
import { familyOf } from './rules.ts'
import { advanceOf, SPACE, toUnits } from './sheets.ts'

/** Returns the function that spells the glyphs of a plan's face. */
export function createSpeller({ sheets, ligatures, blanks }: Plan): (glyph: Glyph) => Spelling | undefined {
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
