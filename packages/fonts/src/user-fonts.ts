import type { Font, Scaled } from '@noad/core'
import { openUserFace, type UserFace } from './compiled/user-face.ts'
import { usualSkewChar } from './computer-modern.ts'
import { guard } from './errors.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'
import type { FileData } from './opentype/file.ts'
import type { NamedFile } from './options.ts'
import type { FontFile } from './source.ts'
import { encodingOf } from './tfm/encoding.ts'
import { tfmFonts } from './tfm/font.ts'
import { readMetrics } from './tfm/metrics.ts'
import { readOutlines } from './tfm/outlines.ts'

const faces = new WeakMap<FontFile, UserFace>()

function faceOf(file: FontFile): UserFace {
  const face = faces.get(file) ?? guard(file.label, () => openUserFace(file.bytes))
  faces.set(file, face)
  return face
}

/** All of a file's face, as web fonts are made from it. */
export const wholeOpenType = (file: FontFile): FileData => faceOf(file).whole()

const openTypeFiles = new WeakMap<FontFile, OpenTypeFamily>()

/** The face of a file, for as long as the file is kept. */
export function userOpenType(file: FontFile): OpenTypeFamily {
  let family = openTypeFiles.get(file)
  if (!family) {
    const { data } = faceOf(file)
    const glyphId = (code: number): number => guard(file.label, () => data.glyphId(code))
    family = openTypeFamily(file.name ?? data.info.postscriptName, file.label, { ...data, glyphId })
    openTypeFiles.set(file, family)
  }
  return family
}

/** `name` is the font's own, which may tell its encoding, and `faceName` the one that it has in its set. */
export function userTfm(
  { file: tfm, skewChar, encoding: choice }: NamedFile,
  outlines: FontFile,
  name: string,
  faceName: string,
): (size?: Scaled) => Font {
  const metrics = guard(tfm.label, () => readMetrics(tfm.bytes))
  guard(tfm.label, metrics.validate)
  const encoding = encodingOf(metrics, name, choice)
  return tfmFonts({
    name: faceName,
    label: tfm.label,
    outlineLabel: outlines.label,
    metrics,
    encoding,
    skewChar: skewChar ?? usualSkewChar(name),
    outline: guard(outlines.label, () => readOutlines(outlines.bytes, metrics, name, encoding)),
  })
}
