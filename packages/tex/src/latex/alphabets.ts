import type { TextStyle } from '@noad/core'
import { ALPHABETS, type Alphabet } from '../tex/fonts/alphabets.ts'
import { ROMAN } from '../tex/fonts/profile.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../tex/kernel/meanings.ts'
import { appendGrouped, argumentNoads, runArgument } from '../tex/lists/math.ts'

/** LaTeX's alphabets make a group of their argument; unicode-math's leave it in the list. */
function alphabetCommand(alphabet: Alphabet | undefined): Command {
  const changes = { alphabet, family: -1 }
  return mathCommand((p, t) => {
    if (alphabet?.families || p.setup.profile.classic) appendGrouped(p, argumentNoads(p, t, p.style, changes), t.offset)
    else runArgument(p, t, changes)
  })
}

/** The switches of plain TeX and LaTeX 2.09, which start from the normal font. */
function oldSwitch(alphabet: Alphabet | undefined, style: Partial<TextStyle>): Command {
  return command((p) =>
    p.change(p.inMath ? { alphabet, family: -1 } : { textStyle: { ...ROMAN, ...style }, font: undefined }),
  )
}

const { textRoman, textBold, textItalic, textSans, textMono, ...mathAlphabets } = ALPHABETS

const SYMBOL_ALPHABETS: Record<string, Alphabet | undefined> = {
  ...mathAlphabets,
  rm: ALPHABETS.up,
  sf: ALPHABETS.sfup,
  bfscr: ALPHABETS.bfcal,
  normal: undefined,
}

const bold = mathCommand((p, t) => runArgument(p, t, { bold: true }))

export const alphabets: CommandSet = {
  name: 'math alphabets',
  commands: {
    mathrm: alphabetCommand(textRoman),
    mathup: alphabetCommand(textRoman),
    mathbf: alphabetCommand(textBold),
    mathit: alphabetCommand(textItalic),
    mathsf: alphabetCommand(textSans),
    mathtt: alphabetCommand(textMono),
    boldsymbol: bold,
    bm: bold,
    pmb: bold,
    boldmath: (p) => p.change({ bold: true }),
    unboldmath: (p) => p.change({ bold: false }),
    rm: oldSwitch(textRoman, {}),
    bf: oldSwitch(textBold, { bold: true }),
    it: oldSwitch(textItalic, { shape: 'italic' }),
    sl: oldSwitch(textItalic, { shape: 'slanted' }),
    sc: oldSwitch(textRoman, { shape: 'smallcaps' }),
    sf: oldSwitch(textSans, { family: 'sans' }),
    tt: oldSwitch(textMono, { family: 'mono' }),
    cal: oldSwitch(ALPHABETS.cal, {}),
    scr: oldSwitch(ALPHABETS.scr, {}),
    mit: oldSwitch(ALPHABETS.it, {}),
  },
  macros: {
    Bbb: '\\mathbb{#1}',
    bold: '\\mathbf{#1}',
    frak: '\\mathfrak{#1}',
    mathds: '\\mathbb{#1}',
    mathbbm: '\\mathbb{#1}',
    N: '\\mathbb{N}',
    natnums: '\\mathbb{N}',
    Z: '\\mathbb{Z}',
    R: '\\mathbb{R}',
    reals: '\\mathbb{R}',
    Reals: '\\mathbb{R}',
    Complex: '\\mathbb{C}',
    cnums: '\\mathbb{C}',
  },
  table: {
    find(name) {
      const key = /^(?:math|sym)(.+)/.exec(name)?.[1]
      return key && Object.hasOwn(SYMBOL_ALPHABETS, key) ? alphabetCommand(SYMBOL_ALPHABETS[key]) : undefined
    },
    names: () => Object.keys(SYMBOL_ALPHABETS).flatMap((key) => [`math${key}`, `sym${key}`]),
  },
}
