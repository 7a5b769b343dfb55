// The typefaces side by side: a code block marked `specimen` is set in each, a formula to a line.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTypesetter, type TypesetterOptions } from 'noad'
import { ROOT } from '../paths.ts'

const BUILT_IN = { 'new-computer-modern': 'New Computer Modern', 'computer-modern': 'Computer Modern' }
const SETS = { 'stix-two': 'STIX Two', libertinus: 'Libertinus', pagella: 'TeX Gyre Pagella', fira: 'Fira' }

function fontOf(name: string): TypesetterOptions['font'] {
  if (name in BUILT_IN) return name
  const folder = join(ROOT, 'packages', `font-${name}`)
  const resolve = (_: string, value: unknown): unknown => (typeof value === 'string' ? join(folder, value) : value)
  return JSON.parse(readFileSync(join(folder, 'set.json'), 'utf8'), resolve)
}

function specimens(formulas: readonly string[]): string {
  const figures = Object.entries({ ...BUILT_IN, ...SETS }).map(([name, title]) => {
    const typesetter = createTypesetter({ font: fontOf(name) })
    const lines = formulas.map((tex) => `<p>${typesetter.toSvg(tex, { display: true })}</p>`)
    return `<figure><figcaption>${title} <code>'${name}'</code></figcaption>${lines.join('')}</figure>`
  })
  return `<div class="specimens">${figures.join('')}</div>`
}

interface Node {
  readonly type: string
  readonly meta?: string | null
  readonly value?: string
}

function withSpecimens(node: Node): Node[] {
  if (node.type !== 'code' || node.meta !== 'specimen') return [node]
  return [{ type: 'html', value: specimens((node.value ?? '').split('\n')) }, node]
}

/** A remark plugin. The block stays, after what is made of it. */
export function remarkSpecimens(): (tree: Node & { children: Node[] }) => void {
  return (tree) => {
    tree.children = tree.children.flatMap(withSpecimens)
  }
}
