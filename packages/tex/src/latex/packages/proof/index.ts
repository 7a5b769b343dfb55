// `\infer[name]{conclusion}{premise & premise}`, set by mathpartir's rule.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { command } from '../../../tex/kernel/meanings.ts'
import { Category } from '../../../tex/kernel/tokens.ts'
import { ignoreOption } from '../../format/key-values.ts'
import { template } from '../../format/macro-tools.ts'
import { splitTokens } from '../../format/token-lists.ts'
import type { Package } from '../../package.ts'

const infer = command((p, t) => {
  // Dots for many steps, and a double line.
  for (const sign of '*=') if (p.accept(sign)) ignoreOption(p, t, sign)
  const [name, conclusion, premises] = [p.readOptional(), p.readArgument(t), p.readArgument(t)]
  const parts = splitTokens(premises, ({ category }) => category === Category.alignment)
  const above = parts.flatMap((part, index) => template(p, index > 0 ? '\\\\{#1}' : '{#1}', part))
  p.pushTokens(
    template(
      p,
      `\\inferrule*[sep=1em${name ? ',right={\\normalsize$#3$}' : ''}]{#1}{{#2}}`,
      above,
      conclusion,
      name ?? [],
    ),
  )
})

const set: CommandSet = { commands: { infer } }

export const proof: Package = { name: 'proof', optIn: true, sets: () => [set] }
