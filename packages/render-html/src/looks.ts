// Every style of a formula's markup. It is written into `style` attributes, or with web fonts into their stylesheet.
import type { Properties } from 'hast'
import { em } from './hast.ts'
import type { Settings } from './settings.ts'

export interface Look {
  /** Selects it from a formula's root, for a look so common that a class would weigh on every page. */
  readonly selector?: string | undefined
  /** Up to two lengths, as they are when no class says otherwise. */
  readonly usual?: readonly number[]
  /** The variables that hold its lengths in the stylesheet, if not `a` and `b`. */
  readonly variables?: string
  css(first: string, second: string): string
}

/** Lengths are multiples of this many thousandths of the text's em, so that classes can name them. */
export const STEP = 50
/** The usual picture of the default font, above and below its baseline. */
const ASCENT = 900
const DESCENT = 300

const fixed = (declarations: string, selector?: string): Look => ({ css: () => declarations, selector })

const minus = (length: string): string => (length.startsWith('calc') ? `calc(-1*${length})` : `-${length}`)

// Room under a formula that scrolls, for a scrollbar that lies over it.
const BAR = '0.5em'
// Out of sight but not out of the accessibility tree. Its parent is positioned, so it cannot widen the page.
const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;opacity:0'
const WHOLE = '-webkit-user-select:all;user-select:all'

export type LookName =
  | 'root'
  | 'inline'
  | 'long'
  | 'piece'
  | 'scroller'
  | 'display'
  | 'wide'
  | 'gap'
  | 'center'
  | 'left'
  | 'right'
  | 'indented'
  | 'text'
  | 'spread'
  | 'column'
  | 'whole'
  | 'tagged'
  | 'drops'
  | 'body'
  | 'spacer'
  | 'eqno'
  | 'leqno'
  | 'target'
  | 'picture'
  | 'row'
  | 'leading'
  | 'lap'
  | 'backed'
  | 'spoken'
  | 'selectable'
  | 'source'
  | 'apart'
  | 'glyphs'

export const LOOKS: Readonly<Record<LookName, Look>> = {
  // Only its source is copied.
  root: fixed('-webkit-user-select:none;user-select:none', ''),
  inline: fixed('white-space:nowrap;position:relative', ':where(:not(.noad-long,.noad-display))'),
  long: fixed('position:relative'),
  piece: fixed('white-space:nowrap;position:relative'),
  // A box that scrolls has its baseline at the bottom.
  scroller: {
    usual: [DESCENT],
    css: (below) =>
      `display:inline-block;position:relative;max-width:100%;overflow:auto hidden;line-height:0;padding-bottom:round(${BAR},1px);vertical-align:${minus(below)};vertical-align:calc(round(down,${minus(below)},1px) - round(${BAR},1px))`,
  },
  display: {
    usual: [1150, 1150],
    css: (above, below) =>
      `overflow:auto hidden;text-indent:0;margin:${above} 0 ${below};display:block;position:relative`,
  },
  // A track that may shrink to nothing keeps a wide formula from widening a flex item or a table cell around it.
  wide: {
    usual: [1150, 1150],
    css: (above, below) =>
      `overflow:auto hidden;text-indent:0;margin:${above} 0 calc(${below} - ${BAR});padding-bottom:${BAR};display:grid;grid-template-columns:minmax(0,1fr);position:relative`,
  },
  gap: { usual: [0], css: (gap) => `margin-top:${gap}` },
  center: fixed('display:block;line-height:0;text-align:center'),
  left: fixed('display:block;line-height:0;text-align:left'),
  right: fixed('display:block;line-height:0;text-align:right'),
  indented: fixed('display:block;line-height:0;text-align:left;padding-left:2em'),
  text: fixed('display:block;text-align:left'),
  spread: fixed('display:flex;align-items:baseline;justify-content:space-between'),
  // As a flex item by itself, a picture would have its baseline at the bottom.
  column: fixed('line-height:0'),
  whole: fixed('white-space:nowrap'),
  tagged: fixed('display:flex;align-items:baseline'),
  drops: fixed('flex-wrap:wrap'),
  body: fixed('flex:1 1 auto'),
  spacer: { usual: [0], css: (width) => `flex:1 1 0;max-width:${width}` },
  eqno: fixed('flex:none;line-height:0;margin-left:auto'),
  leqno: fixed('flex:none;line-height:0;margin-right:auto'),
  target: fixed('display:block;scroll-margin-top:4em'),

  // Browsers put a picture's top on a whole pixel, and the text's baseline too. So the picture is made a whole number
  // of pixels high above the baseline; its drawing stays centred in it, and the margin gives back what that adds below.
  // WebKit needs a whole depth as well. A browser that cannot round skips all that.
  picture: {
    selector: ' svg',
    usual: [ASCENT, DESCENT],
    css: (above, below) =>
      `vertical-align:${minus(below)};height:calc(2*round(up,${above},1px) - ${above} + ${below});margin-bottom:calc(${above} - round(up,${above},1px) - ${below} + round(up,${below},1px));vertical-align:round(down,${minus(below)},1px)`,
  },
  row: fixed('vertical-align:top'),
  leading: fixed('margin-top:0.2em'),
  lap: { usual: [-1000], variables: 'c', css: (room) => `margin-right:${room}` },
  backed: fixed('forced-color-adjust:none'),

  spoken: fixed(UNSEEN),
  selectable: fixed(WHOLE),
  source: fixed(`position:absolute;font-size:0;white-space:pre;${WHOLE}`, ' span:where([aria-hidden])'),
  apart: fixed('display:block;margin:1em 0'),
  glyphs: fixed('position:absolute;width:0;height:0;margin:0;overflow:hidden'),
}

/** The classes of a length are its digits in this base, as steps from the usual length. */
export const BASE = 16
export const PLACES = 4

/** The styles of recent lengths. Most formulas share a few, and printing a fraction is slow. */
const styles = new Map<Look, Map<string, string>>()
const MOST_STYLES = 200

function styleOf(look: Look, first: number, second: number): string {
  if (look.usual === undefined) return look.css('', '')
  let known = styles.get(look)
  if (known === undefined || known.size > MOST_STYLES) {
    known = new Map()
    styles.set(look, known)
  }
  const key = `${Math.round(first)} ${Math.round(second)}`
  let style = known.get(key)
  if (style === undefined) {
    // Joining makes one piece of a string, which would otherwise be put together again in each attribute.
    style = look.css(em(first), em(second)).split(';').join(';')
    known.set(key, style)
  }
  return style
}

/** Gives an element a look, with its lengths in thousandths of the text's em. Returns the properties. */
export function wear(properties: Properties, { spell }: Settings, name: LookName, first = 0, second = 0): Properties {
  const look = LOOKS[name]
  if (spell === undefined) return addStyle(properties, styleOf(look, first, second))
  const { selector, usual, variables = 'ab' } = look
  if (selector === undefined) addClass(properties, `noad-${name}`)
  if (usual === undefined) return properties
  addDigits(properties, variables[0], first - usual[0])
  if (usual.length > 1) addDigits(properties, variables[1], second - usual[1])
  return properties
}

function addDigits(properties: Properties, variable: string, difference: number): void {
  const steps = Math.round(difference / STEP)
  if (steps < 0) addClass(properties, `noad-${variable}`)
  for (let place = 1, rest = Math.min(Math.abs(steps), BASE ** PLACES - 1); rest > 0; place *= BASE) {
    if (rest % BASE > 0) addClass(properties, `noad-${variable}${(rest % BASE) * place}`)
    rest = Math.floor(rest / BASE)
  }
}

export function addClass(properties: Properties, name: string): Properties {
  const names = properties.className as string[] | undefined
  if (names === undefined) properties.className = [name]
  else if (!names.includes(name)) names.push(name)
  return properties
}

export function addStyle(properties: Properties, style: string): Properties {
  properties.style = properties.style === undefined ? style : `${properties.style};${style}`
  return properties
}

/**
 * A thin rule is flattened to a line and stroked in screen pixels, at least one, with edges on whole pixels as text's
 * are; Chromium blurs a stroke of exactly one. Where that is not understood, it stays the rectangle that it is.
 */
export const thinRuleCss = (thickness: string, upright: boolean): string =>
  `stroke:currentColor;stroke-width:max(1.01px,${thickness});vector-effect:non-scaling-stroke;shape-rendering:crispEdges;transform-box:fill-box;transform-origin:50% 50%;scale:${upright ? '.001 1' : '1 .001'}`
