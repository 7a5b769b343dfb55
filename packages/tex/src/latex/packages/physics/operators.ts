// Vectors, functions whose parentheses grow, and words between formulas.
import type { Expandable } from '../../../tex/kernel/meanings.ts'
import { fill } from '../../format/token-lists.ts'
import { define, type Entries, fencedArgument, grown, optionalGroup } from './arguments.ts'

const starred = (plain: string, star: string): Expandable =>
  define((p, t) => fill(p, p.accept('*') ? star : plain, p.readArgument(t)))

/** An operator with an argument in parentheses or brackets, or with a group, which is set as `ofGroup` says. */
const applied = (operator: string, ofGroup: string): Expandable =>
  define((p) => {
    const group = optionalGroup(p)
    const found = group ? undefined : fencedArgument(p, ['()', '[]'])
    fill(p, operator + (group ? ofGroup : found ? grown(found.open, '#1', found.close) : ''), group ?? found?.tokens)
  })

const IN_BRACES = grown('\\lbrace', '#1', '\\rbrace')

/** `\sin[2](x)`. Brackets are a power only before parentheses. */
const withPower = (name: string): Expandable =>
  define((p) => {
    const power = fencedArgument(p, ['[]'])?.tokens
    const found = fencedArgument(p, ['()'])
    const rest = found ? `${power ? '^{#1}' : ''}${grown('(', '#2', ')')}` : power ? '[#1]' : ''
    fill(p, `\\operatorname{${name}}${rest}`, power, found?.tokens)
  })

const part = (name: string): Expandable =>
  define((p) => {
    const group = optionalGroup(p)
    fill(p, `\\operatorname{${name}}${group ? IN_BRACES : ''}`, group)
  })

const plain = (tex: string): Expandable => define((p) => p.insert(tex))

const words = (text: string): Expandable =>
  define((p) => p.insert(`${p.accept('*') ? '' : '\\quad'}\\text{${text}}\\quad`))

const WORDS = 'if then else otherwise unless given using assume since let for all even odd integer and or as in'

/** The long names set the same operators, and leave their parentheses alone. */
const TRIGONOMETRY = { sin: 'sine', cos: 'cosine', tan: 'tangent', csc: 'cosecant', sec: 'secant', cot: 'cotangent' }

const trigonometry = (): Entries =>
  Object.entries(TRIGONOMETRY).flatMap(([short, long]) =>
    [
      [short, long],
      [`${short}h`, `hyp${long}`],
      [`arc${short}`, `arc${long}`],
      [`a${short}`, `a${long}`],
    ].flatMap(
      ([name, longName]): Entries => [
        [name, withPower(name)],
        [longName, plain(`\\operatorname{${name}}`)],
      ],
    ),
  )

export const operators = (): Entries => [
  ['vb vectorbold', starred('\\mathbf{#1}', '\\boldsymbol{#1}')],
  ['va vectorarrow', starred('{\\vec{\\mathbf{#1}}}', '{\\vec{\\boldsymbol{#1}}}')],
  ['vu vectorunit', starred('{\\boldsymbol{\\hat{\\mathbf{#1}}}}', '{\\boldsymbol{\\hat{#1}}}')],
  ['grad gradient', applied('\\vnabla', '#1')],
  ['div divergence', applied('\\vnabla\\vdot', '#1')],
  ['curl', applied('\\vnabla\\cross', '#1')],
  ['laplacian', applied('\\nabla^2', '#1')],
  ...trigonometry(),
  ['log', withPower('log')],
  ['ln', withPower('ln')],
  ['exp', applied('\\operatorname{exp}', IN_BRACES)],
  ['det', applied('\\operatorname*{det}', IN_BRACES)],
  ['Pr', applied('\\operatorname*{Pr}', IN_BRACES)],
  ['tr trace', applied('\\operatorname{tr}', IN_BRACES)],
  ['Tr Trace', applied('\\operatorname{Tr}', IN_BRACES)],
  ['Res', applied('\\Residue', IN_BRACES)],
  ['Re', part('Re')],
  ['Im', part('Im')],
  ['qq qqtext', starred('\\quad\\text{#1}\\quad', '\\text{#1}\\quad')],
  ['qcc', words('c.c.')],
  ...WORDS.split(' ').map((word) => [`q${word}`, words(word)] as const),
]
