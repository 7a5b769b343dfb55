// The glyph names of Adobe's StandardEncoding.

const PUNCTUATION = [
  'space exclam quotedbl numbersign dollar percent ampersand quoteright parenleft parenright asterisk plus comma',
  'hyphen period slash zero one two three four five six seven eight nine colon semicolon less equal greater question at',
  'bracketleft backslash bracketright asciicircum underscore quoteleft braceleft bar braceright asciitilde',
]

/** Slots 161 to 251 of Adobe's StandardEncoding; a dash is an empty slot. */
const UPPER_HALF = [
  'exclamdown cent sterling fraction yen florin section currency quotesingle quotedblleft guillemotleft guilsinglleft',
  'guilsinglright fi fl - endash dagger daggerdbl periodcentered - paragraph bullet quotesinglbase quotedblbase',
  'quotedblright guillemotright ellipsis perthousand - questiondown - grave acute circumflex tilde macron breve',
  'dotaccent dieresis - ring cedilla - hungarumlaut ogonek caron emdash - - - - - - - - - - - - - - - - AE -',
  'ordfeminine - - - - Lslash Oslash OE ordmasculine - - - - - ae - - - dotlessi - - lslash oslash oe germandbls',
]

export function standardEncoding(): (string | undefined)[] {
  const names: (string | undefined)[] = []
  const punctuation = PUNCTUATION.join(' ').split(' ')
  for (let slot = 32; slot < 127; slot++) {
    const character = String.fromCharCode(slot)
    names[slot] = /[a-z]/i.test(character) ? character : punctuation.shift()
  }
  for (const [i, name] of UPPER_HALF.join(' ').split(' ').entries()) if (name !== '-') names[161 + i] = name
  return names
}
