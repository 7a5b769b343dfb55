// Indices that keep their order, as in `\tensor{R}{^a_b^c}`.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { argumentsIn, template } from '../../format/macro-tools.ts'
import type { Package } from '../../package.ts'

/** Each index has a place of its own. With a star, an upper and a lower one share theirs. */
function indices(p: Parser, owner: Token, tokens: readonly Token[], shares: boolean): Token[] {
  const items = argumentsIn(tokens)
  const places: Token[][] = []
  let open: Category | undefined
  for (let i = 0; i < items.length; i += 2) {
    const [mark] = items[i]
    const isScript = mark?.category === Category.superscript || mark?.category === Category.subscript
    if (!isScript || !items[i + 1])
      p.fail('invalid-argument', `${showToken(owner)} takes indices such as ^a_b`, owner.offset)
    const script = [mark, OPEN, ...items[i + 1], CLOSE]
    const joins: boolean = shares && open !== undefined && open !== mark.category
    places.push(joins ? script : [...(i > 0 ? [OPEN, CLOSE] : []), ...script])
    open = joins ? undefined : mark.category
    // An empty partner keeps all the indices of one side level.
    if (!shares) places.push(template(p, mark.category === Category.subscript ? '^{}' : '_{}'))
  }
  return places.flat()
}

const set: CommandSet = {
  commands: {
    indices: mathCommand((p, t) => {
      const shares = p.accept('*')
      p.pushTokens(indices(p, t, p.readArgument(t), shares))
    }),
    tensor: mathCommand((p, t) => {
      const shares = p.accept('*')
      const before = p.readOptional()
      const [base, after] = [p.readArgument(t), indices(p, t, p.readArgument(t), shares)]
      const left = before ? template(p, '{\\vphantom{#1}}#2', base, indices(p, t, before, shares)) : []
      p.pushTokens(template(p, '#1{#2}#3', left, base, after))
    }),
  },
}

export const tensor: Package = { name: 'tensor', optIn: true, sets: () => [set] }
