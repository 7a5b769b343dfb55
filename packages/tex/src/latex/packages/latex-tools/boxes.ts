// Saved boxes, and \ooalign, with which authors build a symbol from two.
import { hbox, kern } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { isBlank, splitAt, trimmed } from '../../format/macro-tools.ts'

export const boxes: CommandSet = {
  commands: {
    ooalign: (p, t) => {
      const rows = splitAt(p.readArgument(t), ({ name }) => name === '\\cr' || name === '\\crcr')
        .filter((row) => !isBlank(row))
        .map((row) => tokenItems(p, trimmed(row)))
      const sizes = rows.map((row) => measure(p, hbox(row)))
      const to = sizes.reduce((widest, { width }) => Math.max(widest, width), 0)
      const list = rows.flatMap((row, index) => [...(index > 0 ? [kern(-to)] : []), hbox(row, { to })])
      // As in any \vtop, the first row gives the height and the last the depth.
      p.appendBox(hbox(list, { height: sizes[0]?.height, depth: sizes.at(-1)?.depth }))
    },
  },
  macros: {
    fill: '0pt plus1fill',
    stretch: '0pt plus#1fill',
    hidewidth: '\\hskip-1000pt plus1fill\\relax',
    newsavebox: '\\newbox#1',
    sbox: '\\setbox#1\\hbox{#2}',
    usebox: '\\copy#1\\relax',
  },
}
