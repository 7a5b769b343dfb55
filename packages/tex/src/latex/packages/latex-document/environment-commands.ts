// `\aligned … \endaligned`: an environment as the pair of commands that it is in LaTeX.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { command, expandable, type Meaning } from '../../../tex/kernel/meanings.ts'
import { Category, token } from '../../../tex/kernel/tokens.ts'
import { runEnvironment } from '../../format/environments.ts'

const DISPLAYS = 'equation eqnarray align alignat flalign gather multline'.split(' ')
const INNER = `aligned alignedat gathered split multlined subequations displaymath tabular minipage subarray
  smallmatrix bmatrix Bmatrix vmatrix Vmatrix dcases`.split(/\s+/)

/** Their opening commands are plain TeX's, which take the rows in braces. */
const PLAIN = ['array', 'cases', 'matrix', 'pmatrix']

const commands: Record<string, Meaning> = {}
for (const name of [...DISPLAYS.flatMap((one) => [one, `${one}*`]), ...INNER, ...PLAIN]) {
  commands[PLAIN.includes(name) ? `@begin@${name}` : name] = command((p, t) => runEnvironment(p, t, name))
  commands[`end${name}`] = expandable(
    (p, t) => p.back(token(Category.endEnvironment, 0, name, t.offset)),
    undefined,
    true,
  )
}

export const environmentCommands: CommandSet = { name: 'latex', commands }
