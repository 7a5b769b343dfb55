import type { Arrangement } from '@noad/core'
import { toUnits } from '@noad/render-svg'
import type { Element } from 'hast'
import { displayBox } from './display.ts'
import { element } from './hast.ts'
import { joined } from './inline.ts'
import { mayOverflow, scrollStop } from './picture.ts'
import { toRoot } from './root.ts'
import type { Settings } from './settings.ts'
import type { PageFormula } from './types.ts'

// The reader's font may be wider than ours, and a tag needs room beside its formula.
const SLACK = 1.15

/** Browsers do not break MathML, so what may be too wide scrolls. Our own layout tells how wide it is, roughly. */
export function mathmlBox(math: Element, formula: PageFormula, arrangement: Arrangement, settings: Settings): Element {
  const display = math.properties.display === 'block'
  const { fleqn, size } = settings
  const width = arrangement.blocks.reduce((widest, { pieces, tags }) => {
    const sum = pieces.reduce((sum, { drawing, space }) => sum + drawing.width + space, tags[0]?.drawing.width ?? 0)
    return Math.max(widest, toUnits(sum))
  }, 0)
  const wide = mayOverflow(width, settings)
  const styles = size === 1 ? [] : [`font-size:${size}em`]
  // Ink that leaves the box would be clipped by the one that scrolls. A table with tags reaches the margins.
  if (wide || display) styles.push(`padding:0.15em ${math.properties.style === undefined ? '0.1em' : '0'}`)
  if (math.properties.style !== undefined) styles.push(math.properties.style as string, 'box-sizing:border-box')
  else if (display && fleqn) styles.push('width:max-content;margin-left:2em')
  if (styles.length > 0) math.properties.style = styles.join(';')
  if (!wide && !display) return toRoot(joined(math, formula, true, true), 'inline', settings)
  if (!wide) return displayBox([math], arrangement.above, arrangement.below, false, settings)

  // On paper it shrinks by its font size.
  const fitted = element(
    'span',
    { className: ['noad-fit'], style: `--width:${Math.ceil((width * size * SLACK) / 1000)}` },
    [math],
  )
  if (display) return displayBox([fitted], arrangement.above, arrangement.below, true, settings)
  const style = 'display:inline-flex;max-width:100%;overflow:auto hidden'
  return toRoot([element('span', { ...scrollStop(), style }, [fitted])], 'long', settings)
}
