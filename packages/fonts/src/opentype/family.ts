import type { Face, Font, Scaled } from '@noad/core'
import { atSizes } from '../cache.ts'
import { createFace } from '../face.ts'
import { OpenTypeFont } from './font.ts'
import { type Features, type OpenTypeFace, type TextData, Variant } from './variant.ts'

/** An opened OpenType face, from which fonts are made. */
export interface OpenTypeFamily extends OpenTypeFace {
  /** The face with these features, at any size. The same function each time. */
  with(features: Features): (size: Scaled) => Font
}

/** Families that differ in their rules alone share a `face`. */
export function openTypeFamily(
  name: string,
  label: string,
  data: TextData,
  face: Face = createFace(name, 'opentype', label, (id) => data.outline(id)),
): OpenTypeFamily {
  const variants = new Map<string, (size: Scaled) => Font>()
  const family: OpenTypeFamily = {
    face,
    label,
    data,
    with(features) {
      const key = [
        features.script,
        features.level ?? 0,
        !features.smallCaps,
        !features.texLigatures,
        !features.fixedSpace,
      ].join()
      let fonts = variants.get(key)
      if (!fonts) {
        const variant = new Variant(family, features)
        fonts = atSizes((size) => new OpenTypeFont(variant, size))
        variants.set(key, fonts)
      }
      return fonts
    },
  }
  return family
}
