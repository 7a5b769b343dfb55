import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Product, scratch } from '../product.ts'
import { typesetter } from './hosts.ts'

const raw = String.raw

const ALPHABETS =
  'mathrm mathbf mathit mathsf mathtt mathcal mathscr mathfrak mathbb boldsymbol text textbf textit textsf texttt'

/** Every kind of face, three sizes, larger variants, and a bracket that is put together. */
const FORMULAS = [
  raw`abcxyz \text{ab} + 0123 = \alpha\pi\Omega \le \infty \to \boxplus`,
  raw`\left(\frac{a}{b}\right) \sum_{i=1}^n {\textstyle\sum} x_i^{2^k} x^{2bk\sum} \int \sqrt{x} \hat{x} \bigl(\Bigl(\biggl(x\biggr)\Bigr)\bigr) \Biggl[x\Biggr]`,
  raw`\left\{\rule{1pt}{50pt}\right.`,
  ALPHABETS.replace(/\w+/g, '\\$&{AZ}'),
]

export const GLYPH_URL = '/glyphs.svg'

/** The markup of formulas in both built-in fonts. */
export async function draw(product: Product, glyphs: unknown, formulas: readonly string[] = FORMULAS): Promise<string> {
  let html = ''
  for (const font of ['new-computer-modern', 'computer-modern']) {
    for (const tex of formulas) html += (await typesetter(product, { font, glyphs }, tex)).html
  }
  return html
}

/** The ids that markup draws from the file at `url`. */
export const linkedIds = (html: string, url: string): string[] =>
  Array.from(html.matchAll(/<use [^>]*?href="([^"#]*)#([^"]+)"/g)).flatMap(([, file, id]) => (file === url ? id : []))

/** The ids that pages link to: in a glyph file, each with a digest of what it draws, and within a page. */
export async function probeGlyphs(product: Product): Promise<string[]> {
  const file = join(scratch(product), 'glyphs.svg')
  const linked = linkedIds(await draw(product, { file, url: GLYPH_URL }), GLYPH_URL)
  const lines = readFileSync(file, 'utf8').split('\n')
  const lineOf = (id: string): string => lines.find((line) => line.includes(` id="${id}"`)) ?? ''
  const digestOf = (id: string): string => {
    const outline = lineOf(id).match(/ href="#([^"]+)"/)?.[1]
    const text = lineOf(id) + (outline ? lineOf(outline) : '')
    return createHash('sha256').update(text).digest('hex').slice(0, 8)
  }
  const inPage = linkedIds(await draw(product, 'page', FORMULAS.slice(0, 3)), '')
  return [...linked.map((id) => `file: #${id} draws ${digestOf(id)}`), ...inPage.map((id) => `page: #${id}`)]
}
