// The keys that say how an arrow looks.
import { warnIgnored } from '../../diagram/cells.ts'
import type { Tip } from '../../diagram/tips.ts'
import { quantity, unreadable } from './quantities.ts'
import { BARBS, type Handlers, type Settings, type Use } from './settings.ts'

/** A tip by one of its names in TikZ or tikz-cd, at an arrow's head. */
const TIPS: Readonly<Record<string, Tip>> = {
  to: BARBS,
  rightarrow: BARBS,
  'computer modern rightarrow': BARBS,
  'classical tikz rightarrow': BARBS,
  'straight barb': BARBS,
  'angle 90': BARBS,
  'angle 60': BARBS,
  'angle 45': BARBS,
  implies: BARBS,
  'double to': { kind: 'barbs', count: 2 },
  'to reversed': { kind: 'barbs', reversed: true },
  'left to': { kind: 'barbs', side: 1 },
  'right to': { kind: 'barbs', side: -1 },
  'left hook': { kind: 'hook', side: 1 },
  'right hook': { kind: 'hook', side: -1 },
  hooks: { kind: 'hook' },
  '|': { kind: 'bar' },
  bar: { kind: 'bar' },
  stealth: { kind: 'stealth' },
  "stealth'": { kind: 'stealth' },
  latex: { kind: 'triangle' },
  "latex'": { kind: 'triangle' },
  triangle: { kind: 'triangle' },
  'triangle 45': { kind: 'triangle' },
  'triangle 60': { kind: 'triangle' },
  o: { kind: 'ring' },
  '*': { kind: 'disc' },
  circle: { kind: 'disc' },
  rays: { kind: 'cross' },
}

const MOST_TIPS = 4
const TIP_OPTIONS = ['left', 'right', 'harpoon', 'swap', 'open', 'reversed']

/** One side of `<->`. `pointer` is the character that points outwards there. */
function toTip(settings: Settings, written: string, pointer: '<' | '>', { p, key }: Use): Tip | undefined {
  const [name, options = ''] = written.replace(/[{}]/g, '').trim().toLowerCase().split('[')
  if (name === '') return undefined
  const isPointer = /^(?:<+|>+)$/.test(name)
  const given = options.split(/[,\]]/).map((one) => one.trim())
  for (const option of given) {
    if (option && (isPointer || !TIP_OPTIONS.includes(option)))
      warnIgnored(p, `The tip's option "${option}"`, key.offset)
  }
  if (isPointer) return { ...settings.pointer, count: Math.min(name.length, MOST_TIPS), reversed: name[0] !== pointer }
  const plain = name.replace(/^(?:tikzcd|cm) /, '').trim()
  const tip = Object.hasOwn(TIPS, plain) ? TIPS[plain] : unreadable()
  const has = (option: string): boolean => given.includes(option)
  const side = (tip.side ?? (has('right') ? -1 : has('left') || has('harpoon') ? 1 : 0)) * (has('swap') ? -1 : 1)
  return {
    ...tip,
    kind: tip.kind === 'disc' && has('open') ? 'ring' : tip.kind,
    // Left and right are those of the tip, which at the tail looks back.
    side: side === 0 ? undefined : side > 0 === (pointer === '>') ? 1 : -1,
    reversed: has('reversed') !== (tip.reversed ?? false),
  }
}

/** Sets both tips from a key such as `|->` or `-{Stealth[length=2mm]}`. False if the name has no dash. */
export function setTips(settings: Settings, use: Use): boolean {
  const [, tail, head] = /^((?:[^-{[]|\{[^}]*\}|\[[^\]]*\])*)-(.*)$/s.exec(use.text) ?? []
  if (head === undefined) return false
  Object.assign(settings, { tail: toTip(settings, tail, '<', use), head: toTip(settings, head, '>', use) })
  return true
}

export const plainTip = ({ usesPointer, pointer }: Settings): Tip => (usesPointer ? pointer : BARBS)

/** Each letter is a tip: none, a head, two, a tail, a bar, a hook or harpoon above, and the same below. */
function tipFor(settings: Settings, letter: string): Tip | undefined {
  const plain = plainTip(settings)
  const tips: Record<string, Tip> = {
    '>': plain,
    '2': { ...plain, count: 2 },
    '<': { ...plain, reversed: true },
    '|': { kind: 'bar' },
    H: { kind: 'hook', side: 1 },
    h: { kind: 'hook', side: -1 },
    P: { kind: 'barbs', side: 1 },
    p: { kind: 'barbs', side: -1 },
    o: { kind: 'ring' },
  }
  return tips[letter]
}

/** A tail, a shaft and a head. `.` leaves one as it is, and a space is no tip. */
const KINDS: Readonly<Record<string, string>> = {
  'to head': '..>',
  'no head': '.. ',
  'two heads': '..2',
  harpoon: '..P',
  "harpoon'": '..p',
  multimap: '..o',
  'no tail': ' ..',
  'maps to': '|..',
  hook: 'H..',
  "hook'": 'h..',
  tail: '<..',
  'tail reversed': '>..',
  '2tail': '<..',
  '2tail reversed': '>..',
  rightarrow: ' .>',
  leftarrow: '>. ',
  leftrightarrow: '>.>',
  Rightarrow: ' =>',
  Leftarrow: '>= ',
  Leftrightarrow: '>=>',
  mapsto: '|.>',
  mapsfrom: '>.|',
  Mapsto: '|=>',
  Mapsfrom: '>=|',
  hookrightarrow: 'H.>',
  hookleftarrow: '>.H',
  rightarrowtail: '<.>',
  leftarrowtail: '>.<',
  twoheadrightarrow: ' .2',
  twoheadleftarrow: '2. ',
  rightharpoonup: ' .P',
  rightharpoondown: ' .p',
  leftharpoonup: 'P. ',
  leftharpoondown: 'p. ',
  dash: ' . ',
  equal: ' = ',
  equals: ' = ',
  double: '.=.',
  'double line': '.=.',
  'double equal sign distance': '.=.',
}

const kinds: Handlers = Object.fromEntries(
  Object.entries(KINDS).map(([name, [tail, shaft, head]]) => [
    name,
    (s: Settings) => {
      if (tail !== '.') s.tail = tipFor(s, tail)
      if (head !== '.') s.head = tipFor(s, head)
      if (shaft === '=') s.lines = Math.max(s.lines, 2)
    },
  ]),
)

const MOST_LINES = 8

const folds: Handlers[string] = (s, { p, text }) => {
  const lines = quantity(p, text || '2')
  s.lines = Number.isInteger(lines) && lines > 0 && lines <= MOST_LINES ? lines : unreadable()
}

const dots =
  (gap: number): Handlers[string] =>
  (s) => {
    s.dash = [s.thickness, gap]
  }

export const arrowKeys: Handlers = {
  ...kinds,
  nfold: folds,
  'scaling nfold': folds,
  'no body': (s) => Object.assign(s, { lines: 0 }),
  'double distance': (s, { p, text }) =>
    Object.assign(s, { lines: 2, spacing: Math.abs(quantity(p, text)) + s.thickness }),
  'line width': (s, { p, text }) => Object.assign(s, { thickness: Math.abs(quantity(p, text)) }),
  solid: (s) => Object.assign(s, { dash: undefined }),
  dashed: (s) => Object.assign(s, { dash: [7 * s.thickness, 4 * s.thickness] }),
  dotted: dots(2),
  'densely dotted': dots(1),
  'loosely dotted': dots(4),
  'dash pattern': (s, { p, text }) => {
    const lengths = text.split(/on|off/).slice(1)
    if (lengths.length === 0 || lengths.length % 2 > 0) unreadable()
    s.dash = lengths.map((length) => Math.abs(quantity(p, length)))
  },
  squiggly: (s) => {
    const unit = Math.max(s.thickness, 0.2)
    s.ripple = { period: 9.25 * unit, amplitude: 1.9 * unit, lead: 6 * unit, smooth: false }
  },
  // TikZ needs both keys for a wavy line. The first says all.
  decoration: (s, { text }) => {
    const [shape] = /^(?:snake|zigzag)\b/.exec(text) ?? unreadable()
    s.ripple = { period: 6, amplitude: 1, lead: 3, smooth: shape === 'snake' }
  },
  decorate: () => {},
  '>': (s, use) => Object.assign(s, { pointer: toTip(s, use.text, '>', use) ?? unreadable() }),
  'crossing over': (s) => Object.assign(s, { crossesOver: true }),
  'crossing over clearance': (s, { p, text }) => Object.assign(s, { clearance: quantity(p, text) }),
  // Before tikz-cd had a key for it, authors drew a broad white line first.
  preaction: (s, { p, text }) => {
    const [, width] = (/white/.test(text) && /line width\s*=([^,]*)/.exec(text)) || unreadable()
    Object.assign(s, { crossesOver: true, clearance: quantity(p, width) })
  },
  phantom: (s) => Object.assign(s, { drawn: false, phantom: true }),
}

export const ARROW_STYLES: Readonly<Record<string, string>> = {
  dashrightarrow: 'rightarrow,dashed',
  dashleftarrow: 'leftarrow,dashed',
  rightsquigarrow: 'rightarrow,squiggly',
  leftsquigarrow: 'leftarrow,squiggly',
  leftrightsquigarrow: 'leftrightarrow,squiggly',
  'densely dashed': 'dash pattern=on 3pt off 2pt',
  'loosely dashed': 'dash pattern=on 3pt off 6pt',
  dashdotted: 'dash pattern=on 3pt off 2pt on .4pt off 2pt',
  'dash dot': 'dashdotted',
  'ultra thin': 'line width=.1pt',
  'very thin': 'line width=.2pt',
  thin: 'line width=.4pt',
  semithick: 'line width=.6pt',
  thick: 'line width=.8pt',
  'very thick': 'line width=1.2pt',
  'ultra thick': 'line width=1.6pt',
}
