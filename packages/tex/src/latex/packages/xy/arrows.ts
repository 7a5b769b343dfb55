// Reading `\ar`: its forms, and then the legs of its path with their labels.
import { showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { warnIgnored } from '../../diagram/cells.ts'
import type { Node } from '../../diagram/nodes.ts'
import { between, heading, plus } from '../../diagram/points.ts'
import type { Turn } from './connections.ts'
import type { Reading } from './context.ts'
import { type Arrow, drawPath } from './draw.ts'
import { kindOf, PLAIN, varied } from './forms.ts'
import { type Label, type OpenLink, scanLabel } from './labels.ts'
import { paintNamed } from './objects.ts'
import { entryAt, type Position, scanPosition } from './positions.ts'
import {
  diagonalNamed,
  lengthIn,
  scanDiagonal,
  scanPoints,
  scanSlide,
  take,
  textUntil,
  tokensUntil,
  upcoming,
} from './scan.ts'

/** How far from its nodes the controls of `@(ul,ur)` stand. */
const LOOP_REACH = 36
const TURN_RADIUS = 10
const ARROW_COST = 40

function scanCurve(reading: Reading, owner: Token, sign: string): Arrow['controls'] {
  const { p } = reading
  if (sign === '/') {
    const slide = scanSlide(p, owner)
    return (from, to) => [plus(between(from.center, to.center, 0.5), slide(from, heading(from.center, to.center)), 2)]
  }
  if (sign === '(') {
    const text = textUntil(p, owner, ')')
    const [out, into] = text.split(',').map((name) => diagonalNamed(name.trim()))
    if (out && into) return (from, to) => [plus(from.center, out, LOOP_REACH), plus(to.center, into, LOOP_REACH)]
    warnIgnored(p, `The curve @(${text})`, p.offset)
    return undefined
  }
  // In a list of controls, `p` is the arrow's start and `c` its end.
  const ends: Node[] = []
  const [start, end] = [0, 1].map((i): Position => ({ end: undefined, locate: () => ends[i] }))
  const scanList = (): Position[] => {
    const list: Position[] = []
    do list.push(scanPosition(reading, owner, take(p, 'pc') === 'p' ? start : end))
    while (take(p, ','))
    return list
  }
  const positions = upcoming(p) === '{' ? scanWhole(p, owner, p.readArgument(owner), scanList) : scanList()
  return (from, to, drawing) => {
    ends.splice(0, 2, from, to)
    return positions.map((position) => position.locate(drawing).center)
  }
}

/** What follows an `@`. */
function scanForm(reading: Reading, owner: Token, arrow: Arrow): void {
  const { p } = reading
  const variant = take(p, '^_0123')
  const { offset } = p
  if (upcoming(p) === '{') {
    const text = showTokens(p.readArgument(owner))
    const kind = kindOf(text, variant ?? '')
    if (kind) arrow.kind = kind
    else warnIgnored(p, `The arrow style @{${text}}`, offset)
    return
  }
  const sign = variant ?? take(p, '-=.:~!</(`[*?') ?? p.fail('invalid-argument', `An arrow has no form @${upcoming(p)}`)
  if (sign === '<') arrow.slide = lengthIn(p, owner, tokensUntil(p, owner, '>'))
  else if ('/(`'.includes(sign)) arrow.controls = scanCurve(reading, owner, sign)
  else if (sign === '?') arrow.flipped = !arrow.flipped
  else if (sign !== '[' && sign !== '*') arrow.kind = varied(arrow.kind, sign)
  else {
    const text = sign === '[' || take(p, '[') ? textUntil(p, owner, ']') : showTokens(p.readArgument(owner))
    const paint = paintNamed(p, text.replace(/^\[(.*)\]$/, '$1'))
    if (paint) arrow.paint = paint
    else warnIgnored(p, `The modifier [${text}]`, offset)
  }
}

/** What follows a `` ` ``. */
function scanTurn({ p }: Reading, radius: number): Turn {
  const into = scanDiagonal(p)
  const way = take(p, '^_')
  const out = way === undefined ? undefined : scanDiagonal(p)
  return {
    into,
    out,
    sense: way === undefined ? undefined : way === '^' ? 1 : -1,
    radius: take(p, '/') ? scanPoints(p) : radius,
  }
}

export function scanArrow(reading: Reading, owner: Token): void {
  const { p } = reading
  const own = entryAt(reading, reading.address)
  const arrow: Arrow = {
    from: own,
    kind: PLAIN,
    paint: p.paint,
    slide: 0,
    controls: undefined,
    flipped: false,
    legs: [],
  }
  const link: OpenLink = { from: own.end, to: undefined, kind: undefined, labels: [] }
  const scanLabels = (labels: Label[]): Label[] => {
    const next = (): Label | undefined => scanLabel(reading, owner, link, arrow.paint)
    for (let label = next(); label; label = next()) labels.push(label)
    return labels
  }
  let early: Label[] = []
  for (scanLabels(early); take(p, '@'); scanLabels(early)) scanForm(reading, owner, arrow)

  let [slide, radius] = [arrow.slide, TURN_RADIUS]
  for (let isLast = false; !isLast; early = []) {
    p.spend(ARROW_COST)
    const sign = take(p, "'`")
    const turn = sign === '`' ? scanTurn(reading, radius) : undefined
    let to = scanPosition(reading, owner, own)
    const isMissing = to === own && !arrow.controls && upcoming(p) !== ';'
    if (isMissing) p.fail('missing-argument', '\\ar needs a target, such as [r]', owner.offset)
    if (take(p, ';')) [arrow.from, to] = [to, scanPosition(reading, owner, own)]
    if (take(p, '<')) slide = lengthIn(p, owner, tokensUntil(p, owner, '>'))
    arrow.legs.push({ to, turn, slide, labels: scanLabels(early) })
    ;[isLast, radius, link.to] = [sign === undefined, turn?.radius ?? radius, to.end]
  }
  const { kind } = arrow
  Object.assign(link, { from: arrow.from.end, kind: kind.lines > 0 || kind.head || kind.tail ? kind : undefined })
  reading.links.push(link)
  reading.actions.push((drawing) => drawPath(drawing, arrow, reading.setup.lengths.L))
}
