import type * as Noad from 'noad'
import type { Product } from '../product.ts'
import { display, rehype, remark, typesetter } from './hosts.ts'

const raw = String.raw

const FORMULAS = [
  raw`\alpah`,
  raw`\begin{matirx}\end{matirx}`,
  raw`\input{a}`,
  'a\u0001',
  '{x',
  raw`\frac{a}`,
  raw`\color{#12}`,
  raw`\def\a{#1}`,
  raw`\kern x`,
  raw`\left x\right)`,
  raw`\mathchar"FFFFF`,
  'x^a^b',
  raw`a \over b \over c`,
  '{a & b}',
  raw`\Umathchar 0 99 65`,
  raw`\def\a{\a}\a`,
  raw`\ref{nowhere}`,
  raw`\color{rde}x`,
  raw`\begin{gather}a\label{a}\\b\label{a}\end{gather}`,
  raw`\href{https://example.com}{x}`,
]

const PAGES: readonly (readonly [markdown: string, options: object])[] = [
  ['$$\nx', {}],
  ['$x$', { strict: true }],
]

interface Stages {
  createEnvironment(families: []): object
  atom(atomClass: number, nucleus: object): object
  layoutFormula(formula: object): unknown
}

/** The code that each fault gives: thrown, on a page, and as the `ruleId` of a plugin's message. */
export async function probeCodes(product: Product): Promise<string[]> {
  const { createTypesetter, MathError } = product.load<typeof Noad>('noad')
  const facts: string[] = []
  const thrown = (fault: string, action: () => unknown): void => {
    try {
      action()
    } catch (error) {
      if (error instanceof MathError) facts.push(`${fault} throws ${error.code}`)
    }
  }
  const told = (fault: string, { messages }: { messages: readonly string[] }): void =>
    void facts.push(...messages.map((message) => `${fault} gives ${message}`))

  for (const tex of FORMULAS) {
    thrown(tex, () => createTypesetter().toSvg(tex, { display: true }))
    told(tex, await typesetter(product, {}, tex))
    for (const host of [remark, rehype]) told(tex, await host(product, {}, display(tex)))
  }
  for (const [markdown, options] of PAGES) {
    for (const host of [remark, rehype])
      told(`${markdown} with ${JSON.stringify(options)}`, await host(product, options, markdown))
  }
  told('Bad YAML', await remark(product, {}, '---\nmacros: [\n---\n\n$x$'))
  thrown('A scale of 0', () => createTypesetter({ scale: 0 }))
  thrown('A font of zeros', () => createTypesetter({ font: new Uint8Array(64) }).toSvg('x'))
  // A typesetter always has fonts, so only the stage alone can lack a parameter.
  thrown('A bar without fonts', () => {
    const { atom, createEnvironment } = product.load<Stages>('@noad/core')
    const list = [atom(0, { type: 'bar', side: 'over', base: { type: 'list', list: [] } })]
    const formula = { type: 'formula', list, style: 0, environment: createEnvironment([]), surround: false }
    product.load<Stages>('@noad/layout').layoutFormula(formula)
  })
  return facts
}
