import { createPageScanner } from '@noad/scan'
import type { Handle, Options, Unsafe } from 'mdast-util-to-markdown'
import { type InlineMathNode, isDisplay, type MathNode } from './nodes.ts'
import type { SyntaxOptions } from './options.ts'

/** The mdast-util-to-markdown extension that writes math so that `math(options)` reads it back the same. */
export function mathToMarkdown(options: SyntaxOptions = {}): Options {
  const singleDollar = options.singleDollarTextMath ?? true
  const classic = options.syntax === 'remark-math'

  const math: Handle = ({ value, meta }: MathNode, _, state) => {
    const fence = '$'.repeat(Math.max(2, longestRun(value, '$') + 1))
    const info = meta
      ? state.safe(meta, { before: fence, after: '\n', encode: ['$'] }).replace(/[$\r\n]/g, reference)
      : ''
    return `${fence}${info}\n${value && `${value}\n`}${fence}`
  }

  const inlineMath: Handle = (node: InlineMathNode, _, state, { before, after }) => {
    if (node.data?.reference && !classic) return node.value
    // A line of the formula must not read as a new block. In a table or heading there is no second line at all.
    const oneLine = state.stack.some((name: string) => name === 'tableCell' || name === 'headingAtx')
    const value = oneLine
      ? joinLines(node.value, /\r\n?|\n/g)
      : joinLines(node.value, /(?:\r\n?|\n)(?=[ \t]*(?:[-+*>#=<{|~`_:$\r\n]|\d+[.)]|$))/g)
    const padded = /^[ \r\n]/.test(value) && /[ \r\n]$/.test(value) && /[^ \r\n]/.test(value) ? ` ${value} ` : value
    if (classic) return betweenDollarRuns(padded, singleDollar ? 1 : 2)
    if (isDisplay(node)) return singleDollar ? `$$${padded}$$` : `\\[${padded}\\]`

    const plain = singleDollar ? `$${padded}$` : `$$${padded}$$`
    const context = before.slice(-1)
    const found = createPageScanner(context + plain + after.slice(0, 2), singleDollar).inText(context.length)
    const readsBack = found?.kind === 'inline' && found.end === context.length + plain.length
    // An open brace would take the dollars of later formulas for its own; `$$x$$` alone on a line would be a display.
    const safe = isBalanced(value) && (singleDollar || /[^\r\n]/.test(context))
    if (readsBack && safe && value[0] !== '`') return plain
    const ticks = '`'.repeat(longestRun(value, '`') + 1)
    return `$${ticks}${/^`|`$/.test(padded) ? ` ${padded} ` : padded}${ticks}$`
  }

  const unsafe: Unsafe[] = [
    { character: '$', after: singleDollar ? undefined : classic ? '\\$' : '[$`]', inConstruct: 'phrasing' },
    { character: '$', after: '\\$', atBreak: true },
  ]
  if (!classic) unsafe.push({ character: '\\', after: '(?:begin|eqref|ref)\\{', inConstruct: 'phrasing' })
  const peek: Handle = (node: InlineMathNode) => (node.data?.reference && !classic ? '\\' : '$')
  return { unsafe, handlers: { math, inlineMath: Object.assign(inlineMath, { peek }) } as Options['handlers'] }
}

const reference = (character: string): string => `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`

/** Puts a space for the line endings that match. A comment would then take the next line, so it goes. */
function joinLines(value: string, endings: RegExp): string {
  const lines = value.split(endings)
  return lines.map((line, index) => (index < lines.length - 1 ? line.replace(/(?<!\\)%.*$/, '') : line)).join(' ')
}

function longestRun(value: string, character: '$' | '`'): number {
  return (value.match(character === '$' ? /\$+/g : /`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
}

function isBalanced(value: string): boolean {
  let depth = 0
  for (const [token] of value.matchAll(/\\.|[{}]/g)) {
    if (token === '{') depth++
    else if (token === '}' && depth > 0) depth--
  }
  return depth === 0
}

function betweenDollarRuns(value: string, shortest: number): string {
  const taken = new Set(value.match(/\$+/g))
  let run = '$'.repeat(shortest)
  while (taken.has(run)) run += '$'
  return /^\$|\$$/.test(value) ? `${run} ${value} ${run}` : run + value + run
}
