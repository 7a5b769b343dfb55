import { outlineCommands, type PathCommand } from '../outline.ts'
import { loadEncoder } from './packages.ts'
import type { PlannedFile, PlannedSheet } from './plan.ts'
import { advanceOf, BLANK, SPACE } from './sheets.ts'
import { SPACES } from './slices.ts'
import type { WebSource } from './source.ts'
import { toWoff2 } from './woff2.ts'

/** What we use of opentype.js. */
export interface Encoder {
  readonly Path: new () => Record<string, (...coordinates: number[]) => void>
  readonly Glyph: new (glyph: object) => object
  readonly Font: new (font: object) => { names: object; toArrayBuffer(): ArrayBuffer }
}

const SPECK: readonly PathCommand[] = [
  { command: 'moveTo', args: [0, 0] },
  { command: 'lineTo', args: [1, 0] },
  { command: 'lineTo', args: [0, 1] },
]

/** One file of a sheet, under a name of ours: licences reserve the original's, or ask that it be changed. */
export function encodeFile(source: WebSource, sheet: PlannedSheet, file: PlannedFile): Uint8Array {
  const { Font, Glyph, Path } = loadEncoder()
  const glyphs = Array.from(`\0${file.characters}`, (character, index) => {
    const id = sheet.glyphs[character] ?? BLANK
    const path = new Path()
    let advanceWidth = SPACE
    try {
      // Chromium leaves a letter with no outline out of a PDF.
      if (id === BLANK && index > 0 && !SPACES.includes(character))
        for (const { command, args } of SPECK) path[command](...args)
      else if (id !== BLANK) {
        advanceWidth = advanceOf(source.width(id), source.ligatures[id])
        for (const { command, args } of outlineCommands(source.outline(id))) path[command](...args)
      }
    } catch {
      // A damaged glyph stays blank. A formula that uses it reads it again, and fails with the cause.
    }
    return new Glyph({
      name: index === 0 ? '.notdef' : `g${index}`,
      unicode: character.charCodeAt(0),
      advanceWidth,
      path,
    })
  })
  const familyName = `Noad ${sheet.className}`
  const metrics = { unitsPerEm: 1000, ascender: 750, descender: -250, weightClass: 400 }
  const font = new Font({ familyName, styleName: 'Regular', ...metrics, glyphs })
  const names = {
    copyright: source.notice || ' ',
    fontFamily: familyName,
    fontSubfamily: 'Regular',
    fullName: familyName,
    version: 'Version 1.0',
    postScriptName: `Noad-${file.name.replace('.woff2', '').replace('.', '-')}`,
  }
  font.names = { windows: Object.fromEntries(Object.entries(names).map(([key, en]) => [key, { en }])) }
  // A twelfth less takes twenty times as long, and is kept for what most pages load: the first files of large sheets.
  const common = sheet.files.length > 3 && sheet.files.indexOf(file) < 3
  return toWoff2(new Uint8Array(font.toArrayBuffer()), common ? 10 : 9)
}
