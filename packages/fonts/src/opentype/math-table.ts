import type { Table } from '../table.ts'
import { coverageIndex, coveredGlyphs } from './coverage.ts'
import type { GlyphData } from './data.ts'

export type MathGlyphData = Omit<GlyphData, 'width' | 'height' | 'depth' | 'textItalic'>

export interface MathTable {
  readonly constants: readonly number[]
  glyph(id: number): MathGlyphData
}

const NONE: readonly never[] = []

export const NO_MATH: MathGlyphData = {
  italic: 0,
  assemblyItalic: 0,
  topAccent: undefined,
  next: 0,
  verticalParts: NONE,
  horizontalParts: NONE,
  mathKerns: NONE,
}

/** The MathValueRecords between the four leading integers and RadicalDegreeBottomRaisePercent. */
const VALUE_RECORDS = 51
/** Real fonts have a few thousand. Constructions may share their bytes, so a table's length is no bound. */
const MOST_VARIANTS = 200_000

/** Reads an OpenType MATH table. Device tables are passed over: they tune hinted pixels, and LuaTeX ignores them. */
export function readMathTable(table: Table, glyphCount: number): MathTable {
  if (table.u16(0) !== 1) throw table.damage(`has the unknown version ${table.u16(0)}`)
  const constants = table.link(0, 4)
  const info = table.link(0, 6)
  const variants = table.link(0, 8)
  if (constants === 0) throw table.damage('has no constants')
  const [italics, accents, kerns] = [0, 2, 6].map((field) => info && table.link(info, field))
  const chains = readChains(table, variants, glyphCount)

  const record = (list: number, size: number, id: number): number => {
    const index = list === 0 ? -1 : coverageIndex(table, table.link(list, 0), id)
    return index >= 0 && index < table.count(list + 2, size) ? list + 4 + index * size : 0
  }
  return {
    constants: [
      table.i16(constants),
      table.i16(constants + 2),
      table.u16(constants + 4),
      table.u16(constants + 6),
      ...Array.from({ length: VALUE_RECORDS }, (_, i) => table.i16(constants + 8 + 4 * i)),
      table.i16(constants + 8 + 4 * VALUE_RECORDS),
      variants && table.u16(variants),
    ],
    glyph(id) {
      const italic = record(italics, 4, id)
      const accent = record(accents, 4, id)
      const corners = record(kerns, 8, id)
      const next = chains.next.get(id) ?? 0
      // LuaTeX gives a glyph one way to grow: a successor, else vertical parts, else horizontal ones.
      const vertical = next ? 0 : (chains.vertical.get(id) ?? 0)
      const horizontal = next || vertical ? 0 : (chains.horizontal.get(id) ?? 0)
      return {
        italic: chains.italic.get(id) ?? (italic && table.i16(italic)),
        assemblyItalic: chains.assemblyItalic.get(id) ?? 0,
        topAccent: (accent && table.i16(accent)) || undefined,
        next,
        verticalParts: readParts(table, vertical, glyphCount),
        horizontalParts: readParts(table, horizontal, glyphCount),
        mathKerns: corners
          ? [0, 2, 4, 6].map((field) => readSteps(table, table.link(kerns, corners - kerns + field)))
          : NONE,
      }
    },
  }
}

/** The last kern holds for all heights above the others; LuaTeX has it at height 0. */
function readSteps(table: Table, at: number): readonly number[] {
  if (at === 0) return NONE
  const count = table.count(at, 8)
  if (count === 0 && table.i16(at + 2) === 0) return NONE
  const steps: number[] = []
  for (let i = 0; i <= count; i++)
    steps.push(i < count ? table.i16(at + 2 + 4 * i) : 0, table.i16(at + 2 + 4 * (count + i)))
  return steps
}

function readGlyphId(table: Table, at: number, glyphCount: number): number {
  const id = table.u16(at)
  if (id >= glyphCount) throw table.damage(`names glyph ${id}, but the font has ${glyphCount} glyphs`)
  return id
}

function readParts(table: Table, assembly: number, glyphCount: number): readonly number[] {
  if (assembly === 0) return NONE
  const parts: number[] = []
  for (let i = 0, count = table.count(assembly + 4, 10); i < count; i++) {
    const at = assembly + 6 + 10 * i
    parts.push(
      readGlyphId(table, at, glyphCount),
      table.u16(at + 2),
      table.u16(at + 4),
      table.u16(at + 6),
      table.u16(at + 8) & 1,
    )
  }
  return parts
}

/** By glyph id: its successor, where its assemblies stand in the table, and the italic corrections that those give it. */
type Chains = Record<'next' | 'vertical' | 'horizontal' | 'italic' | 'assemblyItalic', Map<number, number>>

/** Turns each list of variants into a chain of successors, whose last glyph carries the assembly. */
function readChains(table: Table, at: number, glyphCount: number): Chains {
  const chains: Chains = {
    next: new Map(),
    vertical: new Map(),
    horizontal: new Map(),
    italic: new Map(),
    assemblyItalic: new Map(),
  }
  if (at === 0) return chains
  const verticalCount = table.u16(at + 6)
  let total = 0
  for (const vertical of [false, true]) {
    const bases = coveredGlyphs(table, table.link(at, vertical ? 2 : 4)).slice(0, table.u16(at + (vertical ? 6 : 8)))
    for (const [index, base] of bases.entries()) {
      const construction = table.link(at, 10 + 2 * (vertical ? index : verticalCount + index))
      if (construction === 0) continue
      const count = table.count(construction + 2, 4)
      total += count
      if (total > MOST_VARIANTS) throw table.damage(`has more than ${MOST_VARIANTS} glyph variants`)
      let last = base
      for (let i = 0; i < count; i++) {
        const variant = readGlyphId(table, construction + 4 + 4 * i, glyphCount)
        if (variant === base || variant === last || variant === 0) continue
        chains.next.set(last, variant)
        last = variant
      }
      const assembly = table.link(construction, 0)
      if (assembly === 0 || table.u16(assembly + 4) === 0) continue
      chains[vertical ? 'vertical' : 'horizontal'].set(last, assembly)
      if (vertical) chains.assemblyItalic.set(base, table.i16(assembly))
      else if (last === base) chains.italic.set(base, table.i16(assembly))
    }
  }
  return chains
}
