// TeX for the property tests that is nearly right, and so gets past a command's first checks into its parser.
import fc from 'fast-check'
import { readSections } from '../../../apps/docs/src/support/examples.ts'
import { CHOICES, FLAGS, INTEGERS, TEXTS } from '../../tex/src/latex/packages/siunitx/defaults.ts'
import { FORWARDED, MEANT } from '../../tex/src/latex/packages/siunitx/synonyms.ts'
import { builtInNames } from '../../tex/src/latex/packages/siunitx/unit-names.ts'
import { PACKAGES } from '../../tex/src/latex/registry.ts'

const words = (text) => fc.constantFrom(...text.split(' '))
const joined = (item, separator = '', maxLength = 5) =>
  fc.array(item, { maxLength }).map((items) => items.join(separator))

const tokensOf = (tex) => tex.match(/\\[a-z]+|\\.|[a-z-]+|\d+|./gis)

const sections = readSections()
  .map(({ title, entries }) => ({
    loading: PACKAGES.some(({ name, optIn }) => optIn && name === title) ? `\\require{${title}}` : '',
    examples: entries.flatMap(({ tex }) => (tex ? [tokensOf(tex)] : [])),
  }))
  .filter(({ examples }) => examples.length > 0)

/** An example of the support table with a few edits. Each section is as likely as any other, however small. */
export const editedExample = (piece) =>
  fc.constantFrom(...sections).chain(({ loading, examples }) => {
    const example = fc.constantFrom(...examples)
    const borrowed = fc.tuple(example, fc.nat()).map(([tokens, at]) => tokens[at % tokens.length])
    const whole = example.map((tokens) => tokens.join(' '))
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(fc.constant(''), piece, borrowed, whole))
    return fc.tuple(example, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([tokens, edits]) => {
      const edited = [...tokens]
      for (const [at, count, text] of edits) edited.splice(at % (edited.length + 1), count, text)
      return loading + edited.map((token) => (/^\\[a-z]+$/i.test(token) ? `${token} ` : token)).join('')
    })
  })

const option = fc.oneof(
  fc.constantFrom(...Object.entries(FLAGS).map(([name, value]) => `${name}=${!value}`)),
  fc.constantFrom(...Object.entries(CHOICES).flatMap(([name, values]) => values.map((value) => `${name}=${value}`))),
  fc.constantFrom(...Object.entries(MEANT).flatMap(([name, all]) => Object.keys(all).map((one) => `${name}=${one}`))),
  fc.tuple(fc.constantFrom(...Object.keys(INTEGERS)), words('-2 0 1 3 7 999999999')).map((pair) => pair.join('=')),
  fc
    .tuple(
      fc.constantFrom(...Object.keys({ ...TEXTS, ...FORWARDED })),
      words(String.raw`{} {,} \, \cdot a 0.1 red ^ $`),
    )
    .map((pair) => pair.join('=')),
)

const decimal = words('0 1 5 9.995 0.004 123456.5 .5 10. 000')
const number = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(words('  - + <'), decimal, words('   (0) (95) (1)(2) (1:2) +-0.5 +2i :30'), words('  e3 e-7 e999999999'))
      .map((parts) => parts.join('')),
  },
  joined(fc.oneof(decimal, words(String.raw`e - + ( ) ; x i : / \pm \pi {} ,`))),
)
const unit = joined(
  fc.oneof(
    fc.constantFrom(...builtInNames().keys()).map((name) => `${name} `),
    words(
      String.raw`\per\m \per\ \g\squared \tothe{0.5} \raiseto{-n} \of{a} \cancel\s \highlight{red} m . ^ _ / {a} ° µ`,
    ),
  ),
  '',
  3,
)

/** Commands of siunitx, where `N` is a number and `U` a unit. */
const SHAPES = `num{N} qty{N}{U} unit{U} SI{N}[U]{U} ang{N} ang{N;N;N} numlist{N;N;N} numrange{N}{N} qtyrange{N}{N}{U}
 qtyproduct{NxN}{U} complexnum{N} complexqty{N}{U}`

export const quantity = fc
  .tuple(
    fc.constantFrom(...SHAPES.split(/\s+/)),
    joined(option, ','),
    fc.tuple(number, number, number),
    unit,
    fc.boolean(),
  )
  .map(([shape, options, numbers, unit, inText]) => {
    const left = [...numbers]
    const filled = shape.replace(/[NU]/g, (letter) => (letter === 'N' ? left.pop() : unit))
    const tex = `\\${filled.replace('{', () => `[${options}]{`)}`
    return inText ? `\\text{${tex}}` : tex
  })

const setting = words(
  String.raw`  \noLine \doubleLine \dashedLine \dottedLine \rootAtTop \LL{l} \RL{$r$} \kernHyps{-9em}`,
)
const statement = words(String.raw`C{} C{A} C{$\frac12$} C{\kern-9em} $a\fCenter{b}$ C{\AXC{A}\DP}`)

export const proof = fc
  .letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      statement.map((text) => `\\AX${text}`),
      fc
        .tuple(fc.array(tie('tree'), { minLength: 1, maxLength: 3 }), setting, statement)
        .map(([premises, before, text]) => `${premises.join('')}${before}\\${'UBT'[premises.length - 1]}I${text}`),
    ),
  }))
  .tree.map((body) => `\\begin{prooftree}${body}\\end{prooftree}`)
