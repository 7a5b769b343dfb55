import { AtomClass, atom, type HorizontalItem, hbox } from '@noad/core'
import { toMathmlElement, toPlainText } from '@noad/render-mathml'
import type { Engine, Scope } from '@noad/tex'
import type { PageLabel } from './page-types.ts'

/** The labels of a page that have a number to show. */
export function labelsOf(engine: Engine, scope: Scope): Map<string, PageLabel> {
  const toText = (items: readonly HorizontalItem[]): string => {
    if (items.length === 1 && items[0].type === 'text') return items[0].text
    const { equation } = engine.parse('', false)
    const formula = { ...equation.formula, list: [atom(AtomClass.ord, hbox(items))] }
    return toPlainText(toMathmlElement({ ...equation, formula }, undefined, { hidden: true }))
  }
  const labels = new Map<string, PageLabel>()
  // The labels of one equation share its text, which may be long.
  const known = new Map<object, string>()
  for (const [name, { text, id }] of scope.labels) {
    if (!text || !id) continue
    if (!known.has(text)) known.set(text, toText(text))
    labels.set(name, { text: known.get(text) as string, id })
  }
  return labels
}
