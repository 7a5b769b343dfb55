// Eleventy runs Liquid over a page first, and `\frac{{a}}{b}` comes out of it as `\frac{b}`.
import type { PlacedDoubt, Source } from './source.ts'

/** An argument or a script that starts with a group. An expression that is meant has a space after its braces. */
const DOUBLE_GROUP = /(?:\\[a-zA-Z]{2,30}(?:\{[^{}\n]{0,80}\})?|\^|\b[a-zA-Z]_)(?=(\{\{[^\s{}-][^{}\n]{0,80}\}))/g

const MESSAGE =
  "The site's template engine took this {{ before the math was read. Write { { or put the formula between {% raw %} and {% endraw %}"

/** The doubts about TeX that is in a template, and is gone from the page that was made of it. */
export function lostToTemplate(template: string, page: string, sourceOf: (text: string) => Source): PlacedDoubt[] {
  if (!template.includes('{{')) return []
  const text = template.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')
  const kept = new Set(Array.from(page.matchAll(DOUBLE_GROUP), ([head, group]) => head + group))
  const lost = Array.from(text.matchAll(DOUBLE_GROUP)).filter(([head, group]) => !kept.has(head + group))
  if (lost.length === 0) return []
  const source = sourceOf(text)
  return lost.map(({ 0: head, index }) => {
    const start = index + head.length
    return { code: 'template-in-math', message: MESSAGE, place: { source, start, end: start + 2 } }
  })
}
