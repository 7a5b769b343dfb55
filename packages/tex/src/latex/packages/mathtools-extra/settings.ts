// \mathtoolsset. The state keeps each setting under its key.
import { AtomClass, mathList } from '@noad/core'
import { ACTIVE, ACTIVE_CODE, mathCodeOf } from '../../../tex/fonts/codes.ts'
import { assignment, type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { type Token, withoutPlace } from '../../../tex/kernel/tokens.ts'
import { plainText, scanWhole } from '../../../tex/lists/arguments.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { atomOf } from '../../format/build.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'

type Reader = (p: Parser, owner: Token, value: readonly Token[]) => unknown

const length: Reader = (p, owner, value) => scanWhole(p, owner, value, scanDimension)
const tokens: Reader = (_, __, value) => value.map(withoutPlace)

const letter =
  (letters: string): Reader =>
  (p, owner, value) => {
    const written = plainText(p, value) || 'c'
    if (written.length === 1 && letters.includes(written)) return written
    p.fail(
      'invalid-argument',
      `\\mathtoolsset needs one of ${[...letters].join(', ')} here, not "${written}"`,
      owner.offset,
    )
  }

const SETTINGS: Readonly<Record<string, Reader>> = {
  'multlined-pos': letter('tcb'),
  'multlined-width': length,
  'multlined-gap': length,
  'firstline-afterskip': length,
  'lastline-preskip': length,
  'smallmatrix-align': letter('lcr'),
  shortvdotsadjustabove: length,
  shortvdotsadjustbelow: length,
  'prescript-sup-format': tokens,
  'prescript-sub-format': tokens,
  'prescript-arg-format': tokens,
}

const COLON = 0x3a

/** Has `:` stand on the axis, as an operator of one character does, or be as it was. */
function centerColon(p: Parser, isOn: boolean): void {
  const key = `mathcode ${COLON}`
  const code = mathCodeOf(p, COLON)
  if (isOn === (code.class === ACTIVE)) return
  p.state.assign(key, isOn ? ACTIVE_CODE : undefined, p.global)
  const centered = mathCommand((q, t) =>
    q.appendAtom(AtomClass.rel, mathList([atomOf(q, code.char, AtomClass.op)]), t.offset),
  )
  if (isOn) p.state.define(':', centered, p.global)
}

export const mathtoolsset: Command = assignment((p, t) => {
  for (const { key, value } of keyValues(p.readArgument(t))) {
    if (key === 'centercolon') centerColon(p, !value || plainText(p, value) !== 'false')
    else if (Object.hasOwn(SETTINGS, key)) p.state.assign(key, SETTINGS[key](p, t, value ?? []), p.global)
    else ignoreOption(p, t, key)
  }
})
