// The common commands of the physics package. They are opt-in, since some replace standard ones (\div, \Re, \braket).

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { compileBody } from '../../../tex/kernel/macros.ts'
import { type Expandable, expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, END_OF_INPUT, isOther, type Token } from '../../../tex/kernel/tokens.ts'
import type { Package } from '../../package.ts'

type Argument = readonly Token[]

/** Puts back TeX text with arguments in place of `#1`, `#2`… */
function fill(p: Parser, text: string, ...values: readonly Argument[]): void {
  p.pushTokens(
    compileBody(tokenize(text), 9, p.offset).flatMap((t) =>
      t.category === Category.argument ? values[t.code - 1] : [t],
    ),
  )
}

const define = (expand: (p: Parser, t: Token) => void): Expandable => expandable(expand, undefined, true)

function optionalGroup(p: Parser): Token[] | undefined {
  const t = p.nextNonSpace()
  if (t.category === Category.beginGroup) return p.readBalanced()
  p.back(t)
  return undefined
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '|': '|' }

/** An argument between its own delimiters, if one of `openers` is next. */
function fencedArgument(
  p: Parser,
  openers: string,
  closers = CLOSERS,
): { open: string; close: string; tokens: Token[] } | undefined {
  const open = [...openers].find((sign) => p.accept(sign))
  if (open === undefined) return undefined
  const [close, start] = [closers[open], p.offset]
  const tokens: Token[] = []
  for (let [braces, depth] = [0, 1]; ; ) {
    const t = p.next()
    if (t.category === Category.beginGroup) braces++
    if (t === END_OF_INPUT || (t.category === Category.endGroup && --braces < 0))
      p.fail('missing-argument', `This ${open} has no ${close}`, start)
    if (braces === 0 && isOther(t, close) && --depth === 0) return { open, close, tokens }
    if (braces === 0 && open !== close && isOther(t, open)) depth++
    tokens.push(t)
  }
}

/** A star, which turns resizing off, or a fixed size. */
function scanSize(p: Parser): readonly [string, string] {
  if (p.accept('*')) return ['\\mathopen', '\\mathclose']
  const t = p.nextNonSpace()
  if (/^\\[bB]igg?$/.test(t.name)) return [`${t.name}l`, `${t.name}r`]
  p.back(t)
  return ['\\mathopen{}\\left', '\\right']
}

const fences = (left: string, right: string, count = 1, prefix = ''): Expandable =>
  define((p, t) => {
    const [open, close] = scanSize(p)
    const values = Array.from({ length: count }, () => p.readArgument(t))
    fill(p, `${prefix}${open}${left}${count === 1 ? '#1' : '#1,#2'}${close}${right}`, ...values)
  })

const quantity = define((p, t) => {
  const [open, close] = scanSize(p)
  const found = fencedArgument(p, '([|') ?? { open: '\\{', close: '\\}', tokens: p.readArgument(t) }
  fill(p, `${open}${found.open}#1${close}${found.close}`, found.tokens)
})

/** An operator whose argument's parentheses grow; a function also takes a power, as in `\sin[2](x)`. */
const applied = (operator: string, takesPower = false): Expandable =>
  define((p) => {
    const power = takesPower ? p.readOptional() : undefined
    const found = fencedArgument(p, takesPower ? '(' : '([')
    const argument = found ? `\\mathopen{}\\left${found.open}#2\\right${found.close}` : ''
    fill(p, `${operator}${power ? '^{#1}' : ''}${argument}`, power ?? [], found?.tokens ?? [])
  })

const differential = (sign: string): Expandable =>
  define((p) => {
    const power = p.readOptional()
    const head = `${sign}${power ? '^{#1}' : ''}`
    const group = optionalGroup(p)
    const found = group ? undefined : fencedArgument(p, '(')
    fill(
      p,
      group ? `\\mathinner{${head}#2}` : found ? `\\mathinner{${head}\\left(#2\\right)}` : head,
      power ?? [],
      group ?? found?.tokens ?? [],
    )
  })

const derivative = (sign: string, mixes: boolean): Expandable =>
  define((p, t) => {
    const fraction = p.accept('*') ? '\\flatfrac' : '\\frac'
    const order = p.readOptional()
    const first = p.readArgument(t)
    const second = optionalGroup(p)
    const third = second && mixes ? optionalGroup(p) : undefined
    const power = order ? '^{#1}' : ''
    const operand = second ? undefined : fencedArgument(p, '(')
    const text = third
      ? `${fraction}{${sign}^2#2}{${sign}#3${sign}#4}`
      : second
        ? `${fraction}{${sign}${power}#2}{${sign}#3${power}}`
        : `${fraction}{${sign}${power}}{${sign}#2${power}}${operand ? '\\left(#3\\right)' : ''}`
    fill(p, text, order ?? [], first, second ?? operand?.tokens ?? [], third ?? [])
  })

/** Dirac's brackets, in which `<`, `|` and `>` grow unless starred. A missing last argument repeats the first. */
const dirac = (required: number, full: string, short = full): Expandable =>
  define((p, t) => {
    const isFixed = p.accept('*')
    const values = Array.from({ length: required }, () => p.readArgument(t))
    const last = full.includes(`#${required + 1}`) ? optionalGroup(p) : undefined
    const text = (last ? full : short).replace(/\\(left|middle|right)(?![a-z])/g, (word) => (isFixed ? '' : word))
    fill(p, text, ...values, last ?? values[0])
  })

const MATRICES: Record<string, string> = { '(': 'p', '[': 'b', '|': 'v' }

const matrixQuantity = (kind: string): Expandable =>
  define((p, t) => {
    p.accept('*')
    const found = fencedArgument(p, '([|')
    const name = `${found ? MATRICES[found.open] : ''}${kind}`
    fill(p, `\\begin{${name}}#1\\end{${name}}`, found?.tokens ?? p.readArgument(t))
  })

const evaluated = define((p, t) => {
  p.accept('*')
  const found = fencedArgument(p, '([', { '(': '|', '[': '|' })
  fill(p, `\\left${found?.open ?? '.'}#1\\vphantom{\\int}\\right|`, found?.tokens ?? p.readArgument(t))
})

const starred = (plain: string, star: string): Expandable =>
  define((p, t) => fill(p, p.accept('*') ? star : plain, p.readArgument(t)))
const words = (text: string): Expandable =>
  define((p) => p.insert(`${p.accept('*') ? '' : '\\quad'}\\text{${text}}\\quad`))

const NABLA = '\\boldsymbol{\\nabla}'

/** Each command under all of its names. */
function table(): Record<string, Expandable> {
  const entries: [string, Expandable][] = [
    ['qty quantity', quantity],
    ['pqty', fences('(', ')')],
    ['bqty', fences('[', ']')],
    ['Bqty', fences('\\{', '\\}')],
    ['abs absolutevalue vqty', fences('|', '|')],
    ['norm', fences('\\|', '\\|')],
    ['order', fences('(', ')', 1, '\\mathcal{O}')],
    ['comm commutator', fences('[', ']', 2)],
    ['acomm anticommutator pb poissonbracket', fences('\\{', '\\}', 2)],
    ['eval evaluated', evaluated],
    ['vb vectorbold', starred('\\mathbf{#1}', '\\boldsymbol{#1}')],
    ['va vectorarrow', starred('\\vec{\\mathbf{#1}}', '\\vec{\\boldsymbol{#1}}')],
    ['vu vectorunit', starred('\\hat{\\mathbf{#1}}', '\\hat{\\boldsymbol{#1}}')],
    ['grad gradient', applied(NABLA)],
    ['div divergence', applied(`${NABLA}\\vdot`)],
    ['curl', applied(`${NABLA}\\cross`)],
    ['laplacian', applied('\\nabla^2')],
    ['dd differential', differential('\\mathrm{d}')],
    ['var variation', differential('\\delta')],
    ['dv derivative', derivative('\\mathrm{d}', false)],
    ['pdv partialderivative pderivative', derivative('\\partial', true)],
    ['fdv functionalderivative fderivative', derivative('\\delta', false)],
    ['bra', dirac(1, '\\left\\langle#1\\right|')],
    ['ket', dirac(1, '\\left|#1\\right\\rangle')],
    ['braket ip innerproduct', dirac(1, '\\left\\langle#1\\middle|#2\\right\\rangle')],
    ['ketbra op outerproduct dyad', dirac(1, '\\left|#1\\middle\\rangle\\!\\middle\\langle#2\\right|')],
    [
      'expval ev expectationvalue',
      dirac(1, '\\left\\langle#2\\middle|#1\\middle|#2\\right\\rangle', '\\left\\langle#1\\right\\rangle'),
    ],
    ['mel matrixel matrixelement', dirac(3, '\\left\\langle#1\\middle|#2\\middle|#3\\right\\rangle')],
    ['mqty matrixquantity', matrixQuantity('matrix')],
    ['smqty smallmatrixquantity', matrixQuantity('smallmatrix')],
    ['qq qqtext', starred('\\quad\\text{#1}\\quad', '\\text{#1}\\quad')],
    ['qcc', words('c.c.')],
    ['trace', applied('\\operatorname{tr}', true)],
    ['Trace', applied('\\operatorname{Tr}', true)],
  ]
  for (const word of 'if then else otherwise unless given using assume since let for all even odd integer and or as in'.split(
    ' ',
  )) {
    entries.push([`q${word}`, words(word)])
  }
  const functions =
    'sin cos tan csc sec cot sinh cosh tanh csch sech coth arcsin arccos arctan arccsc arcsec arccot exp log ln tr Tr erf'
  for (const name of functions.split(' ')) entries.push([name, applied(`\\operatorname{${name}}`, true)])
  for (const name of ['Re', 'Im']) {
    entries.push([
      name,
      define((p) => {
        const group = optionalGroup(p)
        fill(p, `\\operatorname{${name}}${group ? '\\left\\{#1\\right\\}' : ''}`, group ?? [])
      }),
    ])
  }
  return Object.fromEntries(entries.flatMap(([names, meaning]) => names.split(' ').map((name) => [name, meaning])))
}

const commandSet = (): CommandSet => ({
  commands: table(),
  symbols: { divisionsymbol: ['÷', 'bin'] },
  macros: {
    vdot: '\\boldsymbol{\\cdot}',
    dotproduct: '\\vdot',
    cross: '\\boldsymbol{\\times}',
    cp: '\\cross',
    crossproduct: '\\cross',
    flatfrac: '\\left.#1\\middle/#2\\right.',
    rank: '\\operatorname{rank}',
    Res: '\\operatorname{Res}',
    pv: '\\operatorname{\\mathcal{P}}',
    PV: '\\operatorname{P.V.}',
    qc: ',\\quad',
    qcomma: ',\\quad',
    pmqty: '\\mqty(#1)',
    bmqty: '\\mqty[#1]',
    vmqty: '\\mqty|#1|',
    mdet: '\\mqty|#1|',
  },
})

export const physics: Package = { name: 'physics', optIn: true, sets: () => [commandSet()] }
