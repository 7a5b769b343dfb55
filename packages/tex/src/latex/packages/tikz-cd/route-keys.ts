// The keys that say where an arrow goes.

import { plainText } from '../../../tex/lists/arguments.ts'
import { ORIGIN, plus } from '../../diagram/points.ts'
import { isAnchor } from './anchors.ts'
import { toKeys } from './keys.ts'
import { quantity, unreadable } from './quantities.ts'
import { type EndSettings, exOf, type Handlers, type Settings, type Use } from './settings.ts'
import { leadingShift, TARGET, toSteps } from './steps.ts'

type Side = 'start' | 'end'
const BOTH: readonly Side[] = ['start', 'end']

const atEnds =
  (sides: readonly Side[], changes: (use: Use, old: EndSettings) => Partial<EndSettings>): Handlers[string] =>
  (s, use) => {
    for (const side of sides) s[side] = { ...s[side], ...changes(use, s[side]) }
  }

const node = (side: Side): Handlers[string] =>
  atEnds([side], ({ text, key }) => ({ node: { name: text, offset: key.offset } }))
const shorten = (...sides: Side[]): Handlers[string] => atEnds(sides, ({ p, text }) => ({ shorten: quantity(p, text) }))

const anchor = (side: Side): Handlers[string] =>
  atEnds([side], ({ p, text }, old) => {
    const [shift, name] = leadingShift(p, text)
    if (name !== '' && !isAnchor(name)) unreadable()
    return { anchor: name || undefined, shift: shift ? plus(shift, old.shift ?? ORIGIN) : old.shift }
  })

const COMPASS = ['east', 'north east', 'north', 'north west', 'west', 'south west', 'south', 'south east']
const WAYS = ['right', 'up', 'left', 'down']

function angleOf({ p, text }: Use): number {
  if (COMPASS.includes(text)) return 45 * COMPASS.indexOf(text)
  return WAYS.includes(text) ? 90 * WAYS.indexOf(text) : quantity(p, text)
}

/** A key that sets some figures of a curve, and so makes the arrow one. */
const curving =
  (sides: readonly Side[], ...fields: (keyof EndSettings)[]): Handlers[string] =>
  (s, use) => {
    const value = fields[0] === 'angle' ? angleOf(use) : quantity(use.p, use.text)
    atEnds(sides, () => Object.fromEntries(fields.map((field) => [field, value])))(s, use)
    s.route = 'curve'
  }

const curveKeys = (prefix: string, sides: readonly Side[]): Handlers => ({
  [`${prefix}looseness`]: curving(sides, 'looseness'),
  [`${prefix}distance`]: curving(sides, 'least', 'most'),
  [`${prefix}min distance`]: curving(sides, 'least'),
  [`${prefix}max distance`]: curving(sides, 'most'),
})

const bend =
  (sign: number): Handlers[string] =>
  (s, { p, text }) => {
    if (text !== '') s.bend = quantity(p, text)
    s.start = { ...s.start, angle: sign * s.bend }
    s.end = { ...s.end, angle: 180 - sign * s.bend }
    Object.assign(s, { route: 'curve', relative: true })
  }

/** A bare number counts steps of this many x-heights. */
const SHIFT_STEP = 0.56

const sideways =
  (sign: number): Handlers[string] =>
  (s, { p, text }) => {
    s.sideways += sign * quantity(p, text || '1', SHIFT_STEP * exOf(p))
  }

/** quiver's curve of a fixed height. */
function bow(s: Settings, { p, key }: Use): void {
  for (const { name, value = [] } of toKeys(p, key.value ?? [])) {
    const field = name === 'height' ? 'height' : name === 'pos' ? 'position' : unreadable()
    s.bow = { ...s.bow, [field]: quantity(p, plainText(p, value)) }
  }
  s.route = 'bow'
}

export const routeKeys: Handlers = {
  from: node('start'),
  to: node('end'),
  'start anchor': anchor('start'),
  'end anchor': anchor('end'),
  shorten: shorten(...BOTH),
  'shorten <': shorten('start'),
  'shorten >': shorten('end'),
  between: (s, { p, text }) => {
    const [, from, to] = /^\{([^{}]*)\}\s*\{([^{}]*)\}$/.exec(text) ?? unreadable()
    const [start, end] = [from, to].map((share) => Math.min(Math.max(quantity(p, share), 0), 1))
    s.part = start <= end ? [start, end] : unreadable()
  },
  'shift left': sideways(1),
  'shift right': sideways(-1),
  'bend left': bend(1),
  'bend right': bend(-1),
  'bend angle': (s, { p, text }) => Object.assign(s, { bend: quantity(p, text) }),
  relative: (s, { text }) => Object.assign(s, { relative: text !== 'false' }),
  out: curving(['start'], 'angle'),
  in: curving(['end'], 'angle'),
  ...curveKeys('', BOTH),
  ...curveKeys('out ', ['start']),
  ...curveKeys('in ', ['end']),
  curve: bow,
  controls: (s, { p, text }) => Object.assign(s, { route: toSteps(p, `..controls ${text}..(${TARGET})`, unreadable) }),
  'rounded corners': (s, { p, text }) => Object.assign(s, { corners: quantity(p, text || '4pt') }),
  'sharp corners': (s) => Object.assign(s, { corners: 0 }),
}

export const ROUTE_STYLES: Readonly<Record<string, string>> = {
  loop: 'looseness=8,min distance=5mm,every loop',
  'every loop': '->,shorten >=1pt',
  'loop above': 'out=105,in=75,loop',
  'loop below': 'out=285,in=255,loop',
  'loop left': 'out=195,in=165,loop',
  'loop right': 'out=15,in=-15,loop',
}
