import { MAIN, type Meaning } from './characters.ts'

/**
 * One web font's worth of a face: glyphs that each have another character. A face has many glyphs for one character, in
 * alphabets, script forms and sizes, and so many sheets.
 */
export interface Sheet {
  /** The size that it is mostly used at, in thousandths of an em. */
  readonly size: number
  /** For script forms, the sheet that serves the characters which have none. */
  readonly base: number | undefined
  /** The glyph id of each character. */
  readonly glyphs: Record<string, number>
}

/** The id of a glyph that draws nothing. */
export const BLANK = -1

/** The width of a blank, such as the space that every sheet has: TeX's thick space. */
export const SPACE = 278

/**
 * A width in a web font's units. Pages rely on it, so it must come out the same from a font's file and from a glyph at
 * any size: a width that lies halfway goes up, however it was rounded before.
 */
export const toUnits = (width: number, em: number): number => Math.max(Math.round((width / em) * 1000 + 0.0117), 0)

/**
 * A ligature leaves room for the blanks that stand for the `rest` of its letters. No glyph goes without width: WebKit
 * would not draw it alone, and a PDF would lose it.
 */
export const advanceOf = (width: number, rest = ''): number => Math.max(width - SPACE * rest.length, 0) || SPACE

export interface Sheets {
  readonly sheets: readonly Sheet[]
  /** The letters after the first, by a ligature's id. They are in the sheet `blanks`. */
  readonly ligatures: Readonly<Record<number, string>>
  readonly blanks: number | undefined
}

/** Where a glyph went. */
export interface Seat {
  readonly sheet: number
  readonly text: string
}

/** Deals a face's glyphs to sheets. The first meaning that a glyph is given holds. Sheet 0 is the main one. */
export class SheetDealer implements Sheets {
  readonly sheets: Sheet[] = []
  readonly ligatures: Record<number, string> = {}
  readonly seats: Map<number, Seat> = new Map()
  blanks: number | undefined
  private readonly groups = new Map<string, number[]>()
  private readonly size: number

  constructor(size: number) {
    this.size = size
    this.groups.set(MAIN, [this.open(size, undefined)])
  }

  add(id: number, { text, group }: Meaning, size: number = this.size, base?: number): void {
    if (this.seats.has(id)) return
    const indexes = this.groups.get(group) ?? []
    this.groups.set(group, indexes)
    let sheet = indexes.find((index) => this.sheets[index].glyphs[text[0]] === undefined)
    if (sheet === undefined) {
      sheet = this.open(size, base)
      indexes.push(sheet)
    }
    this.sheets[sheet].glyphs[text[0]] = id
    this.seats.set(id, { sheet, text })
    if (text.length === 1) return
    this.ligatures[id] = text.slice(1)
    this.blanks ??= this.open(this.size, undefined)
    for (const letter of text.slice(1)) this.sheets[this.blanks].glyphs[letter] = BLANK
  }

  isIn(sheet: number, groups: readonly string[]): boolean {
    return groups.some((group) => this.groups.get(group)?.includes(sheet))
  }

  private open(size: number, base: number | undefined): number {
    return this.sheets.push({ size, base, glyphs: {} }) - 1
  }
}
