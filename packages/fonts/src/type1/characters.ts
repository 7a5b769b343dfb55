// The text that a glyph's name stands for, by the conventions of the Adobe Glyph List and of TeX's fonts.

/** Each entry is a character and then a name of it. */
const SIGNS = [
  '!exclam "quotedbl #numbersign $dollar %percent &ampersand \'quotesingle (parenleft )parenright *asterisk +plus ,comma',
  '-hyphen -sfthyphen -hyphenchar .period /slash 0zero 1one 2two 3three 4four 5five 6six 7seven 8eight 9nine :colon',
  ';semicolon <less =equal >greater ?question @at [bracketleft \\backslash ]bracketright ^asciicircum _underscore `grave',
  '{braceleft |bar }braceright ~asciitilde ¡exclamdown ¢cent £sterling ¤currency ¥yen ¦brokenbar §section ¨dieresis',
  '©copyright ªordfeminine «guillemotleft «guillemetleft ¬logicalnot ®registered ¯macron °degree ±plusminus ²twosuperior',
  '³threesuperior ´acute µmu ¶paragraph ·periodcentered ¸cedilla ¹onesuperior ºordmasculine »guillemotright',
  '»guillemetright ¼onequarter ½onehalf ¾threequarters ¿questiondown ×multiply ÷divide ²two.superior ³three.superior',
  '¹one.superior ÆAE æae ÐEth ðeth ØOslash øoslash ÞThorn þthorn ßgermandbls ẞGermandbls ẞSS ĐDcroat đdcroat ĐDbar đdbar',
  'ĐDslash đdslash đdmacron ĦHbar ħhbar ıdotlessi ȷdotlessj ĲIJ ĳij ĸkgreenlandic ĿLdot ŀldot ŁLslash łlslash ŊEng ŋeng',
  'ŊNg ŋng ŒOE œoe ŦTbar ŧtbar ſlongs ƒflorin İIdot ƏSchwa əschwa ˆcircumflex ˇcaron ˘breve ˙dotaccent ˚ring ˛ogonek',
  '˜tilde ˝hungarumlaut ﬀff ﬁfi ﬂfl ﬃffi ﬄffl \u200ccwm \u200ccompwordmark \u200cafii61664 ␣visiblespace ␢blanksymbol',
  '‒figuredash –endash —emdash ‖dblverticalbar ‘quoteleft ’quoteright ‚quotesinglbase “quotedblleft ”quotedblright',
  '„quotedblbase †dagger ‡daggerdbl •bullet …ellipsis ‰perthousand ‱permyriad ′minute ″second ‹guilsinglleft',
  '›guilsinglright ※referencemark ‽interrobang ⁄fraction ⁒discount ₡colonmonetary ₣franc ₤lira ₦naira ₩won ₫dong €Euro',
  '€euro ₱peso ₲guarani ฿baht ℃centigrade №numero №afii61352 ℗published ℞recipe ℠servicemark ™trademark \u2126ohm ℧mho',
  '℮estimated ←arrowleft ↑arrowup →arrowright ↓arrowdown ↔arrowboth ∂partialdiff ∏product ∑summation −minus ∗asteriskmath',
  '√radical ∞infinity ∢anglearc ∫integral ≈approxequal ≠notequal ≤lessequal ≥greaterequal ⌀diameter ◊lozenge ◦openbullet',
  '♪musicalnote ⟨angleleft ⟩angleright ⟦dblbracketleft ⟧dblbracketright ςsigma1 ϑtheta1 ϕphi1 ϖomega1',
]

/** What the name of an accented letter has after the letter's. */
const ACCENTS = [
  '\u0300grave \u0301acute \u0301tonos \u0302circumflex \u0303tilde \u0304macron \u0306breve \u0307dotaccent \u0308dieresis',
  '\u0309hookabove \u030aring \u030bhungarumlaut \u030ccaron \u031bhorn \u0323dotbelow \u0326commaaccent \u0327cedilla',
  '\u0328ogonek',
]

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega'
/** Adobe numbers the capitals from afii10017 and the small letters from afii10065. */
const CYRILLIC = 'АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЂЃЄЅІЇЈЉЊЋЌЎ'

const entries = (lines: readonly string[]): [string, string][] =>
  lines.flatMap((line) => line.split(' ')).map((entry) => [entry.slice(1), entry[0]])

function listNames(): Map<string, string> {
  const names = new Map<string, string>()
  for (const [i, name] of GREEK.split(' ').entries()) {
    if (name === '-') continue
    names.set(name, String.fromCharCode(0x3b1 + i))
    names.set(name[0].toUpperCase() + name.slice(1), String.fromCharCode(0x391 + i))
  }
  for (const [i, letter] of [...CYRILLIC].entries()) {
    names.set(`afii${10017 + i}`, letter).set(`afii${10065 + i}`, letter.toLowerCase())
  }
  return new Map([...names, ['afii10145', 'Џ'], ['afii10193', 'џ'], ...entries(SIGNS)])
}

let names: Map<string, string> | undefined
let accents: [string, string][] | undefined

function accented(name: string): string {
  accents ??= entries(ACCENTS)
  const [suffix, mark] = accents.find(([suffix]) => name.length > suffix.length && name.endsWith(suffix)) ?? []
  const base = suffix && partOf(name.slice(0, -suffix.length))
  if (!base) return ''
  // Unicode gives the Latvian letters with a comma as letters with a cedilla.
  const forms = mark === '\u0326' ? [mark, '\u0327'] : [mark]
  return forms.map((form) => (base + form).normalize('NFC')).find((letter) => letter.length === 1) ?? ''
}

function partOf(name: string): string {
  if (/^[a-z]$/i.test(name)) return name
  const codes = /^uni([\dA-F]{4})+$/.test(name)
    ? name.slice(3).match(/.{4}/g)
    : /^u([\dA-F]{4,6})$/.exec(name)?.slice(1)
  if (!codes) return names?.get(name) ?? accented(name)
  const points = codes.map((code) => Number.parseInt(code, 16))
  const valid = points.every((point) => point > 0x20 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff))
  return valid ? String.fromCodePoint(...points) : ''
}

/** One character, the letters of a ligature that Unicode lacks, or nothing. What follows a full stop names a variant. */
export function textOfName(name: string): string {
  names ??= listNames()
  const parts = names.has(name) ? [partOf(name)] : name.split('.')[0].split('_').map(partOf)
  if (parts.includes('')) return ''
  const text = parts.join('')
  return /^f(f|f?[il])$/.test(text) ? partOf(text) : text
}
