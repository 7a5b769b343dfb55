// The alphabets of the math font, each as \sym… and as \math…, and the italic letters such as \italpha.
import { ALPHABETS, type Alphabet } from '../../../tex/fonts/alphabets.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Command } from '../../../tex/kernel/meanings.ts'
import { alphabetCommand } from '../../format/alphabets.ts'
import { fixedLetter } from '../../format/symbols.ts'

const { textRoman, textBold, textItalic, textSans, textMono, ...mathAlphabets } = ALPHABETS

const SYMBOL_ALPHABETS: Record<string, Alphabet | undefined> = {
  ...mathAlphabets,
  rm: ALPHABETS.up,
  sf: ALPHABETS.sfup,
  bfscr: ALPHABETS.bfcal,
  normal: undefined,
}

function find(name: string): Command | undefined {
  if (name.startsWith('it')) return fixedLetter('mit', name.slice(2))
  const key = /^(?:math|sym)(.+)/.exec(name)?.[1]
  return key && Object.hasOwn(SYMBOL_ALPHABETS, key) ? alphabetCommand(SYMBOL_ALPHABETS[key]) : undefined
}

export const alphabets: CommandSet = {
  commands: { mathup: alphabetCommand(textRoman) },
  table: { find, names: () => Object.keys(SYMBOL_ALPHABETS).flatMap((key) => [`math${key}`, `sym${key}`]) },
}
