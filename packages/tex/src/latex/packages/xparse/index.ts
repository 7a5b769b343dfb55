// \NewDocumentCommand and its family.
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { compileBody, macro, plainPattern } from '../../../tex/kernel/macros.ts'
import { assignment, type Command, expandable, integer, type Meaning } from '../../../tex/kernel/meanings.ts'
import { commandToken } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { readOnly } from '../../../tex/primitives/registers.ts'
import { nameArgument, scanSignature } from '../../format/definitions.ts'
import { argumentsIn, isUndefined, template } from '../../format/macro-tools.ts'
import type { Package } from '../../package.ts'
import { parseSpecification, readArguments, substitute } from './arguments.ts'
import { tests } from './values.ts'

/** Like `\newcommand` here, none but `\Provide…` minds whether the name exists. */
const VERBS = ['New', 'Renew', 'Provide', 'Declare']

const commandDefiner = (onlyIfNew: boolean, isProtected: boolean): Command =>
  assignment((p, t) => {
    const name = nameArgument(p, t)
    const parameters = parseSpecification(p, t, p.readArgument(t))
    const body = compileBody(p.readArgument(t), parameters.length, p.offset)
    if (onlyIfNew && !isUndefined(p.meaningOf(name))) return
    const isPlain = parameters.every(({ type, processors }) => type === 'm' && processors.length === 0)
    const meaning: Meaning = isPlain
      ? macro(plainPattern(parameters.length), body, undefined, isProtected)
      : expandable(
          (q, use) => q.pushTokens(substitute(q, body, readArguments(q, use, parameters))),
          undefined,
          isProtected,
        )
    p.state.define(name, meaning, p.global)
  })

/** The code for the end may use the arguments too, so the start defines it, inside the environment's group. */
const environmentDefiner = (onlyIfNew: boolean): Command =>
  assignment((p, t) => {
    const name = stringArgument(p, t)
    const parameters = parseSpecification(p, t, p.readArgument(t))
    const opening = compileBody(p.readArgument(t), parameters.length, p.offset)
    const closing = compileBody(p.readArgument(t), parameters.length, p.offset)
    if (onlyIfNew && (p.state.meaning(`begin ${name}`) || p.setup.library.environment(name))) return
    const [start, finish] = [commandToken(`\\begin{${name}}`), commandToken(`\\end{${name}}`)]
    const begin = expandable((q, use) => {
      const values = readArguments(q, use, parameters)
      q.state.define(finish.name, macro([], substitute(q, closing, values)), false)
      q.pushTokens(substitute(q, opening, values))
    })
    p.state.define(start.name, begin, p.global)
    p.state.define(`begin ${name}`, macro([], template(p, '\\@begingroup#1', [start])), p.global)
    p.state.define(`end ${name}`, macro([], template(p, '#1\\@endgroup', [finish])), p.global)
  })

const set = (): CommandSet => ({
  commands: {
    ...Object.fromEntries(
      VERBS.flatMap((verb) => [
        [`${verb}DocumentCommand`, commandDefiner(verb === 'Provide', true)],
        [`${verb}ExpandableDocumentCommand`, commandDefiner(verb === 'Provide', false)],
        [`${verb}DocumentEnvironment`, environmentDefiner(verb === 'Provide')],
      ]),
    ),
    // The environ package's form, where the body is \BODY.
    NewEnviron: assignment((p, t) => {
      const name = p.readArgument(t)
      const { count, optional } = scanSignature(p, t)
      const types = tokenize('m'.repeat(optional ? count - 1 : count))
      const specification = optional ? template(p, 'O{#1}#2', optional, types) : types
      const tex = '\\NewDocumentEnvironment{#1}{#2b}{\\def\\BODY{#3}#4}{}'
      p.pushTokens(template(p, tex, name, specification, tokenize(`#${count + 1}`), p.readArgument(t)))
    }),
    ...tests(),
    BooleanTrue: readOnly(() => integer(1)),
    BooleanFalse: readOnly(() => integer(0)),
    ProcessList: expandable((p, t) => {
      const [list, action] = [p.readArgument(t), p.readArgument(t)]
      p.pushTokens(argumentsIn(list).flatMap((item) => template(p, '#1{#2}', action, item)))
    }),
  },
})

let made: CommandSet | undefined

export const xparse: Package = {
  name: 'xparse',
  knownAs: ['xparse', 'environ'],
  sets() {
    made ??= set()
    return [made]
  },
}
