// The rarer symbols of text. The common ones are the format's.
import { ACTIVE_CODE } from '../../../tex/fonts/codes.ts'
import { type CommandSet, tableOf } from '../../../tex/kernel/library.ts'
import { type Command, command } from '../../../tex/kernel/meanings.ts'
import { Category, CLOSE, commandToken, OPEN, type Token } from '../../../tex/kernel/tokens.ts'
import { appendText } from '../../../tex/lists/text.ts'
import { appendTextInMath } from '../../format/text.ts'
import { character } from '../../format/text-symbols.ts'
import type { Package } from '../../package.ts'

/** Each is `\text` and its name. */
const SYMBOLS = `asteriskcentered:∗ exclamdown:¡ questiondown:¿ ordfeminine:ª ordmasculine:º acutedbl:˝ gravedbl:˵
  asciiacute:´ asciibreve:˘ asciicaron:ˇ asciidieresis:¨ asciimacron:¯ tildelow:˷ baht:฿ colonmonetary:₡ currency:¤ dong:₫
  florin:ƒ guarani:₲ lira:₤ naira:₦ peso:₱ won:₩ circledP:℗ servicemark:℠ bigcircle:○ blank:␢ brokenbar:¦ discount:⁒
  estimated:℮ interrobang:‽ interrobangdown:⸘ musicalnote:♪ numero:№ openbullet:◦ pertenthousand:‱ recipe:℞
  referencemark:※ langle:⟨ rangle:⟩ lbrackdbl:⟦ rbrackdbl:⟧ lquill:⁅ rquill:⁆ celsius:℃ div:÷ lnot:¬ surd:√
  leftarrow:← uparrow:↑ rightarrow:→ downarrow:↓ fractionsolidus:⁄ mho:℧ ohm:Ω onehalf:½ onequarter:¼
  threequarters:¾ onesuperior:¹ twosuperior:² threesuperior:³ born:* died:† divorced:⚮ married:⚭`

const OTHERS =
  'guillemetleft:« guillemetright:» guilsinglleft:‹ guilsinglright:› quotesinglbase:‚ quotedblbase:„ DH:Ð dh:ð DJ:Đ dj:đ NG:Ŋ ng:ŋ TH:Þ'

const entries = (text: string, prefix: string): string[][] =>
  text.split(/\s+/).map((entry) => `${prefix}${entry}`.split(':'))

const DIGITS = 'zero one two three four five six seven eight nine'.split(' ')

/** Where Adobe's private use, and so the built-in text fonts, have the old-style forms of Latin-1. */
const OLD_STYLE = 0xf700

/** An old-style digit or sign. The classic fonts have such digits in the math italic. */
const oldStyle = (unicode: number): Command =>
  command((p, t) => {
    if (p.inMath) {
      appendTextInMath(p, [commandToken(oldStyleName(unicode), t.offset)], p.attributes.textStyle, t.offset)
      return
    }
    const own = p.textFont
    const letters = isDigit(unicode) ? p.setup.fonts.symbolFont('letters', own.size) : undefined
    const code = letters ? unicode : OLD_STYLE + unicode
    if (letters || own.covers(code))
      p.list.items.push({ type: 'fontChar', font: letters ?? own, code, unicode, paint: p.paint })
    else appendText(p, String.fromCodePoint(unicode))
  })

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39
const oldStyleName = (code: number): string =>
  `\\text${DIGITS[code - 0x30] ?? (code === 0x24 ? 'dollar' : 'cent')}oldstyle`
const OLD_STYLE_CODES = [...'0123456789$¢'].map((sign) => sign.charCodeAt(0))

const inOldStyle = (tokens: readonly Token[]): Token[] =>
  tokens.map((t) =>
    t.category === Category.other && isDigit(t.code) ? commandToken(oldStyleName(t.code), t.offset) : t,
  )

/** Plain TeX's switch. Its digits are made active in math; in text it reads to the end of its group. */
const oldStyleSwitch = command((p) => {
  if (!p.inMath) {
    p.pushTokens([...inOldStyle(p.readBalanced()), CLOSE])
    return
  }
  for (const code of OLD_STYLE_CODES.filter(isDigit)) {
    p.state.assign(`mathcode ${code}`, ACTIVE_CODE, false)
    p.state.define(String.fromCharCode(code), oldStyle(code), false)
  }
})

let sets: CommandSet[] | undefined

const makeSets = (): CommandSet[] => [
  {
    commands: {
      oldstyle: oldStyleSwitch,
      oldstylenums: (p, t) => p.pushTokens([OPEN, ...inOldStyle(p.readArgument(t)), CLOSE]),
    },
    macros: { textcompwordmark: '\\kern0pt\\relax', textcopyleft: '\\reflectbox{©}' },
    table: tableOf(
      Object.fromEntries([...entries(SYMBOLS, 'text'), ...entries(OTHERS, '')]) as Record<string, string>,
      character,
    ),
  },
  { table: tableOf(Object.fromEntries(OLD_STYLE_CODES.map((code) => [oldStyleName(code).slice(1), code])), oldStyle) },
]

export const textcomp: Package = { name: 'textcomp', sets: () => (sets ??= makeSets()) }
