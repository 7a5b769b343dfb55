import type { Product } from '../product.ts'
import { createPage, display, rehype, remark } from './hosts.ts'

const raw = String.raw

// Prefixes that are dropped, characters that are replaced, and names that come to one id.
const NAMES = [
  'a',
  'Euler_1',
  'eq:b',
  'eqn:c',
  'eq-d',
  'eq_e',
  'equation',
  'fig:f',
  '2.1',
  'g  h/i!',
  'größe',
  '式',
  'eq:a',
  'eqn:a',
]

const PAGE = [
  ...NAMES.map((name) => raw`\begin{equation}x\label{${name}}\end{equation}`),
  raw`\begin{align}x\label{row}\\y\label{eq:row}\end{align}`,
  raw`x\tag{T}\label{tagged}`,
  raw`\begin{equation}x\label{first}\label{second}\end{equation}`,
].map(display)

const idsIn = (html: string): string[] => Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id)

/** The id that a reference to each label leads to, where the page has that id. */
export async function probeLabels(product: Product): Promise<string[]> {
  const labels = Array.from(PAGE.join('').matchAll(/\\label\{(.*?)\}/g), ([, name]) => name)
  const markdown = [...PAGE, ...labels.map((name) => raw`Reference \ref{${name}}`)].join('\n\n')
  const facts: string[] = []
  for (const [name, host] of Object.entries({ remark, rehype })) {
    for (const output of ['svgAndMathml', 'svg', 'mathml']) {
      const { html } = await host(product, { output }, markdown)
      const [page, ...references] = html.split('<p>Reference ')
      references.forEach((reference, index) => {
        const id = idsIn(page).find((id) => [id, encodeURI(id)].some((form) => reference.includes(`href="#${form}"`)))
        if (id) facts.push(`${name}, ${output}: ${labels[index]} is at #${id}`)
      })
    }
  }
  const { html } = await createPage(product, { idPrefix: 'post-' }, raw`x\tag{1}\label{eq:a}`)
  return [...facts, ...idsIn(html).flatMap((id) => (id.startsWith('post-') ? `idPrefix: eq:a is at #${id}` : []))]
}
