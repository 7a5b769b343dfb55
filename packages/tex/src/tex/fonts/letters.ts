// Unicode's Mathematical Alphanumeric Symbols.

/** Where each alphabet's Latin letters, Greek letters and digits start; 0 where it has none. */
const BLOCKS = {
  italic: [0x1d434, 0x1d6e2, 0],
  bold: [0x1d400, 0x1d6a8, 0x1d7ce],
  boldItalic: [0x1d468, 0x1d71c, 0],
  script: [0x1d49c, 0, 0],
  boldScript: [0x1d4d0, 0, 0],
  fraktur: [0x1d504, 0, 0],
  boldFraktur: [0x1d56c, 0, 0],
  doubleStruck: [0x1d538, 0, 0x1d7d8],
  doubleStruckItalic: [0x1d538, 0, 0x1d7d8],
  sans: [0x1d5a0, 0, 0x1d7e2],
  boldSans: [0x1d5d4, 0x1d756, 0x1d7ec],
  sansItalic: [0x1d608, 0, 0],
  boldSansItalic: [0x1d63c, 0x1d790, 0],
  mono: [0x1d670, 0, 0x1d7f6],
} as const

export type Variant = keyof typeof BLOCKS

const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ'

/** Pairs of a letter and its form, for those that Unicode has outside the block. */
const ELSEWHERE: Partial<Record<Variant, string>> = {
  italic: 'hℎı𝚤ȷ𝚥',
  script: 'BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ',
  fraktur: 'CℭHℌIℑRℜZℨ',
  doubleStruck: 'CℂHℍNℕPℙQℚRℝZℤπℼγℽΓℾΠℿ',
  doubleStruckItalic: 'DⅅdⅆeⅇiⅈjⅉCℂHℍNℕPℙQℚRℝZℤ',
}

export const isCapital = (code: number): boolean => code >= 0x41 && code <= 0x5a
export const isLatin = (code: number): boolean => isCapital(code) || (code >= 0x61 && code <= 0x7a)
export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39
const greekIndex = (code: number): number =>
  code < 0x391 || code > 0x2207 ? -1 : GREEK.indexOf(String.fromCharCode(code))
export const isGreek = (code: number): boolean => greekIndex(code) >= 0
/** Whether TeX's tradition sets a plain letter in italics: all but capital Greek, nabla and digits. */
export const slants = (code: number): boolean =>
  isLatin(code) || greekIndex(code) > 25 || code === 0x131 || code === 0x237

/** A plain letter or digit in an alphabet, if Unicode has it. */
export function styledLetter(letter: number, variant: Variant): number | undefined {
  const pairs = ELSEWHERE[variant]
  const at = pairs?.indexOf(String.fromCharCode(letter)) ?? -1
  if (at >= 0) return pairs?.codePointAt(at + 1)
  const [latin, greek, digits] = BLOCKS[variant]
  if (isLatin(letter)) return latin + (isCapital(letter) ? letter - 0x41 : letter - 0x61 + 26)
  if (isDigit(letter)) return digits ? digits + letter - 0x30 : undefined
  return greek && isGreek(letter) ? greek + greekIndex(letter) : undefined
}

/** The plain letter of a character that follows the math alphabets: a plain or italic letter, or a digit. Else 0. */
export function plainLetter(code: number): number {
  if (isLatin(code) || isDigit(code) || isGreek(code) || code === 0x131 || code === 0x237) return code
  if (code === 0x210e) return 0x68
  if (code === 0x1d6a4 || code === 0x1d6a5) return code === 0x1d6a4 ? 0x131 : 0x237
  const [latin, greek] = BLOCKS.italic
  if (code >= latin && code < latin + 52) return code - latin + (code < latin + 26 ? 0x41 : 0x61 - 26)
  return code >= greek && code < greek + GREEK.length ? GREEK.charCodeAt(code - greek) : 0
}
