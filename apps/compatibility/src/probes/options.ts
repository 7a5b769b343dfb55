import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FAILED } from '../facts.ts'
import { type Product, scratch } from '../product.ts'
import * as hosts from './hosts.ts'

/** An option, a text on which it shows, and its values. */
type Sample = readonly [name: string, text: string, ...values: unknown[]]

const raw = String.raw
const TAGGED = raw`x\tag{1}`
const LINK = raw`\href{https://example.com}{x}`

// These stand for files of the run, so that a fact holds no path of a machine.
export const FONT = 'STIXTwoMath-Regular.otf'
const FONT_BYTES = `the bytes of ${FONT}`
const GLYPH_FILE = { file: 'glyphs.svg', url: '/glyphs.svg' }

export const fontPath = ({ checkout }: Product): string => join(checkout, 'apps/conformance/fonts', FONT)

/** A callback whose call shows in the outcome. */
function interrupt(): never {
  throw new Error('Called')
}

const DEFINITIONS: Sample[] = [
  ['macros', raw`\own{x}`, { '\\own': 'y' }, { own: ['#1#1', 1] }, { own: ['#1#2', 2, 'y'] }],
  ['preamble', raw`\own`, raw`\def\own{y}`],
]

const fontSamples = (font: string): Sample[] => [
  ['font', 'x', font],
  ['fallbackFonts', raw`\text{の}`, [font]],
  ['fonts', raw`\font\own=own \hbox{\own x}`, { own: font }],
]

const TYPESETTER: Sample[] = [
  ...DEFINITIONS,
  ['font', 'x', 'new-computer-modern', 'computer-modern'],
  ['families', raw`\Umathchar 0 20 65`, { 20: 'cmbx10' }, { 20: ['cmbx10', 'cmbx7', 'cmbx5'] }],
  ['parameters', raw`\frac ab`, { fractionRule: 99999 }, { fractionRule: { display: 99999 } }],
  ['spacing', 'a=b', { ord: { rel: 'thinMuSkip' } }, { ord: { rel: { display: 'medMuSkip' } } }],
  ['settings', raw`\frac ab`, { nullDelimiterSpace: 0 }],
  ['extensions', raw`\abs{x}`, ['physics'], [{ name: 'own', macros: { abs: '|#1|' } }]],
  [
    'extensions',
    raw`\own`,
    [{ name: 'own', symbols: { own: ['x', 'ord'] } }],
    [{ name: 'own', commands: { own() {} } }],
  ],
  ['numbering', raw`\begin{equation}x\end{equation}`, 'ams', 'none'],
  ['numbering', 'x', 'all'],
  ['trust', LINK, true, false, () => true],
  ['trace', raw`\tracingassigns=2 \Umathaxis\textstyle=1pt x`, interrupt],
  ['limits', 'x+y', { sourceLength: 2 }, { dimension: 1 }, { nodes: 1 }],
  ['limits', 'x+y', { pageWork: 0.001 }, { pageOutput: 0.001 }],
  ['limits', '{{{{x}}}}', { nesting: 2 }],
  ['limits', raw`\def\a{xxxx}\a\a\a`, { expansion: 2 }],
  ['limits', raw`\begin{matrix}a&b&c\end{matrix}`, { cells: 2 }],
  ['limits', raw`\left(\rule{1pt}{100pt}\right)`, { assemblyPieces: 2 }],
  ['output', 'x', 'svgAndMathml', 'svg', 'mathml', 'htmlAndMathml', 'html'],
  ['glyphs', 'x', 'page', 'formula', GLYPH_FILE],
  ['scale', 'x', 0.1, 10],
  ['leqno', TAGGED, true, false],
  ['fleqn', TAGGED, true, false],
  ['errorColor', raw`\alpah`, '#c00'],
  ['cache', 'x', true, false],
]

const PAGE: Sample[] = [...DEFINITIONS, ['idPrefix', raw`${TAGGED}\label{a}`, 'post-']]

const LEFTOVERS = 'strict displayMode minRuleThickness colorIsTextColor maxSize maxExpand globalGroup svg chtml'

const PLUGIN = [
  ...TYPESETTER,
  ['throwOnError', raw`\alpah`, true, false],
  ['tex', raw`\own`, { macros: { own: 'y' } }],
  ['tex', 'x', { tags: 'all' }],
  ...LEFTOVERS.split(' ').map((name): Sample => [name, 'x', true]),
] satisfies Sample[]

const inMarkdown = (samples: readonly Sample[]): Sample[] =>
  samples.map(([name, tex, ...values]) => [name, hosts.display(tex), ...values])

const IN_MARKDOWN = inMarkdown([...PLUGIN, ...fontSamples(FONT)])

const SYNTAX: Sample[] = [
  ['syntax', raw`\(x\)`, 'noad', 'remark-math'],
  ['singleDollarTextMath', '$x$', true, false],
]

const SITE: Sample[] = [...inMarkdown([...PLUGIN, ...fontSamples(FONT_BYTES)]), ...SYNTAX, ['glyphs', '$x$', 'site']]

const TAKERS: readonly (readonly [name: string, host: hosts.Host, samples: readonly Sample[]])[] = [
  ['createTypesetter', hosts.typesetter, [...TYPESETTER, ...fontSamples(FONT), ...fontSamples(FONT_BYTES)]],
  ['createPage', hosts.createPage, PAGE],
  ['remark-noad', hosts.remark, [...IN_MARKDOWN, ...SYNTAX]],
  ['remark-noad/syntax', hosts.syntax, SYNTAX],
  ['rehype-noad', hosts.rehype, IN_MARKDOWN],
  ['@noad/astro', hosts.astro, SITE],
  ['@noad/docusaurus', hosts.docusaurus, SITE],
]

/** Each value of each option that is accepted. It is also heeded if it changes the outcome, as a default does not. */
export async function probeOptions(product: Product): Promise<string[]> {
  const bytes = readFileSync(fontPath(product))
  const locate = (value: unknown): unknown => {
    if (value === FONT) return fontPath(product)
    if (value === FONT_BYTES) return bytes
    if (value === GLYPH_FILE) return { ...GLYPH_FILE, file: join(scratch(product), GLYPH_FILE.file) }
    if (Array.isArray(value)) return value.map(locate)
    return value?.constructor === Object ? Object.fromEntries(locate(Object.entries(value)) as []) : value
  }
  const facts: string[] = []
  for (const [taker, host, samples] of TAKERS) {
    const outcome = (options: object, text: string): Promise<string | undefined> =>
      host(product, options, text).then(JSON.stringify, () => undefined)
    for (const [name, text, ...values] of samples) {
      const plain = await outcome({}, text)
      for (const value of values) {
        const options = { [name]: locate(value) }
        const option = `${name}: ${JSON.stringify(value, (_, part) => (typeof part === 'function' ? 'a function' : part))}`
        const result = await outcome(options, text)
        // What fails on an empty page too is the option, and not the text.
        if (result === undefined && (await outcome(options, '')) === undefined)
          facts.push(`${FAILED}${taker} refuses ${option}`)
        else facts.push(`${taker} accepts ${option}`, ...(result === plain ? [] : [`${taker} heeds ${option}`]))
      }
    }
  }
  return facts
}
