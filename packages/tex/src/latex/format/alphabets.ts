import type { TextStyle } from '@noad/core'
import { ALPHABETS, type Alphabet } from '../../tex/fonts/alphabets.ts'
import { ROMAN } from '../../tex/fonts/profile.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../../tex/kernel/meanings.ts'
import { appendGrouped, argumentNoads, runArgument } from '../../tex/lists/math.ts'

/** LaTeX's alphabets make a group of their argument; unicode-math's leave it in the list. */
export function alphabetCommand(alphabet: Alphabet | undefined): Command {
  const changes = { alphabet, family: -1 }
  return mathCommand((p, t) => {
    if (alphabet?.families || p.setup.profile.classic) appendGrouped(p, argumentNoads(p, t, p.style, changes), t.offset)
    else runArgument(p, t, changes)
  })
}

/** The switches of plain TeX and LaTeX 2.09, which start from the normal font. */
export function oldSwitch(alphabet: Alphabet | undefined, style: Partial<TextStyle>): Command {
  return command((p) =>
    p.change(p.inMath ? { alphabet, family: -1 } : { textStyle: { ...ROMAN, ...style }, font: undefined }),
  )
}

const { textRoman, textBold, textItalic, textSans, textMono } = ALPHABETS

export const alphabets: CommandSet = {
  commands: {
    mathrm: alphabetCommand(textRoman),
    mathbf: alphabetCommand(textBold),
    mathit: alphabetCommand(textItalic),
    mathsf: alphabetCommand(textSans),
    mathtt: alphabetCommand(textMono),
    mathcal: alphabetCommand(ALPHABETS.cal),
    mathnormal: alphabetCommand(undefined),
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
    mit: oldSwitch(ALPHABETS.it, {}),
  },
}
