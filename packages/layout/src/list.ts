// A math list becomes a horizontal list. TeX takes two passes; looking one atom ahead makes one enough.
import { type Atom, AtomClass, type Noad, STYLE_NAMES, Style, type StyleChange, sizeOf, ZERO_GLUE } from '@noad/core'
import { addAtom } from './atom.ts'
import { type Context, countNodes } from './context.ts'
import { DelimiterFlag, hasFlag } from './delimiter.ts'
import { addForcedItalic } from './italics.ts'
import { glueNode, INFINITE_PENALTY, type Node, penaltyNode } from './nodes.ts'
import { addOrdinaryCharacter } from './ordinary.ts'
import { addAtomSpacing, initialUnitStyle, layoutRule, layoutSpace } from './spacing.ts'

/** A horizontal list in the making. Between fences it goes on from one math list to the next. */
export interface Run {
  readonly out: Node[]
  /** The math list, and the place in it of the next noad. */
  list: readonly Noad[]
  next: number
  /** Whether `list` is a copy, which ligatures may change. */
  copied: boolean
  /** The class of the last atom or fence. */
  previous: AtomClass | undefined
  /** The styles that decide the space between atoms, and its unit. */
  spacingStyle: Style
  unitStyle: Style
  /** Whether a fence comes after the list. */
  readonly fenced: boolean
}

/** Takes the nodes that are finished out of a list in the making. */
export type Drain = (nodes: Node[]) => void
const STRETCH = 64

const NO_NOADS: readonly Noad[] = []
/** The style commands that choices leave behind. Unlike typed ones, they do not change the unit of `\mkern`. */
const AFTER_CHOICE = STYLE_NAMES.map((name): StyleChange => ({ type: 'style', style: Style[name] }))

export function startRun(out: Node[], style: Style, fenced: boolean): Run {
  const unitStyle = initialUnitStyle(style)
  return { out, list: NO_NOADS, next: 0, copied: false, previous: undefined, spacingStyle: style, unitStyle, fenced }
}

export function layoutList(context: Context, list: readonly Noad[], style: Style): Node[] {
  const out: Node[] = []
  addList(context, startRun(out, style, false), list, style, false)
  return out
}

/** With `penalties`, the list is marked where a line may break (rule 21). */
export function addList(
  context: Context,
  run: Run,
  noads: readonly Noad[],
  start: Style,
  penalties: boolean,
  drain?: Drain,
): void {
  const { out } = run
  const { offset } = context
  const { settings } = context.environment
  const breaks = penalties || settings.mathPenaltiesMode !== 0
  const forcesItalics = settings.mathItalicsMode > 0
  run.list = hasChoice(noads) ? resolveChoices(context, noads, start) : noads
  run.next = 0
  run.copied = false
  countNodes(context, run.list.length + 1)
  let style = start
  let unitStyle = initialUnitStyle(start)
  let afterOperand = false
  while (run.next < run.list.length) {
    if (drain !== undefined && out.length > STRETCH) drain(out)
    const noad = run.list[run.next++]
    switch (noad.type) {
      case 'atom': {
        context.offset = noad.offset
        // Rules 5 and 6: an operation that lacks an operand is ordinary. Only one that lacks the first is kerned too.
        const kerned: boolean = noad.class === AtomClass.ord || (noad.class === AtomClass.bin && !afterOperand)
        const ordinary: boolean = kerned || (noad.class === AtomClass.bin && !operandFollows(run))
        const atomClass: AtomClass = ordinary ? AtomClass.ord : noad.class
        addSpacing(
          context,
          run,
          atomClass === AtomClass.inner && startsAsOrdinary(context, noad) ? AtomClass.ord : atomClass,
        )
        run.previous = atomClass
        const breakable = breaks && (atomClass === AtomClass.bin || atomClass === AtomClass.rel)
        if (breakable && hasPlaceBefore(run))
          addPenalty(out, atomClass === AtomClass.bin ? settings.preBinOpPenalty : settings.preRelPenalty)
        if (kerned && noad.nucleus?.type === 'char') addOrdinaryCharacter(context, run, noad, noad.nucleus, style)
        else addAtom(context, out, noad, style, run.fenced || run.next < run.list.length)
        if (forcesItalics) addForcedItalic(context, run, noad, style)
        if (breakable && hasPlaceAfter(run))
          addPenalty(out, atomClass === AtomClass.bin ? settings.binOpPenalty : settings.relPenalty)
        afterOperand = atomClass === AtomClass.ord || atomClass === AtomClass.close || atomClass === AtomClass.inner
        break
      }
      case 'space':
        out.push(layoutSpace(context, noad, unitStyle))
        break
      case 'style':
        style = run.spacingStyle = run.unitStyle = noad.style
        if (noad !== AFTER_CHOICE[style]) unitStyle = style
        break
      case 'rule':
        out.push(layoutRule(context, noad))
        break
      case 'penalty':
        out.push(penaltyNode(noad.penalty, noad.below))
        break
      case 'nonscript': {
        // To TeX a `\nonscript` is glue: it stays in the list, and one cancels the next.
        out.push(glueNode(ZERO_GLUE))
        const following = run.list[run.next]?.type
        if (sizeOf(style) > 0 && (following === 'space' || following === 'nonscript')) run.next++
      }
    }
  }
  context.offset = offset
}

/** The space before an atom or fence of a class. */
export function addSpacing(context: Context, run: Run, atomClass: AtomClass): void {
  if (run.previous !== undefined) {
    addAtomSpacing(context, run.out, run.previous, atomClass, run.spacingStyle, run.unitStyle)
  }
  run.previous = atomClass
}

function operandFollows({ list, next }: Run): boolean {
  for (let i = next; i < list.length; i++) {
    const noad = list[i]
    if (noad.type !== 'atom') continue
    return noad.class !== AtomClass.rel && noad.class !== AtomClass.close && noad.class !== AtomClass.punct
  }
  return false
}

/** `\mathdelimitersmode` can take away the space before `\left`, but not that after `\right`. */
const startsAsOrdinary = (context: Context, { nucleus }: Atom): boolean =>
  hasFlag(context, DelimiterFlag.ordinary) && nucleus?.type === 'fenced' && nucleus.lists.length > 0

/** A penalty that the author put beside an operation or relation takes the place of TeX's own. */
const hasPlaceBefore = ({ list, next, fenced }: Run): boolean => (next > 1 ? list[next - 2].type !== 'penalty' : fenced)

const hasPlaceAfter = ({ list, next, fenced }: Run): boolean =>
  next < list.length ? list[next].type !== 'penalty' && !isRelation(list[next]) : fenced

function addPenalty(out: Node[], penalty: number): void {
  if (penalty < INFINITE_PENALTY) out.push(penaltyNode(penalty))
}

const isRelation = (noad: Noad): noad is Atom => noad.type === 'atom' && noad.class === AtomClass.rel

function hasChoice(list: readonly Noad[]): boolean {
  for (let i = 0; i < list.length; i++) if (list[i].type === 'choice') return true
  return false
}

/** Rule 4: a choice gives way to a command for the current style and the list for that style. */
function resolveChoices(context: Context, list: readonly Noad[], start: Style): Noad[] {
  const resolved: Noad[] = []
  let style = start
  const add = (noads: readonly Noad[]): void => {
    for (const noad of noads) {
      if (noad.type === 'choice') {
        const chosen = noad.lists[style >> 1]
        countNodes(context, 1)
        resolved.push(AFTER_CHOICE[style])
        add(chosen)
      } else {
        if (noad.type === 'style') style = noad.style
        resolved.push(noad)
      }
    }
  }
  add(list)
  return resolved
}
