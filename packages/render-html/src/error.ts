import type { MathError } from '@noad/core'
import type { Markup } from './formula.ts'
import { element, text } from './hast.ts'
import { addStyle, wear } from './looks.ts'
import type { Settings } from './settings.ts'
import type { PageFormula } from './types.ts'

/** No one red can be read on both white and black, so the default leans towards the text's own colour. */
export const errorCss = (color = 'color-mix(in srgb,#f00 70%,currentColor)'): string =>
  `color:${color};font-family:monospace;text-decoration:underline dotted;white-space:pre-wrap;overflow-wrap:anywhere`

/** The source of a bad formula, marked by more than its colour. */
export function toErrorMarkup({ tex, display }: PageFormula, error: MathError, settings: Settings): Markup {
  const node = element('span', { className: ['noad-error'], dir: 'ltr', title: error.message }, [text(tex)])
  if (display) wear(node.properties, settings, 'apart')
  if (settings.spell === undefined) addStyle(node.properties, errorCss(settings.errorColor))
  else if (settings.fixedStyles && settings.errorColor) addStyle(node.properties, `color:${settings.errorColor}`)
  return { node, text: () => tex, shapes: [] }
}
