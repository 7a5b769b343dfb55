// Colours that are CSS variables, such as `var(--accent,red)`.
import type { Properties } from 'hast'

const isVariable = (color: unknown): color is string => typeof color === 'string' && color.startsWith('var(')

/** A variable goes through `color`, which unlike `fill` cannot be an address. */
export function setFill(properties: Properties, color: string): void {
  if (isVariable(color)) properties.color = color
  properties.fill = isVariable(color) ? 'currentColor' : color
}

/** Outside a page, a program may not know variables. It gets the last fallback, and a browser the style. */
export function withFallback(properties: Properties): void {
  const { color } = properties
  if (!isVariable(color)) return
  const fallback = /,((?:rgba\([^)]*\))|[#\w]+)\)+$/.exec(color)?.[1]
  if (fallback === undefined) delete properties.color
  else properties.color = fallback
  properties.style = `color:${color}`
}
