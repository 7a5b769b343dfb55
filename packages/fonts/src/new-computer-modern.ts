import type { FontSet } from '@noad/core'
import { openBuiltIn } from '#platform'
import { readCompiledOpenType } from './compiled/opentype.ts'
import { guard } from './errors.ts'
import { textFontsOf } from './faces.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'

const opened = new Map<string, OpenTypeFamily>()

export function newComputerModern(name: string): OpenTypeFamily {
  let family = opened.get(name)
  if (!family) {
    const label = `${name} of @noad/font-new-computer-modern`
    family = openTypeFamily(
      name,
      label,
      guard(label, () => readCompiledOpenType(openBuiltIn('new-computer-modern', name))),
    )
    opened.set(name, family)
  }
  return family
}

export const newComputerModernText: FontSet['text'] = textFontsOf(newComputerModern)
