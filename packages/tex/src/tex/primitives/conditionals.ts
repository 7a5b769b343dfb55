import type { Condition } from '../kernel/expander.ts'
import type { CommandSet } from '../kernel/library.ts'
import { assignment, type Expandable, expandable, type Meaning } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, END_OF_INPUT, isOther, RELAX, sameToken, showToken, type Token } from '../kernel/tokens.ts'
import { scanDimension } from '../scan/dimensions.ts'
import { scanInteger } from '../scan/numbers.ts'
import { commandName } from './definitions.ts'
import { meaningOfToken, nextToken, scanCsname } from './expansion.ts'

/** After these, a name is spoken of and not run. */
const TAKES_NAME = /^\\(newif|[gex]?def|let|ifx|ifdefined|(re)?newcommand|providecommand)$/

/** Whether an undefined name that has just been read is, by its look, a conditional of a class or package that is not here. */
export const looksConditional = (p: Parser, t: Token): boolean =>
  /^\\if./.test(t.name) && p.peek().category !== Category.beginGroup && p.peek().category !== Category.endGroup

/** Passes over tokens up to the next `\else`, `\or` or `\fi` of this conditional. */
function skipBranch(p: Parser, { offset }: Condition): 'else' | 'or' | 'fi' {
  for (let depth = 0, before = ''; ; ) {
    const t = p.next()
    if (t === END_OF_INPUT) p.fail('unbalanced-group', 'This conditional has no \\fi', offset)
    const meaning = t.category === Category.command ? p.meaningOf(t.name) : undefined
    const branch = meaning?.type === 'expandable' ? meaning.branch : undefined
    const isForeign = p.preamble && !meaning && !TAKES_NAME.test(before) && looksConditional(p, t)
    before = t.name
    if (branch === 'if' || isForeign) depth++
    else if (branch !== undefined && depth === 0) return branch
    else if (branch === 'fi') depth--
  }
}

/** Goes to the branch that a test picks: true is the first, false the `\else`, a number that many `\or`s on. */
function decide(p: Parser, t: Token, test: (p: Parser, t: Token) => boolean | number): void {
  const condition: Condition = { awaits: 'test', offset: p.offsetOf(t) }
  const { conditions } = p
  const depth = conditions.push(condition)
  const result = test(p, t)
  let skips = typeof result === 'number' ? result : result ? 0 : -1
  while (skips !== 0) {
    const found = skipBranch(p, condition)
    // The test may have left conditionals of its own open.
    if (conditions.length > depth) {
      if (found === 'fi') conditions.pop()
    } else if (found === 'or') {
      if (typeof result !== 'number') p.fail('misplaced', '\\or belongs to \\ifcase')
      skips--
    } else {
      if (found === 'fi') conditions.pop()
      condition.awaits = 'fi'
      return
    }
  }
  condition.awaits = typeof result === 'number' ? 'or' : 'else'
}

type Test = (p: Parser, t: Token) => boolean | number
const tests = new WeakMap<Meaning, Test>()

export function conditional(test: Test): Expandable {
  const meaning = expandable((p, t) => decide(p, t, test), 'if')
  tests.set(meaning, test)
  return meaning
}

function branchEnd(branch: 'else' | 'or' | 'fi'): Expandable {
  return expandable((p: Parser, t) => {
    const condition = p.conditions.at(-1)
    if (condition?.awaits === 'test') {
      p.back(t)
      p.back(RELAX)
      return
    }
    const allowed = branch === 'fi' || condition?.awaits === 'or' || condition?.awaits === branch
    if (!condition || !allowed) p.fail('misplaced', `${showToken(t)} belongs to no conditional`, t.offset)
    for (let found = branch; found !== 'fi'; ) found = skipBranch(p, condition)
    p.conditions.pop()
  }, branch)
}

/** Reads two values with `<`, `=` or `>` between them, and says whether that holds. */
export function compare(p: Parser, owner: Token, scan: (p: Parser) => number): boolean {
  const left = scan(p)
  const t = p.expandedNonSpace()
  const relation = ['<', '=', '>'].findIndex((sign) => isOther(t, sign))
  if (relation < 0) p.fail('invalid-argument', `${showToken(owner)} needs <, = or > here, not ${showToken(t)}`)
  return Math.sign(left - scan(p)) === relation - 1
}

const comparison = (scan: (p: Parser) => number): Expandable => conditional((p, owner) => compare(p, owner, scan))

export const sameTokens = (a: readonly Token[] = [], b: readonly Token[] = []): boolean =>
  a.length === b.length && a.every((t, i) => sameToken(t, b[i]))

export function sameMeaning(p: Parser, a: Meaning | undefined, b: Meaning | undefined): boolean {
  if (a === b) return true
  if (a?.type === 'character' && b?.type === 'character') return sameToken(a.token, b.token)
  if (a?.type === 'command' && b?.type === 'command')
    return a.description !== undefined && a.description === b.description
  if (a?.type !== 'macro' || b?.type !== 'macro') return false
  p.spend(Math.min(a.body.length, b.body.length))
  return sameTokens(a.pattern, b.pattern) && sameTokens(a.body, b.body) && sameTokens(a.optional, b.optional)
}

function characterTest(part: 'code' | 'category'): Expandable {
  const read = (p: Parser): number => {
    const t = p.expanded()
    if (t.category !== Category.command) return t[part]
    if (t.name[0] === '\\') return -1
    return part === 'code' ? (t.name.codePointAt(0) as number) : Category.active
  }
  return conditional((p) => {
    const first = read(p)
    return first === read(p)
  })
}

export const FI: Expandable = branchEnd('fi')
export const always: Expandable = conditional(() => true)
export const never: Expandable = conditional(() => false)

export const conditionals: CommandSet = {
  name: 'conditionals',
  commands: {
    if: characterTest('code'),
    ifcat: characterTest('category'),
    ifnum: comparison(scanInteger),
    ifdim: comparison(scanDimension),
    ifodd: conditional((p) => scanInteger(p) % 2 !== 0),
    ifx: conditional((p, t) => sameMeaning(p, meaningOfToken(p, nextToken(p, t)), meaningOfToken(p, nextToken(p, t)))),
    ifcase: conditional(scanInteger),
    iftrue: always,
    iffalse: never,
    ifmmode: conditional((p) => p.inMath),
    ifhmode: conditional((p) => p.list.mode === 'text'),
    ifvmode: conditional((p) => p.list.mode === 'vertical'),
    ifinner: conditional((p) => !(p.display && p.inMath && p.list.isOutermost)),
    ifdefined: conditional((p, t) => meaningOfToken(p, nextToken(p, t)) !== undefined),
    ifcsname: conditional((p, t) => p.meaningOf(scanCsname(p, t)) !== undefined),
    else: branchEnd('else'),
    or: branchEnd('or'),
    fi: FI,
    unless: expandable((p: Parser, owner) => {
      const t = nextToken(p, owner)
      const meaning = meaningOfToken(p, t)
      const test = meaning && tests.get(meaning)
      if (!test || test === scanInteger) p.fail('invalid-argument', `\\unless cannot be used with ${showToken(t)}`)
      decide(p, t, () => !test(p, t))
    }),
    newif: assignment((p, owner) => {
      const name = commandName(p, owner)
      const set = (value: Meaning): Meaning => assignment((q) => q.state.define(name, value, q.global))
      p.state.define(name, never, p.global)
      p.state.define(`\\${name.slice(3)}true`, set(always), p.global)
      p.state.define(`\\${name.slice(3)}false`, set(never), p.global)
    }),
  },
}
