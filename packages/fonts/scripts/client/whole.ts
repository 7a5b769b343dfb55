// The writing side of src/client/whole.ts.
import { deflateRawSync } from 'node:zlib'
import { openList, readerOf } from '../../src/compiled/archive.ts'
import { SECTIONS } from '../../src/compiled/opentype.ts'
import { writeIntegers, writeItems } from '../archive.ts'
import { outlinesOf, reach, readSource } from './source.ts'

export function packWhole(name: string): string {
  const source = readSource(name, true)
  const ids = reach(source, source.codes)
  const outline = outlinesOf(source, ids)
  const outlines = new Array<Uint8Array>(Math.max(...ids) + 1).fill(new Uint8Array())
  for (const id of ids) outlines[id] = writeIntegers(outline(id))
  const sections = openList(readerOf(source.bytes))
  const face = SECTIONS.map((section, index) => (section === 'outlines' ? writeItems(outlines) : sections.bytes(index)))
  return deflateRawSync(writeItems([writeItems(face), Buffer.from(JSON.stringify(source.seating))])).toString('base64')
}
