// Commands that no package here has, and that fail with a reason instead of as undefined.

import type { CommandSet } from '../tex/kernel/library.ts'
import { type Command, command } from '../tex/kernel/meanings.ts'
import { UNSUPPORTED } from '../tex/kernel/preamble.ts'
import { showToken } from '../tex/kernel/tokens.ts'

const refuse = (name: string, reason: string): Command =>
  command((p, t) => p.fail('unsupported-command', `${showToken(t)} is not supported: ${reason}`, t.offset), {
    description: `${UNSUPPORTED}\\${name}`,
  })

const REFUSED: Record<string, string> = {
  'input include includeonly openin openout read readline write immediate special endinput InputIfFileExists IfFileExists':
    'a formula cannot reach files',
  'directlua latelua luaexec luadirect luafunction scantokens': 'a formula cannot run code',
  includegraphics: 'put the image in the markdown, beside the formula',
  'htmlClass htmlId htmlStyle htmlData':
    'formulas are drawings and hold no HTML; \\textcolor, \\href and \\label cover the usual needs',
  'valign omit span': 'use an environment such as array',
}

export const refused: CommandSet = {
  name: 'refused',
  table: {
    find(name) {
      const names = Object.keys(REFUSED).find((key) => key.split(' ').includes(name))
      return names === undefined ? undefined : refuse(name, REFUSED[names])
    },
    names: () => [],
  },
}
