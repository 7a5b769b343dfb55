// A proof is written leaves first: an axiom goes on a stack, and an inference takes its premises from it.

import { hbox, kern, limitError, points, type Scaled } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { type Command, command, type Handler } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { appendGrouped, finishList } from '../../../tex/lists/math.ts'
import { appendSpace, mathInText, tokenItems } from '../../../tex/lists/text.ts'
import { alias, atomOf } from '../../format/build.ts'
import { checkEnd } from '../../format/environments.ts'
import { type Alignment, drawProof } from './draw.ts'
import { meaningOf } from './meaning.ts'
import { lengthIn, measured } from './statements.ts'
import type { Line, Measured, Proof, Statement } from './tree.ts'

/** What is said of the next inference alone. */
interface Next extends Partial<Line> {
  readonly left?: Measured
  readonly right?: Measured
  readonly premiseGap?: Scaled
  readonly premiseKern?: Scaled
}

interface Draft {
  readonly stack: Proof[]
  next: Next
  /** How many proofs it has shown. */
  shown: number
  /** The most levels of a proof inside one of its statements or labels. */
  inner: number
}

/** The proof that a parser is in the middle of, or else the one whose argument it is reading. */
interface Progress {
  draft: Draft | undefined
  holder: Draft | undefined
}

const progresses = new WeakMap<Parser, Progress>()

function progressOf(p: Parser): Progress {
  const progress = progresses.get(p) ?? { draft: undefined, holder: undefined }
  progresses.set(p, progress)
  return progress
}

/** Settings last for their group. Those of `ONCE` go before the others, and end with the next proof. */
export interface Settings extends Partial<Line> {
  readonly rootAtTop?: boolean
  readonly alignment?: Alignment
}

const [ALWAYS, ONCE] = ['bussproofs always', 'bussproofs once']

export const setting = (changes: Settings, lasting: boolean): Command =>
  command((p) => {
    const key = lasting ? ALWAYS : ONCE
    p.state.assign(key, { ...p.state.value<Settings>(key), ...changes }, false)
  })

/** Reads an argument, in which a proof would be one of its own. */
function apart<T>(p: Parser, read: () => T): T {
  const progress = progressOf(p)
  const before = { ...progress }
  Object.assign(progress, { draft: undefined, holder: before.draft })
  const result = read()
  Object.assign(progress, before)
  return result
}

function drafting(p: Parser, read: (draft: Draft) => void): void {
  const progress = progressOf(p)
  const outer = progress.draft
  progress.draft = { stack: [], next: {}, shown: 0, inner: 0 }
  read(progress.draft)
  progress.draft = outer
}

type Action = (p: Parser, t: Token, draft: Draft) => void

/** Outside `prooftree`, the first command of a proof reads on up to its `\DisplayProof`. */
function readUntilShown(p: Parser, first: Token, run: Action): void {
  p.enter()
  drafting(p, (draft) => {
    run(p, first, draft)
    while (draft.shown === 0) {
      if (p.step(p.expanded()) === undefined) continue
      const advice = 'end it with \\DisplayProof, or put it in prooftree'
      p.fail('misplaced', `The proof that starts at ${showToken(first)} is never shown; ${advice}`, first.offset)
    }
  })
  p.leave()
}

const proofCommand = (run: Action): Command =>
  command((p, t) => {
    const open = progressOf(p).draft
    if (open && p.inMath) run(p, t, open)
    else if (p.inMath) readUntilShown(p, t, run)
    else {
      appendSpace(p)
      mathInText(p, () => readUntilShown(p, t, run))
      appendSpace(p)
    }
  })

export const forNext = (read: (p: Parser, t: Token) => Next): Command =>
  proofCommand((p, t, draft) => {
    draft.next = { ...draft.next, ...apart(p, () => read(p, t)) }
  })

const textBox = (p: Parser, tokens: readonly Token[]): Measured => measured(p, hbox(tokenItems(p, tokens)))

export const boxedText = (p: Parser, t: Token): Measured => textBox(p, p.readArgument(t))

const PREMISE_GAP = [commandToken('\\defaultHypSeparation')]
const DOT = tokenize('.')

function stepOf(p: Parser, premises: readonly Proof[], next: Next): Proof['step'] {
  const always = p.state.value<Settings>(ALWAYS)
  // To ask for a dashed line is to ask for a line.
  const count = next.count ?? (next.filler ? always?.count || 1 : (always?.count ?? 1))
  const filler = next.filler ?? always?.filler ?? 'solid'
  return {
    premises,
    line: { count, filler },
    dot: filler === 'dotted' ? textBox(p, DOT) : undefined,
    left: next.left,
    right: next.right,
    paint: p.paint,
    premiseGap: premises.length > 1 ? (next.premiseGap ?? textBox(p, PREMISE_GAP).width) : 0,
    premiseKern: next.premiseKern ?? 0,
    lineGap: lengthIn(p, '\\extraVskip'),
    labelGap: lengthIn(p, '\\labelSpacing'),
  }
}

/** With no premises, an axiom. */
export const inference = (count: number, read: (p: Parser, t: Token) => Statement): Command =>
  proofCommand((p, t, draft) => {
    const { stack, next } = draft
    if (stack.length < count) {
      const needed = count === 1 ? 'a premise' : `${count} premises`
      p.fail('misplaced', `${showToken(t)} needs ${needed} before it, and has ${stack.length || 'none'}`, t.offset)
    }
    const premises = stack.splice(stack.length - count)
    const [statement, step] = apart(p, () => [read(p, t), count > 0 ? stepOf(p, premises, next) : undefined] as const)
    const levels = 1 + Math.max(draft.inner, ...premises.map((premise) => premise.levels))
    if (levels > p.limits.nesting) throw limitError('nesting', p.limits, p.offset)
    if (count > 0) draft.next = {}
    stack.push({ statement, step, levels })
  })

const BETWEEN_TREES = kern(points(36), true)

function show(p: Parser, t: Token, draft: Draft): void {
  if (draft.next.left || draft.next.right) {
    const message = 'A label of this proof has no inference after it, and is left out'
    p.warnings.push({ code: 'ignored-option', message, offset: p.offsetOf(t) })
  }
  draft.next = {}
  const { rootAtTop = false, alignment = 'normal' } = {
    ...p.state.value<Settings>(ALWAYS),
    ...p.state.value<Settings>(ONCE),
  }
  if (p.state.value(ONCE)) p.state.assign(ONCE, undefined, false)
  const { holder } = progressOf(p)
  // Trees that no inference joins stand side by side, as in MathJax.
  for (const [index, proof] of draft.stack.splice(0).entries()) {
    if (index > 0) p.append(BETWEEN_TREES)
    p.append(atomOf(p, alias(drawProof(p, proof, rootAtTop, alignment), meaningOf(p, proof, rootAtTop))))
    if (holder) holder.inner = Math.max(holder.inner, proof.levels)
  }
  draft.shown++
}

export const DISPLAY_PROOF: Command = proofCommand((p, t, draft) => {
  if (draft.stack.length === 0) p.fail('misplaced', `${showToken(t)} has no proof before it`, t.offset)
  show(p, t, draft)
})

export const proofTree: Handler = (p, begin) => {
  const outer = p.open('math', p.style)
  drafting(p, (draft) => {
    p.run()
    checkEnd(p, begin)
    show(p, begin, draft)
  })
  const noads = finishList(p)
  p.close(outer)
  appendGrouped(p, noads, begin.offset)
}
