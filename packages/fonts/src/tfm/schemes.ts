// What the slots of the usual text encodings hold, slot by slot. A null stands where no character does.
import type { Metrics } from './metrics.ts'

export interface Scheme {
  readonly characters: string
  /** The glyphs of slots that have no character. */
  readonly names: Readonly<Record<number, string>>
  readonly isKnuths?: boolean
}

const GREEK = 'ΓΔΘΛΞΠΣΥΦΨΩ'
const SPECIALS = 'ıȷ\0´ˇ˘¯˚¸ßæœøÆŒØ'
const CAPITALS = '@ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const LETTERS = '‘abcdefghijklmnopqrstuvwxyz'
const ASCII = `!"#$%&’()*+,-./0123456789:;<=>?${CAPITALS}[\\]^_${LETTERS}{|}~`

const TEXT = `${GREEK}ﬀﬁﬂﬃﬄ${SPECIALS}\0!”#$%&’()*+,-./0123456789:;¡=¿?${CAPITALS}[“]ˆ˙${LETTERS}–—˝˜¨`
const PLAIN_TEXT = `${GREEK}↑↓\0¡¿${SPECIALS}\0!”#$%&’()*+,-./0123456789:;<=>?${CAPITALS}[“]ˆ˙${LETTERS}–—˝˜¨`
const TYPEWRITER = `${GREEK}↑↓\0¡¿${SPECIALS}␣${ASCII}¨`
const KNUTHS: Record<string, string | undefined> = {
  'tex text': TEXT,
  'tex text without f-ligatures': PLAIN_TEXT,
  'tex typewriter text': TYPEWRITER,
}
const KNUTHS_NAMES = { 13: 'quotesingle', 18: 'grave', 32: 'suppress' }
const DOLLAR = 36
/** Knuth's italic fonts have a pound sign in the dollar's slot, and their TFM files do not say so. */
const ITALIC_NAME = /^cm(ti|bxti|itt|u|fi)\d/

const LATIN_1 = '\0¡¢£¤¥¦§¨©ª«¬-®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ'
const CORK_UPPER_HALF =
  'ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£' +
  'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖŒØÙÚÛÜÝÞẞàáâãäåæçèéêëìíîïðñòóôõöœøùúûüýþß'

export type SchemeName = 'cork' | 'tex-base-1' | 'texnansi'

export const NAMED_SCHEMES: Readonly<Record<SchemeName, Scheme>> = {
  cork: {
    characters: `\`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—\u200c\0ıȷﬀﬁﬂﬃﬄ␣${ASCII}-${CORK_UPPER_HALF}`,
    names: { 24: 'perthousandzero', 127: 'hyphen.alt' },
  },
  'tex-base-1': {
    characters: `\0˙ﬁﬂ⁄˝Łł˛˚\0˘−\0Žžˇıȷﬀﬃﬄ≠∞≤≥∂∑∏π\`'\0${ASCII}\0€∫‚ƒ„…†‡ˆ‰Š‹ŒΩ√≈\0\0\0“”•–—˜™š›œΔ◊Ÿ${LATIN_1}`,
    names: {},
  },
  texnansi: {
    characters:
      `\0€\0\0⁄˙˝˛ﬂ\0\u200cﬀﬁ\0ﬃﬄıȷ\`´ˇ˘¯˚¸ßæœøÆŒØ\0${ASCII.replace('^', 'ˆ').replace('~', '˜')}¨` +
      `Ł'‚ƒ„…†‡ˆ‰Š‹ŒŽ^−ł‘’“”•–—˜™š›œž~Ÿ${LATIN_1}`,
    names: {},
  },
}

/** fontinst, afm2tfm, METAFONT and the GUST foundry each have their own words for an encoding. */
const DECLARED: readonly (readonly [RegExp, SchemeName])[] = [
  [/cork|^extended tex font encoding - latin|^(ec|t1) ?encoding/, 'cork'],
  [/^tex ?base ?1/, 'tex-base-1'],
  [/tex\W?n\W?ansi|^ly1\b/, 'texnansi'],
]

function patched(characters: string, changes: Readonly<Record<number, string | undefined>>): string {
  return Array.from(characters, (character, slot) => changes[slot] ?? character).join('')
}

/** Latin Modern's and TeX Gyre's `rm-` fonts: one of Knuth's three, and most of Cork's upper half. They do not say which. */
function romanMath(metrics: Metrics): Scheme {
  const [f, i, m] = Array.from('fim', (letter) => letter.charCodeAt(0))
  const isTypewriter = metrics.character(i)?.width === metrics.character(m)?.width
  const lower = isTypewriter ? TYPEWRITER : 'slot' in (metrics.step(f, i) ?? {}) ? TEXT : PLAIN_TEXT
  const characters = patched(lower + CORK_UPPER_HALF, {
    ...{ 18: '`', 189: '·', 190: '"', 198: '«', 215: '»', 216: '‰', 230: '_', 247: '∢', 248: '⌀', 255: '„' },
    ...(lower !== TEXT && { 13: "'" }),
    ...(isTypewriter && { 94: 'ˆ', 126: '˜', 190: '”', 230: '˝' }),
  })
  return { characters, names: isTypewriter ? {} : { 32: 'suppress' } }
}

/** The encoding that a TFM file declares, if it is one of those here. */
export function declaredScheme(metrics: Metrics, name: string): Scheme | undefined {
  const declared = metrics.codingScheme.toLowerCase()
  const knuths = declared.startsWith('tex t') ? KNUTHS[declared] : undefined
  if (knuths) {
    const characters = ITALIC_NAME.test(name) ? patched(knuths, { [DOLLAR]: '£' }) : knuths
    return { characters, names: knuths === TEXT ? { 18: 'grave', 32: 'suppress' } : KNUTHS_NAMES, isKnuths: true }
  }
  if (declared.startsWith('rmath')) return romanMath(metrics)
  const known = DECLARED.find(([words]) => words.test(declared))
  return known && NAMED_SCHEMES[known[1]]
}
