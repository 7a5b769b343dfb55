// The primitives of TeX's math mode and of the LuaTeX manual's math chapter.
import { INTEGERS } from './modes.ts'
import { length, type Rule, type Source, sometimes, words } from './source.ts'
import { CLASSES, DELIMITERS, LETTERS, OPERATORS, STYLES } from './symbols.ts'
import { type Tree, tex } from './tree.ts'

/** A family and a character. */
const code = (s: Source, openType: readonly string[], classic: readonly string[]): string =>
  s.openType ? `0 "${s.pick(openType)} ` : `${s.pick(classic).replace('"', ' "')} `

const accent = (s: Source): string =>
  `${sometimes(s, 0.25, 'fixed ')}0 ${code(
    s,
    words`302 303 304 307 30C 20D7 20D6 20E1 23DE 23DF 23B4 23DC 330 332 338`,
    words`0"5E 0"7E 0"16 1"7E 3"62 3"65 2"36`,
  )}`

const horizontal = (s: Source): string =>
  sometimes(s, 0.6, `width ${length(s, 0, 50)} `) +
  sometimes(s, 0.5, s.pick(['left ', 'middle ', 'right '])) +
  code(s, words`2194 2192 2190 21D2 23DE 23DF 23B4`, words`2"21 2"24 3"62 3"65`)

const radical = (s: Source): string => code(s, words`221A 221A 221A 28 7C 27E8`, words`2"70 3"70 3"70 3"0`)

function fence(s: Source): string {
  const options = [
    sometimes(s, 0.35, `height ${length(s, 0, 25)} `),
    sometimes(s, 0.35, `depth ${length(s, 0, 15)} `),
    sometimes(s, 0.25, 'axis '),
    sometimes(s, 0.2, 'noaxis '),
    sometimes(s, 0.25, 'exact '),
    sometimes(s, 0.25, `class ${s.integer(0, 9)} `),
  ]
  return ` ${options.join('')}${s.pick(DELIMITERS)} `
}

function fractionCommand(s: Source): string {
  // unicode-math's named delimiters end in `\relax`, after which no keyword or thickness can follow.
  const sides = `${s.pick(DELIMITERS)} ${s.pick([...')]|.'])} `
  const thickness = sometimes(s, 0.4, 'exact ') + sometimes(s, 0.2, 'norule ') + length(s, 0, 3)
  const options = sometimes(s, 0.4, 'exact ') + sometimes(s, 0.4, 'noaxis ')
  const slash = s.pick([...'///|('])
  return s.pick([
    '\\over',
    '\\over',
    '\\atop',
    `\\above ${thickness}`,
    `\\overwithdelims ${sides}`,
    `\\atopwithdelims ${sides}`,
    `\\abovewithdelims ${sides}${thickness}`,
    `\\Uskewed ${slash} ${options}`,
    `\\Uskewedwithdelims ${slash} ${sides}${options}`,
  ])
}

const fraction = (s: Source): Tree => tex`${s.list()} ${fractionCommand(s)}\relax ${s.list()}`
const limits = (s: Source): string => sometimes(s, 0.5, s.pick(words`\limits \nolimits \displaylimits`))
const space = (s: Source): string => sometimes(s, 0.15, s.pick([' ', '\\ ', '\\hskip2pt']))
const boxed = (s: Source): Tree => tex`{${space(s)}${'$'}${s.list()} $${space(s)}}`
const accentFraction = (s: Source): string => sometimes(s, 0.25, `fraction ${s.integer(3, 25) * 100} `)

/** After an accent, LuaTeX crashes on `\Unosuperscript` and `\Unosubscript`. */
function unscaledScripts(s: Source): Tree {
  const nucleus = s.pick([
    s.pick(LETTERS),
    s.pick(LETTERS),
    s.pick(OPERATORS) + limits(s),
    '{ab}',
    '\\overline x',
    `\\Uradical ${radical(s)}x`,
  ])
  const marks = s.pick([['nosuper'], ['nosub'], ['nosuper', 'nosub'], ['super', 'nosub'], ['sub', 'nosuper']])
  const scripts = marks.map((mark) => tex`\U${mark}script{${s.base()}}`)
  return { kind: 'template', parts: [nucleus, ...scripts] }
}

/** A letter of the math font, as text. */
const fontLetter = (s: Source): string => `\\Umathchar 0 ${code(s, words`1D434 1D453 1D447`, words`1"41 1"66`)}`

/** What can take scripts. */
export const CHAPTER_NUCLEI: readonly Rule[] = [
  (s) => tex`{${s.list()}}`,
  (s) => tex`\math${s.pick(CLASSES)}{${s.base()}}`,
  (s) => tex`${s.pick(OPERATORS)}${limits(s)}`,
  (s) => tex`\mathop{${s.base()}}${limits(s)}`,
  (s) => tex`{${fraction(s)}}`,
  (s) => tex`${s.pick(['', '\\Ustack'])}{${fraction(s)}}`,
  (s) => tex`\left${s.pick(DELIMITERS)} ${s.chance(0.2) ? fraction(s) : s.list()} \right${s.pick(DELIMITERS)}`,
  (s) => tex`\left( ${s.list()} \middle${s.pick(DELIMITERS)} ${s.list()} \right)`,
  (s) => tex`\Uleft${fence(s)}${s.list()} \Uright${fence(s)}`,
  (s) => tex`\Uleft${fence(s)}${s.list()} \Umiddle${fence(s)}${s.list()} \Uright${fence(s)}`,
  (s) => tex`${s.pick(words`\overline \underline`)}{${s.base()}}`,
  (s) => (s.openType ? tex`\Uradical ${radical(s)}{${s.list()}}` : tex`\radical"270370 {${s.list()}}`),
  (s) => tex`\Uroot ${radical(s)}{${s.base()}}{${s.list()}}`,
  (s) => tex`\Umathaccent ${s.pick(['', 'top ', 'bottom ', 'overlay '])}${accent(s)}${accentFraction(s)}{${s.base()}}`,
  (s) => tex`\Umathaccent ${accent(s)}{${s.base()}}`,
  (s) => tex`\Umathaccent both ${accent(s)}${accent(s)}${accentFraction(s)}{${s.base()}}`,
  (s) =>
    tex`\U${s.pick(words`overdelimiter underdelimiter delimiterover delimiterunder`)} ${horizontal(s)}{${s.list()}}`,
  (s) => tex`\Uhextensible ${horizontal(s)}`,
  (s) => `\\Uvextensible${fence(s)}`,
  (s) => `\\hbox{${sometimes(s, 0.3, '\\kern1pt')}${fontLetter(s)}}`,
  (s) => tex`\Umathchar ${`${s.integer(0, 6)}`} ${code(s, words`2211 222B 1D453 2264 28`, words`3"50 3"52 1"66 2"14`)}`,
  (s) => tex`\vcenter{\hbox${boxed(s)}}`,
  (s) => tex`${s.pick(['', `\\raise ${length(s, -5, 5)}`])}\hbox${boxed(s)}`,
  (s) => tex`\hbox ${s.pick(words`to spread`)} ${length(s, -3, 30)}${boxed(s)}`,
  (s) => tex`${s.pick(words`\vbox \vtop`)}{\hbox${boxed(s)}${sometimes(s, 0.4, '\\hrule')}\hbox${boxed(s)}}`,
]

export const CHAPTER_ITEMS: readonly Rule[] = [
  (s) => s.pick(STYLES),
  (s) => s.pick(STYLES),
  unscaledScripts,
  unscaledScripts,
  (s) => tex`${s.pick(LETTERS)}_{\hbox{${fontLetter(s)}}}`,
  (s) => `\\Uchar ${s.pick([43, 49, 61, 65, 102])}\\relax`,
  (s) => `\\hskip\\mutoglue ${s.pick(words`\thickmuskip -\medmuskip 2.5mu`)}\\relax`,
  (s) => `\\mskip\\gluetomu ${length(s, -3, 9)} plus 1pt\\relax`,
  (s) => `\\number\\${s.pick(INTEGERS)}\\relax`,
  (s) => tex`\mathchoice{${s.base()}}{${s.base()}}{${s.base()}}{${s.base()}}`,
  (s) => `${sometimes(s, 0.4, '\\nonscript')}\\mkern ${s.integer(-5, 18)}mu`,
  (s) => `${sometimes(s, 0.4, '\\nonscript')}\\mskip ${s.integer(0, 9)}mu plus 2mu minus 1mu`,
  (s) => s.pick([`\\kern ${length(s, -2, 8)}`, `\\hskip ${length(s, 0, 8)}\\relax`, '\\hfill', '\\penalty 100']),
  (s) =>
    `\\vrule width ${length(s, 0, 2)}${sometimes(s, 0.8, ` height ${length(s, 0, 30)}`)} depth ${length(s, 0, 9)}\\relax`,
]
