import { createPageScanner, REFERENCE_COMMAND, type SyntaxOptions } from '@noad/scan'
import type { Link, Root } from 'mdast'
import { phrasing } from 'mdast-util-phrasing'
import type { Handle, Options, State, Unsafe } from 'mdast-util-to-markdown'
import { type AnyNode, dataOf, type InlineMathNode, isDisplay, type MathNode } from './nodes.ts'
import { restore } from './original.ts'

const SURROUNDINGS = [
  ['', ''],
  ['5', '5'],
  ['5', 'X + 1$'],
  ['a', ' x $'],
]

/** The mdast-util-to-markdown extension that writes math so that `math(options)` reads it back the same. */
export function mathToMarkdown(options: SyntaxOptions = {}): Options {
  const singleDollar = options.singleDollarTextMath ?? true
  const classic = options.syntax === 'remark-math'

  const math: Handle = (node: MathNode, _, state) => {
    const { value, meta, label } = node
    if (label !== undefined && !classic && !keepsLabel(node, label, state)) return toDirective(value, label)
    const fence = '$'.repeat(Math.max(2, longestRun(value, '$') + 1))
    const info = meta
      ? state.safe(meta, { before: fence, after: '\n', encode: ['$'] }).replace(/[$\r\n]/g, reference)
      : ''
    return `${fence}${info}\n${value && `${value}\n`}${fence}${labelOf(node)}`
  }

  const inlineMath: Handle = (node: InlineMathNode, _, state, { before, after }) => {
    if (node.data?.reference && !classic) return dataOf(node).written ?? node.value
    // A line of the formula must not read as a new block. In a table or heading there is no second line at all.
    const oneLine = state.stack.some((name: string) => name === 'tableCell' || name === 'headingAtx')
    const value = oneLine
      ? joinLines(node.value, /\r\n?|\n/g)
      : joinLines(node.value, /(?:\r\n?|\n)(?=[ \t]*(?:[-+*>#=<{|~`_:$\r\n]|\d+[.)]|$))/g)
    const padded = /^[ \r\n]/.test(value) && /[ \r\n]$/.test(value) && /[^ \r\n]/.test(value) ? ` ${value} ` : value
    if (classic) return betweenDollarRuns(padded, singleDollar ? 1 : 2)
    if (isDisplay(node)) return (singleDollar ? `$$${padded}$$` : `\\[${padded}\\]`) + labelOf(node)

    const plain = singleDollar ? `$${padded}$` : `$$${padded}$$`
    const context = before.slice(-1)
    // Only one character on each side is known, so it must read back beside an amount, a name or a formula too.
    const readsBack = SURROUNDINGS.every(([left, right]) => {
      const head = left + context
      const found = createPageScanner(head + plain + after.slice(0, 1) + right, options).inText(head.length)
      return found?.kind === 'inline' && found.end === head.length + plain.length
    })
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
  if (!classic) {
    unsafe.push(
      { character: '\\', after: `(?:begin|${REFERENCE_COMMAND})\\{`, inConstruct: 'phrasing' },
      { character: '{', after: '(?:eq|math)\\}', inConstruct: 'phrasing' },
      { character: '@', after: '[Ee]q[-:]', inConstruct: 'phrasing' },
    )
  }
  const peek: Handle = (node: InlineMathNode) =>
    node.data?.reference && !classic ? (dataOf(node).written ?? node.value)[0] : '$'
  const handlers = { root, math, inlineMath: Object.assign(inlineMath, { peek }), imageWithMath }
  return { unsafe, handlers: handlers as Options['handlers'] }
}

/** The page that is being written. */
const trees = new WeakMap<State, Root>()

/** As the default, but for the tree as it was before typesetting. */
const root: Handle = (typeset: Root, _, state, info) => {
  const tree = restore(typeset) as Root
  trees.set(state, tree)
  return tree.children.some((child) => phrasing(child))
    ? state.containerPhrasing(tree, info)
    : state.containerFlow(tree, info)
}

const imageWithMath: Handle = Object.assign<Handle, object>(
  ({ children: [link] }: { children: [Link] }, parent, state, info) => `!${state.handle(link, parent, state, info)}`,
  { peek: () => '!' },
)

function labelOf(node: MathNode | InlineMathNode): string {
  if (node.label === undefined) return ''
  const { written } = dataOf(node)
  return written?.includes(node.label) ? ` ${written}` : ` (${node.label})`
}

/** After dollars, a label such as `(E1)` is prose unless the page refers to it. */
function keepsLabel(node: MathNode, label: string, state: State): boolean {
  const readsBack = (page: string): boolean =>
    createPageScanner(`$$\nx\n$$${labelOf(node)}\n\n${page}`).block(0)?.label === label
  const tree = trees.get(state)
  return readsBack('') || (tree !== undefined && readsBack(mentionsOf(tree, label)))
}

/** What may refer to a label. Text does not, as it is written with escapes. */
function mentionsOf(node: AnyNode, label: string): string {
  if ('children' in node) return node.children.map((child) => mentionsOf(child, label)).join('')
  return node.type !== 'text' && 'value' in node && node.value.includes(label) ? `${node.value}\n` : ''
}

/** MyST's directive, which takes any label. */
function toDirective(value: string, label: string): string {
  const tex = value.replace(/^\s*[\r\n]/, '')
  // Any line of colons would close a fence of them.
  const fence = /^[ \t>]*:::/m.test(tex) ? '`'.repeat(Math.max(3, longestRun(tex, '`') + 1)) : ':::'
  // A blank line ends the options.
  return `${fence}{math}\n:label: ${label}\n${/^[ \t>]*:/.test(tex) ? '\n' : ''}${tex}\n${fence}`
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
