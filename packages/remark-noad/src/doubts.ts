// What the parser has to tell the author. A parser has no file, so it rides on the tree until a transformer runs.
import type { Doubt } from '@noad/scan'
import type { Nodes, Root } from 'mdast'
import type { VFile } from 'vfile'

export interface PlacedDoubt extends Pick<Doubt, 'code' | 'message'> {
  readonly position: Nodes['position']
}

type Carrier = { mathDoubts?: PlacedDoubt[] }

export function addDoubt(tree: Root, doubt: PlacedDoubt): void {
  tree.data ??= {}
  const data = tree.data as Carrier
  data.mathDoubts ??= []
  data.mathDoubts.push(doubt)
}

/** Adds a message for each doubt that no plugin has told yet, and gives those about displays that are never closed. */
export function reportDoubts(tree: Root, file: VFile, more: readonly PlacedDoubt[]): VFile['messages'] {
  const told = new Set(file.messages.map(({ ruleId, line, column }) => `${ruleId} ${line} ${column}`))
  const doubts = [...((tree.data as Carrier | undefined)?.mathDoubts ?? []), ...more]
  for (const { code, message, position } of doubts) {
    if (told.has(`${code} ${position?.start.line} ${position?.start.column}`)) continue
    file.message(message, { place: position, ruleId: code, source: 'remark-noad' })
  }
  return file.messages.filter(({ ruleId }) => ruleId === 'unclosed-math')
}
