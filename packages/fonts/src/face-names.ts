// The glyph file knows a glyph by the name of its face, so two fonts of one name, such as `Regular.otf`, get two.
import { newComputerModernNames } from './faces.ts'
import type { FontFiles, NamedFile } from './options.ts'
import { type FontFile, sameBytes } from './source.ts'
import { userOpenType } from './user-fonts.ts'

/** An OpenType file, or a TFM file with what draws it. */
export type UserFont = FontFile | NamedFile

/** A TFM file does not hold its own name, so one that came as bytes has its key. */
export const ownName = (font: UserFont): string =>
  'file' in font ? (font.file.name ?? font.name) : (font.name ?? userOpenType(font).face.name)

type Part = FontFile | string | undefined

const partsOf = (font: UserFont): Part[] => ('file' in font ? [font.file, font.outlines, font.encoding] : [font])

function drawAlike(a: UserFont, b: UserFont): boolean {
  const others = partsOf(b)
  return partsOf(a).every((part, index) => {
    const other = others[index]
    return (
      part === other || (typeof part === 'object' && typeof other === 'object' && sameBytes(part.bytes, other.bytes))
    )
  })
}

/**
 * Of the fonts with one name, the first keeps it: the math font, a fallback, one by name, a built-in face, a text face.
 * The others are numbered as they are asked for.
 */
export function createNamer({ font, fallbacks, named }: FontFiles): (font: UserFont) => string {
  const owners = new Map<string, UserFont | null>()
  const names = new Map<UserFont, string>()
  for (const user of [font, ...fallbacks, ...named.map((entry) => (entry.outlines ? entry : entry.file))]) {
    if (typeof user === 'string') continue
    const name = ownName(user)
    if (!owners.has(name)) owners.set(name, user)
    const owner = owners.get(name)
    if (owner && drawAlike(owner, user)) names.set(user, name)
  }
  for (const name of newComputerModernNames()) if (!owners.has(name)) owners.set(name, null)
  return (user) => {
    const known = names.get(user)
    if (known !== undefined) return known
    const own = ownName(user)
    let name = own
    for (let count = 2; owners.has(name); count++) name = `${own}-${count}`
    owners.set(name, user)
    names.set(user, name)
    return name
  }
}
