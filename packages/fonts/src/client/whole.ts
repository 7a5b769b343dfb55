import { inflateSync } from 'fflate'
import { openList, readerOf } from '../compiled/archive.ts'
import { readCompiledOpenType } from '../compiled/opentype.ts'
import { withInk } from '../outline.ts'
import type { WholeFace } from './types.ts'

/** `packed` is a list of a compiled face and its seating, deflated and in base64. */
export const wholeFace = (name: string, face: string, packed: string): WholeFace => ({
  name,
  face,
  open() {
    const items = openList(readerOf(inflateSync(Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0)))))
    const data = readCompiledOpenType(readerOf(items.bytes(0)))
    return {
      data: { ...data, outline: (id) => withInk(data.outline(id)) },
      seating: JSON.parse(new TextDecoder().decode(items.bytes(1))),
    }
  },
})
