// How site generators and other renderers mark what is math, and what is not.
import { type Span, span } from '../span.ts'
import { classesOf, type HtmlNode, hasClass, textOf } from './tree.ts'

/** Elements that cannot hold a formula's markup. */
const CLOSED =
  /^(?:script|noscript|style|textarea|template|select|option|datalist|svg|math|annotation(?:-xml)?|xmp|plaintext|iframe|noembed|noframes|mjx-container)$/
const CODE = /^(?:pre|code|kbd|samp|tt)$/
/** Math that is set already, whose source is in it for copying, and the source of diagrams. */
const FINISHED = /^(?:noad|noad-error|noad-ref|katex|katex-error|MathJax|MathJax_Preview|mermaid)$/
const IGNORE = /^(?:tex2jax_ignore|mathjax_ignore|noad-ignore)$/
const PROCESS = /^(?:tex2jax_process|mathjax_process)$/

export const isFinished = (node: HtmlNode): boolean => hasClass(node, FINISHED)

export const isSkipped = (node: HtmlNode): boolean =>
  CLOSED.test(node.tagName ?? '') || isFinished(node) || (CODE.test(node.tagName ?? '') && !hasClass(node, PROCESS))

/** Whether the delimiters in an element are text. `around` is the same for its parent. */
export function isIgnored(node: HtmlNode, around: boolean): boolean {
  if (hasClass(node, PROCESS)) return false
  // MyST has whole pages ignored but for what it marks as math.
  return hasClass(node, IGNORE) || (around && wrapperOf(node) === undefined)
}

export type Wrapper = 'pandoc-inline' | 'pandoc-display' | 'sphinx' | 'other'

/** The kind of an element that a generator puts around one formula. */
export function wrapperOf(node: HtmlNode): Wrapper | undefined {
  if (node.tagName !== 'span' && node.tagName !== 'div') return undefined
  const names = classesOf(node)
  if (!names.includes('math')) return names.includes('arithmatex') || names.includes('kdmath') ? 'other' : undefined
  if (names.includes('inline')) return 'pandoc-inline'
  if (names.includes('display')) return 'pandoc-display'
  return names.includes('nohighlight') || hasOwnNumber(node) ? 'sphinx' : 'other'
}

export const hasOwnNumber = ({ children }: HtmlNode): boolean =>
  children?.some((child) => hasClass(child, /^eqno$/)) ?? false

/** Without an option for math, pandoc imitates it with italics, scripts and narrow spaces. */
export const isImitation = ({ children = [] }: HtmlNode): boolean =>
  children.some(
    ({ tagName = '', value = '' }) => /^(?:em|strong|sup|sub)$/.test(tagName) || /[\u2004-\u2006]/.test(value),
  )

/** The formula that is all of a wrapper's text. It needs no evidence, and with `pandoc --katex` it has no delimiters. */
export function wholeOf(text: string, wrapper: Wrapper): Span | undefined {
  const body = text.trim()
  const start = text.length - text.trimStart().length
  const end = start + body.length
  if (body === '' || /^\\[([]/.test(body)) return undefined
  if (/^\$\$.+\$\$$/s.test(body)) return span('display', start, end, 2)
  if (/^\$[^$].*\$$/s.test(body)) return span('inline', start, end, 1)
  if (wrapper.startsWith('pandoc')) return span(wrapper === 'pandoc-inline' ? 'inline' : 'display', 0, text.length, 0)
  const [, name] = /^\\begin(\{[^{}]+\})/.exec(body) ?? []
  const isOne = name !== undefined && body.indexOf(`\\end${name}`) === body.length - name.length - 4
  return isOne ? span('display', start, end, 0) : undefined
}

const NUMBERING = /(\\(?:begin|end)\{(?:equation|(?:fl|x)?align(?:at)?|gather|multline|eqnarray))\}/g

/** Sphinx counts equations itself, and wraps rows in an `align` from which it expects no number. */
export const withoutNumbers = (tex: string): string => tex.replace(NUMBERING, '$1*}')

export interface Marked {
  readonly tex: string
  readonly display: boolean
}

/** MathJax 2's `<script type="math/tex">`, in which kramdown guards the TeX with a commented CDATA section. */
export function scriptMath(node: HtmlNode): Marked | undefined {
  const type = node.tagName === 'script' ? String(node.properties?.type) : ''
  if (!/^\s*math\/tex\s*(?:;|$)/i.test(type)) return undefined
  const tex = textOf(node).replace(/^\s*%\s*<!\[CDATA\[(.*)%\s*\]\]>\s*$/s, '$1')
  return { tex, display: /mode\s*=\s*display/i.test(type) }
}

/** The `<code>` of a `<pre>` that shows nothing else, but for a theme's buttons. */
export function fencedCode({ tagName, children }: HtmlNode): HtmlNode | undefined {
  const code = tagName === 'pre' ? children?.find(({ type }) => type === 'element') : undefined
  if (code?.tagName !== 'code') return undefined
  return children?.every((child) => child === code || child.tagName === 'button' || !textOf(child).trim())
    ? code
    : undefined
}

/** The classes of remark-math, and a fenced `math` block. */
export function classMath(node: HtmlNode): Marked | undefined {
  const marker = fencedCode(node) ?? node
  if (!/^(?:code|span|div)$/.test(marker.tagName ?? '')) return undefined
  if (!hasClass(marker, /^(?:math-inline|math-display|language-math)$/)) return undefined
  if (marker.children?.some(isFinished)) return undefined
  return {
    tex: textOf(marker),
    display: marker !== node || marker.tagName === 'div' || hasClass(marker, /^math-display$/),
  }
}
