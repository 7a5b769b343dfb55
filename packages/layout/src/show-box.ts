// A box in the manner of `\showbox`.
import { formatGlue, formatScaled, type Glyph, type Scaled } from '@noad/core'
import type { BoxNode, Node, RuleNode } from './nodes.ts'

/** One line for each node, with a dot for each level of nesting. Lengths are points; a glyph is its font and id. */
export function showBox(box: BoxNode): string {
  const lines: string[] = []
  const pending: [Node, string][] = [[box, '']]
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [node, indent] = entry
    lines.push(indent + describe(node))
    if (node.type === 'glue' && node.leader) pending.push([node.leader, `${indent}.`])
    if ('list' in node) for (let i = node.list.length - 1; i >= 0; i--) pending.push([node.list[i], `${indent}.`])
  }
  return lines.join('\n')
}

const length = (value: Scaled | undefined): string => (value === undefined ? '*' : formatScaled(value))

export const showDimensions = ({ height, depth, width }: Pick<RuleNode, 'height' | 'depth' | 'width'>): string =>
  `(${length(height)}+${length(depth)})x${length(width)}`

export const showFont = ({ face, size }: Glyph['font']): string => `\\${face.name}@${formatScaled(size)}`

function describe(node: Node): string {
  switch (node.type) {
    case 'glyph':
      return `${showFont(node.glyph.font)} ${node.glyph.id}`
    case 'hlist':
    case 'vlist': {
      const shift = node.shift === 0 ? '' : `, shifted ${formatScaled(node.shift)}`
      return `\\${node.type[0]}box${showDimensions(node)}${glueSetting(node)}${shift}`
    }
    case 'kern':
      return `\\kern${formatScaled(node.width)}`
    case 'glue':
      return `\\${node.leader ? 'leaders' : 'glue'} ${formatGlue(node.glue, '')}`
    case 'rule':
      return `\\rule${showDimensions(node)}`
    case 'penalty':
      return `\\penalty ${node.penalty}`
    case 'text':
      return `\\text${showDimensions(node)} ${node.text}`
  }
}

function glueSetting({ glueSet, glueSign, glueOrder }: BoxNode): string {
  if (glueSign === 0) return ''
  const order = glueOrder === 0 ? '' : `fi${'l'.repeat(glueOrder - 1)}`
  return `, glue set ${glueSign < 0 ? '- ' : ''}${formatScaled(Math.round(glueSet * 65536))}${order}`
}
