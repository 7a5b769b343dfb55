import { ALPHABETS } from '../../../tex/fonts/alphabets.ts'
import { alphabetCommand } from '../../format/alphabets.ts'
import type { Package } from '../../package.ts'

export const mathrsfs: Package = {
  name: 'mathrsfs',
  sets: () => [{ commands: { mathscr: alphabetCommand(ALPHABETS.scr) } }],
}
