// Boxes of text in several lines.
import { type HorizontalItem, hbox, points, Style } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, type Token } from '../../../tex/kernel/tokens.ts'
import { dimensionArgument, optionalDimension, optionalString } from '../../../tex/lists/arguments.ts'
import { vbox } from '../../../tex/primitives/boxes.ts'
import { GIVE } from '../../../tex/primitives/spaces.ts'
import { alignment, CENTER, LEFT, RIGHT } from '../../format/alignment.ts'
import { atomOf } from '../../format/build.ts'
import { checkEnd } from '../../format/environments.ts'
import { asRunningText, justify, paragraph, startParagraph } from '../../format/paragraph.ts'
import { readRowsArgument } from '../../format/rows.ts'

/** Reads `[position][height][inner position]{width}`, and then has `read` run the text. */
function paragraphBox(p: Parser, owner: Token, read: () => void): void {
  const position = optionalString(p)
  const to = optionalDimension(p, owner)
  const inner = optionalString(p) ?? position
  const width = dimensionArgument(p, owner)
  const outer = p.open('text', Style.text)
  startParagraph(p, width)
  read()
  const items: readonly HorizontalItem[] = p.list.items
  const baseline = position === 't' ? 'top' : 'bottom'
  let box = paragraph(p, items, width, baseline)
  p.close(outer)
  if (to !== undefined)
    box = vbox([...(inner === 't' ? [] : [GIVE]), box, ...(inner === 'b' ? [] : [GIVE])], { to, baseline })
  const drawn = position === 't' || position === 'b' ? box : [atomOf(p, { type: 'vcenter', box })]
  p.appendBox(hbox([asRunningText(p, drawn, items)]))
}

export const paragraphs: CommandSet = {
  name: 'latex',
  environments: {
    minipage: (p, opener) =>
      paragraphBox(p, opener, () => {
        p.run()
        checkEnd(p, opener)
      }),
  },
  commands: {
    parbox: (p, t) =>
      paragraphBox(p, t, () => {
        p.pushTokens([...p.readArgument(t), CLOSE])
        p.runUntil('brace', OPEN)
      }),
    centering: (p) => justify(p, 'center'),
    raggedright: (p) => justify(p, 'left'),
    raggedleft: (p) => justify(p, 'right'),
    shortstack: (p, t) => {
      const side = optionalString(p)
      const template = { column: side === 'l' ? LEFT : side === 'r' ? RIGHT : CENTER, style: 'text' } as const
      const { rows } = readRowsArgument(p, t, { template: () => template, strut: { height: 0, depth: 0 } })
      p.appendBox(alignment(p, rows, { leading: { baselineSkip: -points(1), lineSkip: points(3), lineSkipLimit: 0 } }))
    },
  },
}
