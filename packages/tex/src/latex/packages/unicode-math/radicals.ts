import { AtomClass, cramped, delimiter } from '@noad/core'
import { unicodeFamily } from '../../../tex/fonts/codes.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { mathField } from '../../../tex/lists/math.ts'
import { radical } from '../../../tex/primitives/math-atoms.ts'

function signedRadical(code: number): Command {
  return mathCommand((p, t) => {
    p.appendAtom(AtomClass.ord, radical(delimiter(unicodeFamily(p), code), mathField(p, t, cramped(p.style))), t.offset)
  })
}

export const radicals: CommandSet = {
  commands: {
    cuberootsign: signedRadical(0x221b),
    fourthrootsign: signedRadical(0x221c),
    longdivision: signedRadical(0x27cc),
    longdivisionsign: signedRadical(0x27cc),
  },
  macros: {
    cuberoot: '\\sqrt[3]{#1}',
    fourthroot: '\\sqrt[4]{#1}',
  },
}
