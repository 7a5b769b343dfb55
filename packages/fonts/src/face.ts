import type { Face, Outline } from '@noad/core'
import { guard } from './errors.ts'
import { type PackedOutline, unpackOutline } from './outline.ts'

/** A face that reads each outline once, when it is first drawn. */
export function createFace(name: string, kind: Face['kind'], label: string, read: (id: number) => PackedOutline): Face {
  const outlines = new Map<number, Outline>()
  const load = (id: number): Outline => {
    const outline = guard(label, () => unpackOutline(read(id)))
    outlines.set(id, outline)
    return outline
  }
  return { name, kind, outline: (id) => outlines.get(id) ?? load(id) }
}
