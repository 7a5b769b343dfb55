import { type Font, formatScaled, type MathSize, points, scale } from '@noad/core'
import { assignFamily, familyFont, SKEW_KEY, skewCharOf } from '../fonts/environment.ts'
import type { CommandSet } from '../kernel/library.ts'
import { assignment, type Command, command, dimension, integer } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, isOther, showToken, type Token, token } from '../kernel/tokens.ts'
import { plainText } from '../lists/arguments.ts'
import { appendText } from '../lists/text.ts'
import { scanDimension } from '../scan/dimensions.ts'
import { scanCharacterCode, scanEquals, scanFamily, scanInRange, scanInteger, scanKeyword } from '../scan/numbers.ts'
import { variableCommand } from '../scan/values.ts'
import { commandName } from './definitions.ts'
import { converter } from './expansion.ts'
import { named, readOnly } from './registers.ts'

const LEVELS: readonly MathSize[] = [0, 1, 2]

function scanFont(p: Parser): Font {
  const t = p.significant()
  const find = t.category === Category.command ? p.command.font : undefined
  if (!find) p.fail('invalid-argument', `Expected a font but found ${showToken(t)}`, t.offset)
  return find(p) ?? p.fail('undefined-family', `This ${showToken(t)} has no font`, t.offset)
}

function scanFontName(p: Parser): string {
  let t = p.significant()
  if (t.category === Category.beginGroup) return plainText(p, p.readBalanced())
  const quoted = isOther(t, '"')
  let name = ''
  if (quoted) t = p.expanded()
  for (
    ;
    t.category < Category.command && (quoted ? !isOther(t, '"') : t.category > Category.space || t.code === 0x5f);
    t = p.expanded()
  ) {
    name += String.fromCodePoint(t.code)
  }
  if (!quoted) p.back(t)
  return name
}

/** A font takes `\defaultskewchar` when it is first loaded. LaTeX has loaded those of its families, each `at` a size. */
function load(p: Parser, key: string, font: Font, isSized: boolean): Font {
  let loaded = p.state.value<Font>(key)
  if (loaded) return loaded
  const value = p.state.value<number>('defaultskewchar')
  const { family } = p.setup.profile.environment(p.attributes.size)
  const isLaTeXs = (): boolean =>
    isSized && LEVELS.some((level) => [0, 1, 2, 3].some((number) => family(number, level) === font))
  loaded = value === undefined || isLaTeXs() ? font : (Object.create(font, { skewChar: { value } }) as Font)
  p.state.assign(key, loaded, true)
  return loaded
}

/** As in TeX, an assignment to a font is global. */
const skewChar = variableCommand((p) => {
  const font = scanFont(p)
  const assign = (slot: unknown): void => {
    const slots = new Map(p.state.value<Map<Font, unknown>>(SKEW_KEY)).set(font, slot)
    p.spend(slots.size)
    p.state.assign(SKEW_KEY, slots, true)
  }
  return { current: integer(skewCharOf(p, font)), assign }
})

/** `\font` knows the built-in faces and those of the `fonts` option by name. It never opens a file. */
function defineFont(p: Parser, owner: Token): void {
  const identifier = commandName(p, owner)
  // As in TeX, the name is defined already when the search for `at` meets it.
  p.state.define(
    identifier,
    assignment(() => {}),
    p.global,
  )
  scanEquals(p)
  const written = scanFontName(p)
  const name = written.replace(/^\[|\]?(:.*)?$/g, '').replace(/\.(otf|ttf|tfm)$/, '')
  const { fonts } = p.setup
  const natural =
    fonts.named(name) ??
    p.fail('invalid-font', `There is no font "${written}"; name it in the fonts option`, owner.offset)
  let { size } = natural
  const isSized = scanKeyword(p, 'at')
  if (isSized) size = scanDimension(p)
  else if (scanKeyword(p, 'scaled')) size = scale(size, scanInRange(p, 'magnification', 32768, 1), 1000)
  if (size <= 0 || size >= points(2048))
    p.fail('out-of-range', `The font size ${formatScaled(size)}pt is not between 0 and 2048pt`)
  p.spend(200)
  const font = load(p, `font ${name} ${size} ${isSized}`, fonts.named(name, size) as Font, isSized)
  p.state.define(
    identifier,
    assignment((q) => q.change({ font }), { font: () => font }),
    p.global,
  )
}

function familyMember(level: MathSize): Command {
  const run = (p: Parser): void => {
    const family = scanFamily(p)
    scanEquals(p)
    p.spend(200)
    assignFamily(p.state, p.setup.profile, family, level, scanFont(p), p.global)
  }
  return assignment(run, { font: (p) => familyFont(p, scanFamily(p), level) })
}

const glyphDimension = (side: 'width' | 'height' | 'depth' | 'italic'): Command =>
  readOnly((p) => dimension(scanFont(p).glyph(scanCharacterCode(p))?.[side] ?? 0))

/** After `\char"`, KaTeX also takes small letters as hexadecimal digits. */
function scanWebCharacterCode(p: Parser): number {
  const read = [p.expandedNonSpace()]
  if (isOther(read[0], '"')) {
    let t = p.expanded()
    for (; t.category !== Category.command && /[\da-f]/i.test(String.fromCodePoint(t.code)); t = p.expanded()) {
      read.push(t.code < 0x61 ? t : token(t.category, t.code - 0x20, '', t.offset))
    }
    read.push(t)
  }
  p.pushTokens(read)
  return scanCharacterCode(p)
}

function characterOf(p: Parser, code: number, t: Token): string {
  const character = String.fromCodePoint(code)
  if (/[\ud800-\udfff\ufffe\uffff]/u.test(character))
    p.fail('invalid-character', 'This code is not a character', t.offset)
  return character
}

function typeset(p: Parser, code: number, t: Token): void {
  characterOf(p, code, t)
  const font = p.textFont
  if (p.inMath) p.step(token(Category.other, code, '', t.offset))
  else if (font.encoding && font.glyph(code)) {
    // A slot that can be typed takes part in ligatures and kerns.
    const text = font.encoding.textIn(code)
    const typed = font.shape(text)
    if (typed.length === 1 && typed[0].glyph.id === code) appendText(p, text)
    else p.list.items.push({ type: 'fontChar', font, code, unicode: text.codePointAt(0) ?? 0xfffd, paint: p.paint })
  } else if (font.face.kind === 'tfm' && code < 128) {
    p.list.items.push({ type: 'fontChar', font, code, unicode: code, paint: p.paint })
  } else appendText(p, String.fromCodePoint(code))
}

export const FAMILY: Command = variableCommand((p) => ({
  current: integer(p.attributes.family),
  assign: (value) => p.change({ family: value as number, alphabet: undefined }),
}))

export const fonts: CommandSet = {
  name: 'fonts and families',
  commands: {
    font: assignment(defineFont, { font: (p) => p.textFont }),
    textfont: familyMember(0),
    scriptfont: familyMember(1),
    scriptscriptfont: familyMember(2),
    fam: FAMILY,
    newfam: assignment((p, t) => {
      const name = commandName(p, t)
      const number = (p.state.value<number>('last family') ?? 15) + 1
      if (number > 255) p.fail('out-of-range', 'All 256 math families are in use', t.offset)
      p.state.assign('last family', number, true)
      p.state.define(
        name,
        readOnly(() => integer(number)),
        true,
      )
    }),
    fontname: converter((p) => scanFont(p).face.name),
    fontdimen: readOnly((p) => {
      const index = scanInteger(p)
      return dimension(scanFont(p).dimension(index))
    }),
    skewchar: skewChar,
    defaultskewchar: named('defaultskewchar', integer(-1)),
    fontcharwd: glyphDimension('width'),
    fontcharht: glyphDimension('height'),
    fontchardp: glyphDimension('depth'),
    fontcharic: glyphDimension('italic'),
    char: (p, t) => typeset(p, scanWebCharacterCode(p), t),
    Uchar: converter((p, t) => characterOf(p, scanCharacterCode(p), t)),
    chardef: assignment((p, t) => {
      const name = commandName(p, t)
      scanEquals(p)
      const code = scanCharacterCode(p)
      const parts = { value: () => integer(code), description: `\\char"${code.toString(16).toUpperCase()}` }
      p.state.define(
        name,
        command((q, use) => typeset(q, code, use), parts),
        p.global,
      )
    }),
  },
}
