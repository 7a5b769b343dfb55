import { command } from '../../../tex/kernel/meanings.ts'
import { CLOSE, commandToken, OPEN } from '../../../tex/kernel/tokens.ts'
import type { Package } from '../../package.ts'

/** `\sfrac[instance]{a}[slash]{b}`. The options tune xfrac to a text font, and have nothing to act on here. */
const sfrac = command((p, t) => {
  const [instance, top, slash, bottom] = [p.readOptional(), p.readArgument(t), p.readOptional(), p.readArgument(t)]
  if (instance?.length || slash?.length) {
    const message = 'The options of \\sfrac are ignored: it is set as \\nicefrac is'
    p.warnings.push({ code: 'ignored-option', message, offset: p.offsetOf(t) })
  }
  p.pushTokens([commandToken('\\nicefrac', t.offset), OPEN, ...top, CLOSE, OPEN, ...bottom, CLOSE])
})

export const xfrac: Package = { name: 'xfrac', sets: () => [{ commands: { sfrac } }] }
