import { guard } from './errors.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'
import { readOpenType } from './opentype/file.ts'
import type { FontFile } from './source.ts'

const openTypeFiles = new WeakMap<FontFile, OpenTypeFamily>()

export function userOpenType(file: FontFile): OpenTypeFamily {
  let family = openTypeFiles.get(file)
  if (!family) {
    const data = guard(file.label, () => readOpenType(file.bytes))
    const glyphId = (code: number): number => guard(file.label, () => data.glyphId(code))
    family = openTypeFamily(file.name ?? data.info.postscriptName, file.label, { ...data, glyphId })
    openTypeFiles.set(file, family)
  }
  return family
}
