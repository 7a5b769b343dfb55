// References that name what they refer to. Equations are all that a page has labels for.
import { type Command, command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { plainText, stringArgument } from '../../../tex/lists/arguments.ts'
import { keyValues } from '../../format/key-values.ts'
import { appendReference, type Phrase, type Target } from '../../format/references.ts'
import type { Package } from '../../package.ts'
import { toList, toRange } from './lists.ts'

/** `\cref` stands within a sentence, and `\Cref` starts one. */
type Form = 'cref' | 'Cref'

/** What one equation is called, and several. */
type Names = readonly [one: string, many: string]

const OPTIONS = 'cleveref options'
const keyOf = (form: Form): string => `cleveref ${form}`
const capital = (name: string): string => name.replace(/^./u, (letter) => letter.toUpperCase())

function namesOf(p: Parser, form: Form): Names {
  const given = p.state.value<Names>(keyOf(form))
  if (given) return given
  if (form === 'cref') {
    const options = keyValues(p.state.value<readonly Token[]>(OPTIONS)).map(({ key }) => key)
    const [one, many] = options.includes('noabbrev') ? ['equation', 'equations'] : ['eq.', 'eqs.']
    return options.some((key) => /^capitali[sz]e$/.test(key)) ? [capital(one), capital(many)] : [one, many]
  }
  const [one, many] = p.state.value<Names>(keyOf('cref')) ?? ['equation', 'equations']
  return [capital(one), capital(many)]
}

function reference(
  form: Form | undefined,
  read: (p: Parser, t: Token) => string[],
  compose: (targets: readonly Target[]) => Phrase[],
): Command {
  return command((p, t) => {
    p.accept('*')
    const labels = read(p, t)
    const names = form && namesOf(p, form)
    appendReference(p, t, labels, (targets) => {
      const phrases = compose(targets)
      // What has no known label may not be an equation.
      const name = targets.some(({ known }) => known) && names?.[phrases.length > 1 ? 1 : 0]
      if (!name) return phrases
      const [first, ...rest] = phrases
      return [{ ...first, parts: [`${name}\u00a0`, ...first.parts] }, ...rest]
    })
  })
}

function listed(p: Parser, t: Token): string[] {
  const labels = new Set(stringArgument(p, t).split(/\s*,\s*/))
  if (labels.size > 1) labels.delete('')
  return [...labels]
}

const ends = (p: Parser, t: Token): string[] => [stringArgument(p, t), stringArgument(p, t)]

const naming = (form: Form): Command =>
  command((p, t) => {
    const [kind, one, many] = [0, 1, 2].map(() => p.readArgument(t))
    const text = (tokens: readonly Token[]): string => plainText(p, tokens).replaceAll('~', '\u00a0')
    if (text(kind) === 'equation') p.state.assign(keyOf(form), [text(one), text(many)], true)
  })

export const cleveref: Package = {
  name: 'cleveref',
  sets: () => [
    {
      commands: {
        '@load@cleveref': (p, t) => p.state.assign(OPTIONS, p.readArgument(t), true),
        cref: reference('cref', listed, toList),
        Cref: reference('Cref', listed, toList),
        labelcref: reference(undefined, listed, toList),
        crefrange: reference('cref', ends, toRange),
        Crefrange: reference('Cref', ends, toRange),
        crefname: naming('cref'),
        Crefname: naming('Cref'),
      },
    },
  ],
}
