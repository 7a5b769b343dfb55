// What the slots of Knuth's text fonts hold, slot by slot. A null stands where no character does.

const GREEK = 'ΓΔΘΛΞΠΣΥΦΨΩ'
const SPECIALS = 'ıȷ\0´ˇ˘¯˚¸ßæœøÆŒØ'
const CAPITALS = '@ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const LETTERS = '‘abcdefghijklmnopqrstuvwxyz'

const SCHEMES: Record<string, string | undefined> = {
  'tex text': `${GREEK}ﬀﬁﬂﬃﬄ${SPECIALS}\0!”#$%&’()*+,-./0123456789:;¡=¿?${CAPITALS}[“]ˆ˙${LETTERS}–—˝˜¨`,
  'tex text without f-ligatures': `${GREEK}↑↓\0¡¿${SPECIALS}\0!”#$%&’()*+,-./0123456789:;<=>?${CAPITALS}[“]ˆ˙${LETTERS}–—˝˜¨`,
  'tex typewriter text': `${GREEK}↑↓\0¡¿${SPECIALS}␣!"#$%&’()*+,-./0123456789:;<=>?${CAPITALS}[\\]^_${LETTERS}{|}~¨`,
}

/** What TeX's input makes of keys that the fonts have no slot for. */
const TYPED = { "'": 39, '`': 96, '"': 34, '^': 94, '~': 126, '‐': 45, '‑': 45, '\u2126': 10 }
const DOLLAR = 36
/** Knuth's italic fonts have a pound sign in the dollar's slot, and their TFM files do not say so. */
const ITALIC_NAME = /^cm(ti|bxti|itt|u|fi)\d/

/** The character in each slot, for a font in one of TeX's text encodings. */
export function charactersOf(codingScheme: string, name: string): string | undefined {
  const scheme = codingScheme.toLowerCase()
  const characters = scheme.startsWith('tex t') ? SCHEMES[scheme] : undefined
  return characters && ITALIC_NAME.test(name)
    ? `${characters.slice(0, DOLLAR)}£${characters.slice(DOLLAR + 1)}`
    : characters
}

/** The slot of a code point, or -1. In a font of any other encoding a code is its own slot, as in TeX. */
export function slotOf(characters: string | undefined, code: number): number {
  if (characters === undefined) return code < 256 && code !== 32 ? code : -1
  if (code === 0 || code > 0xffff) return -1
  const character = String.fromCharCode(code)
  return TYPED[character as keyof typeof TYPED] ?? characters.indexOf(character)
}
