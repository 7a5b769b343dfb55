import {
  type Glue,
  glue,
  kern,
  type Noad,
  POINT,
  points,
  type Rule,
  rule,
  type Scaled,
  type Space,
  skip,
} from '@noad/core'
import type { CommandSet } from '../kernel/library.ts'
import { type Command, command } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, showToken, type Token } from '../kernel/tokens.ts'
import { scanMaybeBraced } from '../lists/arguments.ts'
import { betweenWords } from '../lists/surround.ts'
import { interwordGlue } from '../lists/text.ts'
import { muToPoints, scaleGlue, scanAnyGlue, scanDimension, scanLength } from '../scan/dimensions.ts'
import { scanInteger, scanOneOf } from '../scan/numbers.ts'
import { endParagraph } from './boxes.ts'

export const FIL: Space = skip(glue(0, POINT, 0, 2))
export const FILL: Space = skip(glue(0, POINT, 0, 3))
/** `\hss`. */
export const GIVE: Space = skip(glue(0, POINT, POINT, 2, 2))

/** Appends horizontal space in any mode. */
export function appendSkip(p: Parser, space: Space): void {
  if (p.inMath) p.list.noads.push(space)
  else if (!space.mu) p.list.items.push(space)
  else p.list.items.push({ ...space, glue: scaleGlue(space.glue, (part) => muToPoints(p, part)), mu: false })
}

export function appendPenalty(p: Parser, penalty: number, below?: Scaled): Noad {
  const item = { type: 'penalty', penalty, below } as const
  ;(p.inMath ? p.list.noads : p.list.items).push(item)
  return item
}

function appendVertical(p: Parser, t: Token, item: Space | Rule): void {
  if (!p.list.stack) p.fail('misplaced', `${showToken(t)} is allowed only in a \\vbox`, t.offset)
  endParagraph(p)
  p.list.stack.push(item)
}

const kernCommand = command((p, t) => {
  const { amount, mu } = scanMaybeBraced(p, t, scanLength)
  if (p.list.stack && p.list.items.length === 0) p.list.stack.push(kern(amount))
  else appendSkip(p, kern(amount, mu))
})

function scanSkip(p: Parser, t: Token): Space {
  const found = scanMaybeBraced(p, t, scanAnyGlue)
  return skip(found.glue, found.mu)
}

const skips = new WeakMap<Command, (p: Parser, t: Token) => Space>()

function horizontal(read: (p: Parser, t: Token) => Space): Command {
  const meaning = command((p, t) => appendSkip(p, read(p, t)))
  skips.set(meaning, read)
  return meaning
}

const vertical = (read: (p: Parser, t: Token) => Space): Command => command((p, t) => appendVertical(p, t, read(p, t)))
const NEGATIVE_FIL: Glue = glue(0, -POINT, 0, 2)

function scanRule(p: Parser, isVertical: boolean): Rule {
  const size: Record<string, Scaled | undefined> = isVertical
    ? { width: points(0.4) }
    : { height: points(0.4), depth: 0 }
  const words = ['width', 'height', 'depth']
  for (let word = scanOneOf(p, words); word; word = scanOneOf(p, words)) size[word] = scanDimension(p)
  return rule(size.width, size.height, size.depth, p.paint)
}

const vrule = command((p) => {
  ;(p.inMath ? p.list.noads : p.list.items).push(scanRule(p, true))
  p.list.spaceFactor = 1000
})
const hrule = command((p, t) => appendVertical(p, t, scanRule(p, false)))

const leaders = command((p: Parser, owner) => {
  const isRule = p.significant().category === Category.command && (p.command === vrule || p.command === hrule)
  if (!isRule) p.fail('unsupported-command', `${showToken(owner)} works only with \\hrule or \\vrule`, owner.offset)
  const leader = scanRule(p, p.command === vrule)
  const t = p.significant()
  const read = t.category === Category.command ? skips.get(p.command) : undefined
  if (!read) p.fail('invalid-argument', `${showToken(owner)} needs glue such as \\hfill after its rule`, t.offset)
  appendSkip(p, { ...read(p, t), leader })
})

function remover(kind: Space['kind']): Command {
  return command((p) => {
    const list = p.inMath ? p.list.noads : p.list.items
    const last = list.at(-1)
    if (last?.type === 'space' && last.kind === kind) list.pop()
  })
}

export const spaces: CommandSet = {
  name: 'glue, kerns and rules',
  commands: {
    kern: kernCommand,
    mkern: kernCommand,
    hskip: horizontal(scanSkip),
    mskip: horizontal(scanSkip),
    hfil: horizontal(() => FIL),
    hfill: horizontal(() => FILL),
    hss: horizontal(() => GIVE),
    hfilneg: horizontal(() => skip(NEGATIVE_FIL)),
    vskip: vertical(scanSkip),
    vfil: vertical(() => FIL),
    vfill: vertical(() => FILL),
    vss: vertical(() => GIVE),
    ' ': (p) => appendSkip(p, betweenWords(p, skip(interwordGlue(p.textFont)))),
    '/': (p) => void (p.inMath ? p.list.noads.push(kern(0)) : p.list.items.push({ type: 'italicCorrection' })),
    penalty: (p) => appendPenalty(p, scanInteger(p)),
    unskip: remover('glue'),
    unkern: remover('kern'),
    vrule,
    hrule,
    leaders,
    cleaders: leaders,
    xleaders: leaders,
  },
}
