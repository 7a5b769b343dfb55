import { Damage } from '../errors.ts'
import { Table } from '../table.ts'

/** A character of a TFM file. Lengths are fix words: multiples of the size, with 20 bits after the point. */
export interface TfmCharacter {
  readonly width: number
  readonly height: number
  readonly depth: number
  readonly italic: number
  readonly successor: number | undefined
  /** Slots of the top, middle, bottom and repeated pieces; the first three are 0 where absent. */
  readonly recipe: Uint8Array | undefined
}

/** The step of a lig/kern program for a pair: a kern, or a ligature with TeX's operation code. */
export type PairStep = { readonly kern: number } | { readonly operation: number; readonly slot: number }

/** Stands to the left of a word in `Metrics.step`. */
export const LEFT_BOUNDARY = 256

export interface Metrics {
  /** In scaled points. */
  readonly designSize: number
  readonly codingScheme: string
  /** The font dimensions, from the slant on. */
  readonly dimensions: readonly number[]
  /** The slot that stands to the right of a word, if the font has one. */
  readonly rightBoundary: number | undefined
  character(slot: number): TfmCharacter | undefined
  step(left: number, right: number): PairStep | undefined
  /** Checks every character and program, as TeX does when it loads a font. */
  validate(): void
}

const PROGRAM = 1
const LIST = 2
const EXTENSIBLE = 3
/** In a lig/kern step, a skip byte from here on ends the program, and an operation byte from here on is a kern. */
const FLAG = 128
const LIGATURE_OPERATIONS = [0, 1, 2, 3, 5, 6, 7, 11]

/** A fix word at a size, truncated exactly as TeX does it: sizes from 128pt on lose their lowest bits first. */
export function scaleFixWord(word: number, size: number): number {
  let unit = 1
  while (size >= unit * 0x800000) unit *= 2
  return Math.floor((word * Math.floor(size / unit) * unit) / 0x100000) + 0
}

/** An array of the file: the byte at which it starts, and how many words it has. */
interface Section {
  readonly at: number
  readonly count: number
}

function readSections(table: Table): { first: number; last: number; sections: Section[] } {
  const { length } = table.bytes
  if (length < 24) throw new Damage(length === 0 ? 'it is empty' : 'it is too short for a TFM file')
  const [words, header, first, last, ...counts] = Array.from({ length: 12 }, (_, i) => table.u16(2 * i))
  let end = 24
  const sections = [header, last - first + 1, ...counts].map((count) => {
    end += 4 * count
    return { at: end - 4 * count, count }
  })
  if (
    end !== 4 * words ||
    words > 0x7fff ||
    header < 2 ||
    last > 255 ||
    first > last + 1 ||
    counts.slice(0, 4).includes(0)
  ) {
    throw new Damage('it is not a TFM file: the lengths at its start do not agree')
  }
  if (length < end) throw new Damage(`it is truncated: it has ${length} bytes of ${end}`)
  return { first, last, sections }
}

export function readMetrics(bytes: Uint8Array): Metrics {
  const table = new Table('TFM file', bytes)
  const { first, last, sections } = readSections(table)
  const [header, infos, widths, heights, depths, italics, program, kerns, recipes, parameters] = sections

  const entry = (section: Section, index: number): number => {
    if (index >= section.count) throw table.damage('has an index past the end of its array')
    return section.at + 4 * index
  }
  const fixWord = (section: Section, index: number): number => {
    const word = table.i32(entry(section, index))
    if (word < -0x1000000 || word >= 0x1000000) throw table.damage('has a length of 16 times its size or more')
    return word
  }
  /** Where a character's four bytes stand, or 0 if the font lacks it. */
  const infoOf = (slot: number): number => {
    const at = infos.at + 4 * (slot - first)
    return slot >= first && slot <= last && bytes[at] !== 0 ? at : 0
  }
  const lastStep = program.at + 4 * (program.count - 1)
  const rightBoundary = program.count > 0 && bytes[program.at] === 255 ? bytes[program.at + 1] : undefined

  const character = (slot: number): TfmCharacter | undefined => {
    const at = infoOf(slot)
    if (at === 0) return undefined
    const tag = bytes[at + 2] & 3
    return {
      width: fixWord(widths, bytes[at]),
      height: fixWord(heights, bytes[at + 1] >> 4),
      depth: fixWord(depths, bytes[at + 1] & 15),
      italic: fixWord(italics, bytes[at + 2] >> 2),
      successor: tag === LIST ? bytes[at + 3] : undefined,
      recipe: tag === EXTENSIBLE ? table.slice(entry(recipes, bytes[at + 3]), 4) : undefined,
    }
  }

  const programOf = (slot: number): number | undefined => {
    if (slot === LEFT_BOUNDARY)
      return program.count > 0 && bytes[lastStep] === 255 ? table.u16(lastStep + 2) : undefined
    const at = infoOf(slot)
    if (at === 0 || (bytes[at + 2] & 3) !== PROGRAM) return undefined
    const start = entry(program, bytes[at + 3])
    return bytes[start] > FLAG ? table.u16(start + 2) : bytes[at + 3]
  }

  const step = (left: number, right: number): PairStep | undefined => {
    for (let index = programOf(left); index !== undefined; ) {
      const at = entry(program, index)
      if (bytes[at + 1] === right && bytes[at] <= FLAG) {
        const operation = bytes[at + 2]
        if (operation >= FLAG) return { kern: fixWord(kerns, 256 * (operation - FLAG) + bytes[at + 3]) }
        // TeX reads an operation that has no meaning as a plain ligature.
        return { operation: LIGATURE_OPERATIONS.includes(operation) ? operation : 0, slot: bytes[at + 3] }
      }
      index = bytes[at] < FLAG ? index + bytes[at] + 1 : undefined
    }
    return undefined
  }

  const validate = (): void => {
    const need = (slot: number, where: string): void => {
      if (infoOf(slot) === 0) throw table.damage(`names the missing character ${slot} in ${where}`)
    }
    for (const section of [widths, heights, depths, italics]) {
      if (fixWord(section, 0) !== 0) throw table.damage('has a list of lengths that does not start with zero')
    }
    for (let slot = first; slot <= last; slot++) {
      const { successor, recipe } = character(slot) ?? {}
      programOf(slot)
      for (const [i, piece] of recipe?.entries() ?? []) if (piece !== 0 || i === 3) need(piece, `the recipe of ${slot}`)
      for (let next = successor, length = 0; next !== undefined; next = character(next)?.successor) {
        need(next, `the successors of ${slot}`)
        if (++length > 256) throw table.damage(`has a cycle among the successors of ${slot}`)
      }
    }
    for (let index = 0; index < program.count; index++) {
      const [skip, right, operation, remainder] = table.slice(entry(program, index), 4)
      if (skip > FLAG) {
        entry(program, 256 * operation + remainder)
        continue
      }
      if (right !== rightBoundary) need(right, 'a lig/kern program')
      if (operation < FLAG) need(remainder, 'a ligature')
      else fixWord(kerns, 256 * (operation - FLAG) + remainder)
      if (skip < FLAG) entry(program, index + skip + 1)
    }
  }

  const designSize = table.i32(header.at + 4) >> 4
  if (designSize < 0x10000) throw table.damage('has a design size below 1pt')
  return {
    designSize,
    codingScheme:
      header.count < 12 ? '' : String.fromCharCode(...table.slice(header.at + 9, Math.min(bytes[header.at + 8], 39))),
    dimensions: Array.from({ length: parameters.count }, (_, i) =>
      i === 0 ? table.i32(parameters.at) : fixWord(parameters, i),
    ),
    rightBoundary,
    character,
    step,
    validate,
  }
}
