// Named characters and accents of text.

import { AtomClass, hbox, kern, mathChar, points, rule, Style } from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, OPEN, type Token, token } from '../../tex/kernel/tokens.ts'
import { innerFormula } from '../../tex/lists/math.ts'
import { appendText } from '../../tex/lists/text.ts'
import { vbox } from '../../tex/primitives/boxes.ts'
import { accentNameOf } from './accents.ts'
import { alias, atomOf, times } from './build.ts'
import { appendTextInMath } from './text.ts'

const CHARACTERS: Record<string, string> = {
  i: 'ı',
  j: 'ȷ',
  ss: 'ß',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  OE: 'Œ',
  o: 'ø',
  O: 'Ø',
  aa: 'å',
  AA: 'Å',
  l: 'ł',
  L: 'Ł',
  textdollar: '$',
  textbraceleft: '{',
  textbraceright: '}',
  textless: '<',
  textgreater: '>',
  textbar: '|',
  textbardbl: '‖',
  textasciitilde: '~',
  textasciicircum: '^',
  textbackslash: '\\',
  textendash: '–',
  textemdash: '—',
  textquoteleft: '‘',
  textquoteright: '’',
  textquotedblleft: '“',
  textquotedblright: '”',
  textdegree: '°',
  textsterling: '£',
  textdagger: '†',
  textdaggerdbl: '‡',
  textsection: '§',
  textparagraph: '¶',
  textcopyright: '©',
  copyright: '©',
  textregistered: '®',
  texttrademark: '™',
  textbullet: '•',
  textperiodcentered: '·',
  texteuro: '€',
  textyen: '¥',
  textcent: '¢',
  textmu: 'µ',
  textperthousand: '‰',
  texttimes: '×',
  textpm: '±',
  textminus: '−',
  textvisiblespace: '␣',
  guillemotleft: '«',
  guillemotright: '»',
}

/** Signs that have one name for both modes, and what they are in math. */
const BOTH: Record<string, readonly [string, string]> = {
  '#': ['#', '\\char"23 '],
  '%': ['%', '\\char"25 '],
  '&': ['&', '\\char"26 '],
  $: ['$', '\\mathdollar'],
  S: ['§', '\\mathsection'],
  P: ['¶', '\\mathparagraph'],
  pounds: ['£', '\\mathsterling'],
  dag: ['†', '{\\dagger}'],
  ddag: ['‡', '{\\ddagger}'],
  lq: ['‘', '\\text{‘}'],
  rq: ['’', "'"],
}

const asToken = (character: string, offset: number): Token =>
  token(Category.other, character.codePointAt(0) as number, '', offset)

export const character = (text: string): Command =>
  command((p, t) =>
    p.inMath ? appendTextInMath(p, [asToken(text, t.offset)], p.attributes.textStyle, t.offset) : appendText(p, text),
  )

/** Shaping would curl a quote, so it is set as a bare glyph. */
const straightQuote = (code: number): Command =>
  command((p, t) => {
    if (p.inMath) appendTextInMath(p, [t], p.attributes.textStyle, t.offset)
    else {
      const own = p.textFont
      const slot = own.encoding?.slotHolding(String.fromCharCode(code))
      const isLacking = own.face.kind === 'tfm' && (slot === undefined || !own.glyph(slot))
      const font = isLacking ? (p.setup.fonts.fallback(code, own.size, 0) ?? own) : own
      p.list.items.push({
        type: 'fontChar',
        font,
        code: isLacking ? code : (slot ?? code),
        unicode: code,
        paint: p.paint,
      })
    }
  })

const MARKS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  u: '\u0306',
  '.': '\u0307',
  '"': '\u0308',
  r: '\u030a',
  H: '\u030b',
  v: '\u030c',
  d: '\u0323',
  c: '\u0327',
  k: '\u0328',
  b: '\u0331',
  t: '\u0361',
}

/** What an accent over nothing prints. */
const SPACING_FORMS: Record<string, string> = {
  '\u0300': '`',
  '\u0301': '´',
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '¯',
  '\u0308': '¨',
}

export function textAccent(mark: string): Command {
  return command((p, t) => {
    const tokens = p.readArgument(t)
    if (p.inMath) {
      const name = accentNameOf(mark)
      if (name) p.pushTokens([commandToken(`\\${name}`, t.offset), OPEN, ...tokens, CLOSE])
      else appendTextInMath(p, [t, OPEN, ...tokens, CLOSE], p.attributes.textStyle, t.offset)
      return
    }
    const [first, ...rest] = tokens
    const name = first?.name.slice(1)
    const base = !first
      ? ''
      : first.category >= Category.letter && first.category <= Category.other
        ? String.fromCodePoint(first.code)
        : name === 'i' || name === 'j'
          ? name
          : Object.hasOwn(CHARACTERS, name)
            ? CHARACTERS[name]
            : undefined
    if (base === undefined) p.pushTokens([OPEN, ...tokens, CLOSE, asToken(mark, t.offset)])
    else {
      appendText(p, base ? (base + mark).normalize('NFC') : (SPACING_FORMS[mark] ?? `\u00a0${mark}`))
      p.pushTokens(rest)
    }
  })
}

/** OT1 fonts have no underscore, so LaTeX draws a rule. */
function underscore(p: Parser, t: Token): void {
  const em = p.textFont.dimension(6)
  if (p.inMath) appendTextInMath(p, [t], p.attributes.textStyle, t.offset)
  else if (p.textFont.covers(0x5f)) appendText(p, '_')
  else {
    const drawn = hbox([kern(times(0.06, em)), vbox([rule(times(0.3, em), points(0.4), 0, p.paint)])])
    const list = [atomOf(p, alias(drawn, [atomOf(p, mathChar(0, 0x5f))]), AtomClass.ord)]
    p.list.items.push(innerFormula(p, list, Style.text))
  }
}

/** A character in text, and TeX text in math. */
export const signCommand = (inText: string, inMath: string): Command =>
  command((p) => (p.inMath ? p.insert(inMath) : appendText(p, inText)))

function find(name: string): Command | undefined {
  if (Object.hasOwn(CHARACTERS, name)) return character(CHARACTERS[name])
  if (Object.hasOwn(MARKS, name)) return textAccent(MARKS[name])
  return Object.hasOwn(BOTH, name) ? signCommand(...BOTH[name]) : undefined
}

export const textSymbols: CommandSet = {
  commands: {
    _: underscore,
    textunderscore: underscore,
    mathunderscore: underscore,
    textquotesingle: straightQuote(0x27),
    textquotedbl: straightQuote(0x22),
  },
  table: { find, names: () => Object.keys({ ...CHARACTERS, ...MARKS, ...BOTH }) },
}
