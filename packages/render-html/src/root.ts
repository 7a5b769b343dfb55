import type { Element, ElementContent, Properties } from 'hast'
import { element } from './hast.ts'
import { wear } from './looks.ts'
import { scrollStop } from './picture.ts'
import type { Settings } from './settings.ts'

/** The `<span>` around a formula. The lengths are a display's margins. */
export function toRoot(
  children: ElementContent[],
  look: 'inline' | 'long' | 'display' | 'wide',
  settings: Settings,
  above = 0,
  below = 0,
): Element {
  const properties: Properties = {
    className: look === 'display' || look === 'wide' ? ['noad', 'noad-display'] : ['noad'],
  }
  if (settings.spell === undefined) properties.dir = 'ltr'
  if (look === 'wide') Object.assign(properties, scrollStop())
  return element('span', wear(wear(properties, settings, look, above, below), settings, 'root'), children)
}
