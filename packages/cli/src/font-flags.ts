// The flags for text faces and features, laid over what the configuration file says.
import type { TypesetterOptions } from 'noad'
import { UsageError } from './failure.ts'
import type { Flags } from './flags.ts'

type Chosen = Pick<TypesetterOptions, 'textFonts' | 'fontFeatures'>

const FAMILIES = ['roman', 'sans', 'mono'] as const
const FACE = /^(?:(regular|italic|bold|boldItalic|slanted|boldSlanted|smallCaps)=)?(.*)$/s
const LETTERS = { roman: 'math', sans: 'math', mono: 'math' } as const

const faceOf = (value: string): [string, string] => {
  const [, shape = 'regular', path] = FACE.exec(value) as RegExpExecArray
  return [shape, path]
}

/** The files that the flags name as text faces. */
export const facePaths = (flags: Flags): string[] =>
  FAMILIES.flatMap((name) => flags[`${name}-font`] ?? []).map((value) => faceOf(value)[1])

function textFontsOf(flags: Flags, { textFonts }: Chosen): Chosen['textFonts'] {
  const families = FAMILIES.flatMap((name) => {
    const faces = flags[`${name}-font`]?.map(faceOf)
    if (!faces) return []
    if (faces.filter(([shape]) => shape === 'regular').length !== 1) {
      throw new UsageError(`--${name}-font needs one regular face; name each other one's shape, as in bold=PATH`)
    }
    return [[name, faces.length === 1 ? faces[0][1] : Object.fromEntries(faces)]]
  })
  const below = flags['math-letters'] ? 'math' : textFonts
  return families.length === 0 ? below : { ...(below === 'math' ? LETTERS : below), ...Object.fromEntries(families) }
}

function featuresOf(flags: Flags, { fontFeatures }: Chosen): Chosen['fontFeatures'] {
  if (!flags['font-feature']) return fontFeatures
  const lists = new Map<string, readonly string[]>(
    Object.entries(Array.isArray(fontFeatures) ? { math: fontFeatures } : (fontFeatures ?? {})),
  )
  for (const value of flags['font-feature']) {
    const [, role = 'math', tags] = /^(?:([^:]*):)?(.*)$/s.exec(value) as RegExpExecArray
    lists.set(role, [lists.get(role) ?? [], tags.split(',')].flat())
  }
  return Object.fromEntries(lists)
}

export const fontOptionsOf = (flags: Flags, config: Chosen): Chosen => ({
  textFonts: textFontsOf(flags, config),
  fontFeatures: featuresOf(flags, config),
})
