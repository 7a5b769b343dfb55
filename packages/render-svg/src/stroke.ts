import type { PlacedStroke } from '@noad/core'
import type { Element, Properties } from 'hast'
import { toUnits } from './bounds.ts'
import { element } from './element.ts'

export function pathOf({ shape, points }: PlacedStroke): string {
  const units = points.map(toUnits)
  if (shape === 'line') return `M${units.join(' ')}`
  const [x1, y1, x2, y2] = units
  if (shape === 'curve') {
    // Relative numbers repeat from one arrow's head to the next, and so compress well.
    const steps = units.slice(2).map((value, i) => value - units[i - (i % 6) + (i % 2)])
    return `M${x1} ${y1}c${steps.join(' ')}`
  }
  const arc = `A${Math.abs(x2 - x1) / 2} ${Math.abs(y2 - y1) / 2} 0 0 0 `
  const y = (y1 + y2) / 2
  return `M${x1} ${y}${arc}${x2} ${y}${arc}${x1} ${y}z`
}

/** The lines of a diagram are many and alike, and share an element. */
export const joinsPath = (first: PlacedStroke, next: PlacedStroke): boolean =>
  [first, next].every(({ round, filled, dash }) => round && !filled && !dash) &&
  first.thickness === next.thickness &&
  first.paint === next.paint

export function toStroke(stroke: PlacedStroke): Element {
  const properties: Properties = {
    d: pathOf(stroke),
    fill: stroke.filled ? 'currentColor' : 'none',
    stroke: 'currentColor',
    strokeWidth: `${toUnits(stroke.thickness)}`,
    strokeLineJoin: 'round',
  }
  if (stroke.round) properties.strokeLineCap = 'round'
  if (stroke.dash) Object.assign(properties, { strokeDashArray: stroke.dash.map(toUnits).join(' ') })
  return element('path', properties)
}
