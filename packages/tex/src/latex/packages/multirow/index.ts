// A cell that reaches over several rows. As in LaTeX, each of them is taken to be as tall as the strut.
import { hbox } from '@noad/core'
import { command } from '../../../tex/kernel/meanings.ts'
import { isOther } from '../../../tex/kernel/tokens.ts'
import { optionalDimension, optionalString, scanWhole } from '../../../tex/lists/arguments.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { checkDimension, scanDimension } from '../../../tex/scan/dimensions.ts'
import { scanInteger } from '../../../tex/scan/numbers.ts'
import { asRunningText, justify, paragraph, startParagraph } from '../../format/paragraph.ts'
import { strut } from '../../format/spacing.ts'
import { tableAround } from '../../format/table.ts'
import type { Package } from '../../package.ts'

/** `\multirow[position]{rows}[bigstruts]{width}[raise]{text}`. A negative number of rows reaches upward. */
const spanRows = command((p, t) => {
  const row = tableAround(p, t).strut
  const position = optionalString(p)
  const count = scanWhole(p, t, p.readArgument(t), scanInteger)
  p.readOptional()
  const written = p.readArgument(t)
  const isNatural = written.some((sign) => isOther(sign, '*') || isOther(sign, '='))
  const width = isNatural ? undefined : scanWhole(p, t, written, scanDimension)
  const raise = optionalDimension(p, t) ?? 0
  p.state.beginGroup()
  if (width !== undefined) {
    startParagraph(p, width)
    justify(p, 'left')
  }
  const items = textArgument(p, t)
  const strutted = [strut(p), ...items, strut(p)]
  const box = width === undefined ? hbox(strutted) : paragraph(p, strutted, width, 'top')
  p.state.endGroup()
  const { height, depth } = measure(p, box)
  const span = Math.abs(count) * (row.height + row.depth)
  const top = count < 0 ? span - row.depth : row.height
  const spare = span - height - depth
  const above = position === 't' ? 0 : position === 'b' ? spare : Math.round(spare / 2)
  const shift = checkDimension(p, above + height - top - raise)
  p.appendBox(hbox([asRunningText(p, hbox([{ ...box, shift }], { height: 0, depth: 0 }), items)]))
})

export const multirow: Package = { name: 'multirow', sets: () => [{ commands: { multirow: spanRows } }] }
