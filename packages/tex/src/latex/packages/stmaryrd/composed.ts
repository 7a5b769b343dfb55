// How each symbol with no character of its own is drawn.

import type { AtomClassName } from '@noad/core'
import type { Composed, Layer } from './compose.ts'

const sign = (glyph: string, scale = 1, x = 0, y = 0): Layer => ({ glyph, scale, x, y })
const LINE = 0.04
const level = (width: number, x = 0, y = 0): Layer => ({ bar: [width, LINE], x, y })
const upright = (height: number, x = 0, y = 0): Layer => ({ bar: [LINE, height], x, y })
const plus = (size: number, x = 0, y = 0): Layer[] => [level(size, x, y), upright(size, x, y)]

const as =
  (atomClass: AtomClassName) =>
  (meaning: string, width: number, ...layers: Layer[]): Composed => ({ class: atomClass, meaning, width, layers })
const [bin, rel, op, open, close] = [as('bin'), as('rel'), as('op'), as('open'), as('close')]

const ringed = (glyph: string, y: number): Composed =>
  bin(`${glyph}\u20dd`, 0.778, sign('◯', 0.72), sign(glyph, 0.72, 0, y))
const doubled = (glyph: string): Layer[] => [sign(glyph, 1, -0.07), sign(glyph, 1, 0.07)]

/** Two strokes and the bars that close them. */
const fat = (glyph: string, lean: number): Layer[] => [
  sign(glyph, 1, -0.11),
  sign(glyph, 1, 0.11),
  level(0.22, lean, 0.48),
  level(0.22, -lean, -0.48),
]

export const COMPOSED: Readonly<Record<string, Composed>> = {
  shortleftarrow: rel('←', 0.778, sign('←', 0.75)),
  shortrightarrow: rel('→', 0.778, sign('→', 0.75)),
  shortuparrow: rel('↑', 0.5, sign('↑', 0.75)),
  shortdownarrow: rel('↓', 0.5, sign('↓', 0.75)),
  '@Yup': bin('⅄', 0.556, sign('⅄', 0.65)),
  Ydown: bin('𝖸', 0.556, sign('𝖸', 0.65)),
  Yleft: bin('⤙', 0.667, sign('⤙', 0.7)),
  Yright: bin('⤚', 0.667, sign('⤚', 0.7)),
  varcurlyvee: bin('⋎', 0.778, sign('⋎', 1.2)),
  varcurlywedge: bin('⋏', 0.778, sign('⋏', 1.2)),
  baro: bin('⌽', 0.5, sign('◯', 0.45), upright(0.7)),
  bbslash: bin('⑊', 0.667, { glyph: '⫽', mirrored: true }),
  moo: bin('±', 0.778, ...plus(0.5, 0, 0.05), sign('⌣', 0.6, 0, -0.16)),
  vartimes: bin('×', 0.778, sign('×', 1.25)),
  curlywedgeuparrow: rel('⋏↑', 0.778, sign('⋏', 1.2), sign('↑', 0.6, 0, 0.22)),
  curlyveedownarrow: rel('⋎↓', 0.778, sign('⋎', 1.2), sign('↓', 0.6, 0, -0.22)),
  curlywedgedownarrow: rel('⋏↓', 0.889, sign('⋏', 1.2), sign('↙', 0.45, -0.27, -0.3), sign('↘', 0.45, 0.27, -0.3)),
  curlyveeuparrow: rel('⋎↑', 0.889, sign('⋎', 1.2), sign('↖', 0.45, -0.27, 0.3), sign('↗', 0.45, 0.27, 0.3)),
  fatslash: bin('⫽', 0.722, ...fat('/', 0.17)),
  fatbslash: bin('⑊', 0.722, ...fat('\\', -0.17)),
  leftrightarroweq: rel('↔\u0332', 0.778, sign('↔', 0.75, 0, 0.1), level(0.62, 0, -0.2)),
  ovee: ringed('∨', -0.05),
  varovee: ringed('∨', -0.05),
  owedge: ringed('∧', 0.05),
  varowedge: ringed('∧', 0.05),
  inplus: rel('∈+', 0.667, sign('∈'), upright(0.36, 0.05)),
  niplus: rel('∋+', 0.667, sign('∋'), upright(0.36, -0.05)),
  nplus: bin('∩+', 0.667, sign('∩'), ...plus(0.32, 0, -0.03)),
  '@subsetplus': rel('⪿', 0.778, sign('⊂'), ...plus(0.32, 0.05)),
  '@supsetplus': rel('⫀', 0.778, sign('⊃'), ...plus(0.32, -0.05)),
  subsetpluseq: rel('⊆+', 0.778, sign('⊆'), ...plus(0.32, 0.05, 0.1)),
  supsetpluseq: rel('⊇+', 0.778, sign('⊇'), ...plus(0.32, -0.05, 0.1)),
  llfloor: open('⌊⌊', 0.556, ...doubled('⌊')),
  rrfloor: close('⌋⌋', 0.556, ...doubled('⌋')),
  llceil: open('⌈⌈', 0.556, ...doubled('⌈')),
  rrceil: close('⌉⌉', 0.556, ...doubled('⌉')),
  arrownot: rel('\u0338', 0, sign('/', 0.5, 0.5)),
  Arrownot: rel('\u0338', 0, sign('/', 0.65, 0.5)),
  longarrownot: rel('\u0338', 0, sign('/', 0.5, 0.75)),
  Longarrownot: rel('\u0338', 0, sign('/', 0.65, 0.75)),
  Mapstochar: rel('|', 0, upright(0.5, 0.075)),
  mapsfromchar: rel('|', 0, upright(0.36, -0.075)),
  Mapsfromchar: rel('|', 0, upright(0.5, -0.075)),
  bigcurlyvee: op('⋎', 1, sign('⋎', 1.55)),
  bigcurlywedge: op('⋏', 1, sign('⋏', 1.55)),
  bigbox: op('□', 0.889, ...[-1, 1].flatMap((side) => [level(0.74, 0, side * 0.48), upright(1, side * 0.35)])),
  bigparallel: op('∥', 0.611, sign('∥', 1.05)),
  bignplus: op('⋂+', 0.833, sign('⋂'), ...plus(0.4)),
  '@bigtriangleup': op('△', 1.111, sign('△', 1.15)),
  '@bigtriangledown': op('▽', 1.111, sign('▽', 1.15)),
}
