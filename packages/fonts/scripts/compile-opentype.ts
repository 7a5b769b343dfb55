// Compiles each OpenType font of a folder into the form that src/compiled/opentype.ts reads.
// Usage: compile-opentype.ts SOURCE_FOLDER OUTPUT_FOLDER
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { RANGE_SIZE, SECTIONS } from '../src/compiled/opentype.ts'
import type { GlyphData } from '../src/opentype/data.ts'
import { type FileData, readOpenType } from '../src/opentype/file.ts'
import { writeIntegers, writeItems } from './archive.ts'

function writeGlyph(glyph: GlyphData): Uint8Array {
  const accent = glyph.topAccent === undefined ? [] : [glyph.topAccent]
  const lists = [accent, glyph.verticalParts, glyph.horizontalParts, ...glyph.mathKerns]
  const values = [
    glyph.width,
    glyph.height,
    glyph.depth,
    glyph.textItalic,
    glyph.italic,
    glyph.assemblyItalic,
    glyph.next,
  ]
  for (const list of lists) values.push(list.length, ...list)
  while (values.at(-1) === 0) values.pop()
  return writeIntegers(values)
}

function writeRanges(data: FileData): Uint8Array {
  const ranges: { code: number; id: number; length: number }[] = []
  for (const code of data.codePoints().toSorted((a, b) => a - b)) {
    const id = data.glyphId(code)
    const last = ranges.at(-1)
    if (last && code === last.code + last.length && id === last.id + last.length) last.length++
    else if (id !== 0) ranges.push({ code, id, length: 1 })
  }
  const bytes = Buffer.alloc(ranges.length * RANGE_SIZE)
  for (const [i, { code, id, length }] of ranges.entries()) {
    bytes.writeUInt32BE(code, i * RANGE_SIZE)
    bytes.writeUInt16BE(id, i * RANGE_SIZE + 4)
    bytes.writeUInt16BE(length, i * RANGE_SIZE + 6)
  }
  return bytes
}

function compile(data: FileData): Uint8Array {
  const ids = Array.from({ length: data.glyphCount }, (_, id) => id)
  return writeItems(
    SECTIONS.map((section) => {
      if (section === 'info') return Buffer.from(JSON.stringify(data.info))
      if (section === 'ranges') return writeRanges(data)
      if (section === 'glyphs') return writeItems(ids.map((id) => writeGlyph(data.glyph(id))))
      if (section === 'outlines') return writeItems(ids.map((id) => writeIntegers(data.outline(id))))
      return data.table(section)?.bytes ?? new Uint8Array()
    }),
  )
}

const [sources, output] = process.argv.slice(2)
mkdirSync(output, { recursive: true })
for (const file of readdirSync(sources).filter((name) => name.endsWith('.otf'))) {
  writeFileSync(join(output, `${basename(file, '.otf')}.bin`), compile(readOpenType(readFileSync(join(sources, file)))))
}
