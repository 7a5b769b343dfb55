import type { Accent, AccentMark } from '@noad/core'
import type { Element } from 'hast'
import { character, spacingAccent } from './characters.ts'
import type { Context } from './context.ts'
import { element, isToken, saidAs, textOf, token, unseen } from './element.ts'
import { standingFor } from './plain-text.ts'
import { wideAccentStyle } from './shapes.ts'

// Marks that speech engines do not know, and the like signs that they do.
const SPOKEN = new Map([
  [0x302, '^'],
  [0x312, '‘'],
  [0x315, '’'],
  [0x31a, '⌝'],
  [0x20d2, '|'],
  [0x20dc, '¨¨'],
  [0x20e7, '⌝'],
  [0x20e8, '…'],
  [0x20e9, '⎴'],
  [0x20f0, '*'],
])

// Marks with no spacing form that stands at the height of an accent, and signs that look like them and do.
const LOOKALIKES = new Map([
  [0x20db, '˙˙˙'],
  [0x20dc, '˙˙˙˙'],
  [0x20e8, '˙˙˙'],
  [0x330, '˜'],
])

const BARS = [0x304, 0x305, 0x332]

const marked = (base: Element, mark: Element, over: boolean): Element =>
  over ? element('mover', [base, mark], { accent: 'true' }) : element('munder', [base, mark], { accentunder: 'true' })

export function fromAccent({ top, bottom, overlay }: Accent, base: Element, context: Context): Element {
  let node = overlay?.char.unicode ? withOverlay(base, character(overlay.char.unicode)) : base
  if (bottom?.char.unicode) node = withAccent(node, bottom, false, context)
  return top?.char.unicode ? withAccent(node, top, true, context) : node
}

function withAccent(base: Element, { char, fixed }: AccentMark, over: boolean, context: Context): Element {
  const { unicode } = char
  const written = spacingAccent(unicode)
  const said = SPOKEN.get(unicode) ?? written
  const standing = (mark: Element): Element => standingFor(mark, token('mo', written))
  if (!context.visible) return marked(base, said === written ? token('mo', said) : standing(token('mo', said)), over)

  // Of TeX's own fonts, only those from the extension font on have accents in several widths.
  if (!fixed && (char.code === unicode || char.family >= 3)) {
    const style = BARS.includes(unicode) ? barStyle(over) : wideAccentStyle(unicode, over)
    if (style !== undefined) return marked(element('mrow', [base], { style }), standing(unseen(said)), over)
    if (!isCombining(written) && !LOOKALIKES.has(unicode)) {
      return withStretchy(base, token('mo', written, { stretchy: 'true' }), over, context)
    }
  }
  const seen = LOOKALIKES.get(unicode) ?? (isCombining(written) ? `\u00a0${written}` : written)
  const mark = placed(seen, over)
  return marked(base, standing(seen === said ? mark : saidAs(mark, said)), over)
}

const isCombining = (text: string): boolean => /^[\u0300-\u036f\u20d0-\u20ff]/.test(text)

/**
 * Chromium sets an accent's ink against the letter, and WebKit its baseline. Fonts draw accents at the height for an
 * `x`, so a box that starts just under that height gives the same gap in both.
 */
function placed(text: string, over: boolean): Element {
  const arrow = text >= '←' && text <= '⇿'
  const mark = token('mo', text, { stretchy: 'false', lspace: '0', rspace: '0' })
  if (arrow) mark.properties.style = 'font-size:70%'
  const [height, voffset] = arrow ? ['0.4em', '0.05em'] : over ? ['0.27em', '-0.43em'] : ['0.3em', '-0.5em']
  return element('mpadded', [mark], { height, depth: '0', voffset })
}

/** A brace or an arrow along its base, which Chromium would let it touch. */
export function withStretchy(base: Element, mark: Element, over: boolean, { visible }: Context): Element {
  const style = `padding-${over ? 'top' : 'bottom'}:0.1em`
  return marked(visible ? element('mrow', [base], { style }) : base, mark, over)
}

// Math fonts seldom have a bar that stretches, so one that is seen is a border.
function barStyle(over: boolean): string {
  const side = over ? 'top' : 'bottom'
  return `border-${side}:0.05em solid;padding-${side}:0.12em`
}

export function withBar(base: Element, over: boolean, { visible }: Context): Element {
  const sign = over ? '‾' : '_'
  if (!visible) return marked(base, token('mo', sign), over)
  return marked(element('mrow', [base], { style: barStyle(over) }), standingFor(unseen(sign)), over)
}

const withOverlay = (base: Element, stroke: string): Element =>
  isToken(base)
    ? token(base.tagName, (textOf(base) + stroke).normalize(), base.properties)
    : element('mrow', [token('mo', stroke), base])
