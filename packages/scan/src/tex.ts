// The TeX of a formula, from its body as a parser has it: without the marks of lists and quotes.
import { readDirectiveOptions } from './labels.ts'
import type { SyntaxOptions } from './options.ts'

/** Of a display that is a block. The space beside its delimiters goes, but not that of a closing `\ `. */
export function texOfBlock(body: string): string {
  const start = /^[ \t]*(?:\r\n?|\n)?/.exec(body)?.[0].length ?? 0
  let end = body.length
  while (end > start && (body[end - 1] === ' ' || body[end - 1] === '\t')) end--
  if (body[end - 1] === '\n') end -= body[end - 2] === '\r' ? 2 : 1
  else if (body[end - 1] === '\r') end--
  else if (body[end - 1] === '\\') end++
  return body.slice(start, end)
}

/** Of a formula in running text. As in a code span, one space or line ending on both sides is padding. */
export function texOfInline(body: string): string {
  const isPadded = /^[ \r\n]/.test(body) && /[ \r\n]/.test(body.at(-1) ?? '') && /[^ \r\n]/.test(body)
  return isPadded ? body.replace(/^(?:\r\n|[ \r\n])|(?:\r\n|[ \r\n])$/g, '') : body
}

/** Of a code block in the language `math`, or MyST's directive of that name. `meta` follows the language on its line. */
export function texOfCode(
  { lang, meta, value }: { lang?: string | null | undefined; meta?: string | null | undefined; value: string },
  { syntax }: SyntaxOptions,
): { tex: string; label?: string | undefined } | undefined {
  if (lang === 'math') return { tex: value }
  if (lang !== '{math}' || syntax === 'remark-math') return undefined
  const { end, label } = readDirectiveOptions(value, 0)
  return { tex: `${meta ?? ''}\n${value.slice(end)}`.replace(/^\s*\n|\n$/g, ''), label }
}

/** Of a formula in raw HTML. `decode` gives the text of one character reference, such as `&lt;`. */
export function texOfHtml(body: string, decode: (reference: string) => string): string {
  const tex = body.replace(/<br\s?\/?>|&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi, (text) =>
    text[0] === '<' ? '\n' : decode(text),
  )
  return /(?<!\\)\\\s*$/.test(tex.slice(-9)) ? `${tex.trim()} ` : tex.trim()
}
