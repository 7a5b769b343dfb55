// The keys of labels and cells, and colours.
import type { Paint } from '@noad/core'
import { commandToken } from '../../../tex/kernel/tokens.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { type Point, plus } from '../../diagram/points.ts'
import { colorNamed } from '../xcolor/colors.ts'
import { isAnchor } from './anchors.ts'
import { quantity, unreadable, vector } from './quantities.ts'
import type { Handlers, Settings, Use } from './settings.ts'

/** Unreadable unless the text is a colour that is known. */
function colorOf({ p, key, text }: Use): string {
  const count = p.warnings.length
  const color = colorNamed(p, commandToken(key.name, key.offset), text)
  return p.warnings.splice(count).length > 0 || color === undefined ? unreadable() : color
}

const paintOf = (use: Use): Paint => repaint(use.p.paint, { color: colorOf(use) })

export function setColor(s: Settings, use: Use): void {
  s.linePaint = s.textPaint = paintOf(use)
}

type Pair = 'innerSep' | 'outerSep' | 'minimum'

/** Keys for both directions of a length, and for each. */
function pairKeys(field: Pair, ...names: [both: string, x: string, y: string]): Handlers {
  const handler =
    (which: number): Handlers[string] =>
    (s, { p, text }) => {
      const length = quantity(p, text)
      const [x, y] = s[field] ?? [s.thickness / 2, s.thickness / 2]
      s[field] = [which === 2 ? x : length, which === 1 ? y : length]
    }
  return Object.fromEntries(names.map((name, which) => [name, handler(which)]))
}

const beside =
  (anchor: string, direction: Point): Handlers[string] =>
  (s, { p, text }) =>
    Object.assign(s, { anchor, shift: plus(s.shift, direction, quantity(p, text || '0')) })

const shifting =
  (read: (use: Use) => Point): Handlers[string] =>
  (s, use) => {
    s.shift = plus(s.shift, read(use))
  }

const flag =
  (field: 'sloped' | 'upsideDown' | 'overlay'): Handlers[string] =>
  (s, { text }) => {
    s[field] = text !== 'false'
  }

const SHAPES: Readonly<Record<string, Settings['shape']>> = {
  rectangle: 'rectangle',
  'asymmetrical rectangle': 'asymmetrical',
  circle: 'circle',
  coordinate: 'coordinate',
}

const naming: Handlers[string] = (s, { p, text }) => {
  p.spend(s.names.length)
  s.names = [...s.names, text]
}

export const nodeKeys: Handlers = {
  name: naming,
  alias: naming,
  pos: (s, { p, text }) => Object.assign(s, { position: quantity(p, text) }),
  swap: (s) => Object.assign(s, { swapped: !s.swapped }),
  auto: (s, { text }) => {
    s.anchor = text === 'false' ? 'center' : undefined
    if (text === 'left' || text === 'right') s.swapped = text === 'right'
  },
  anchor: (s, { text }) => Object.assign(s, { anchor: isAnchor(text) ? text : unreadable() }),
  centered: beside('center', [0, 0]),
  above: beside('south', [0, 1]),
  below: beside('north', [0, -1]),
  left: beside('east', [-1, 0]),
  right: beside('west', [1, 0]),
  'above left': beside('south east', [-1, 1]),
  'above right': beside('south west', [1, 1]),
  'below left': beside('north east', [-1, -1]),
  'below right': beside('north west', [1, -1]),
  description: (s) => Object.assign(s, { placing: 'description', anchor: 'center', fill: true }),
  marking: (s) =>
    Object.assign(s, { placing: 'marking', anchor: 'center', sloped: true, shape: 'asymmetrical', font: [] }),
  sloped: flag('sloped'),
  'allow upside down': flag('upsideDown'),
  overlay: flag('overlay'),
  rotate: (s, { p, text }) => Object.assign(s, { rotation: s.rotation + quantity(p, text) }),
  scale: (s, { p, text }) => {
    const scale = s.scale * quantity(p, text)
    s.scale = Math.abs(scale) < 1000 ? scale : unreadable()
  },
  shift: shifting(({ p, text }) => vector(p, text)),
  xshift: shifting(({ p, text }) => [quantity(p, text), 0]),
  yshift: shifting(({ p, text }) => [0, quantity(p, text)]),
  ...pairKeys('innerSep', 'inner sep', 'inner xsep', 'inner ysep'),
  ...pairKeys('outerSep', 'outer sep', 'outer xsep', 'outer ysep'),
  ...pairKeys('minimum', 'minimum size', 'minimum width', 'minimum height'),
  shape: (s, { text }) => Object.assign(s, { shape: Object.hasOwn(SHAPES, text) ? SHAPES[text] : unreadable() }),
  color: setColor,
  text: (s, use) => Object.assign(s, { textPaint: paintOf(use) }),
  draw: (s, use) => {
    if (use.text !== '' && use.text !== 'none') s.linePaint = paintOf(use)
    s.drawn = use.text !== 'none'
  },
  // White stands for the paper, which on a page may be any colour.
  fill: (s, use) =>
    Object.assign(s, { fill: use.text !== 'none' && (['', 'white'].includes(use.text) || colorOf(use)) }),
}

export const NODE_STYLES: Readonly<Record<string, string>> = {
  "'": 'swap',
  'at start': 'pos=0',
  'very near start': 'pos=.125',
  'near start': 'pos=.25',
  midway: 'pos=.5',
  'near end': 'pos=.75',
  'very near end': 'pos=.875',
  'at end': 'pos=1',
  ...Object.fromEntries(Object.keys(SHAPES).map((name) => [name, `shape=${name}`])),
}
