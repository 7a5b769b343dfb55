import { lazyPattern } from '@noad/core'
import { originKey } from '../kernel/expander.ts'
import { defaultCategory } from '../kernel/lexer.ts'
import type { CommandSet } from '../kernel/library.ts'
import { argumentToken, compileBody, macro } from '../kernel/macros.ts'
import { assignment, type Command, command, integer, type Meaning, terminator } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { categoryKey } from '../kernel/state.ts'
import {
  Category,
  CLOSE,
  END_OF_INPUT,
  isOther,
  OPEN,
  showToken,
  type Token,
  token,
  withoutPlace,
} from '../kernel/tokens.ts'
import { checkRange, scanCharacterCode } from '../scan/numbers.ts'
import { scanGeneralText, stored, variableCommand } from '../scan/values.ts'
import { meaningOfToken, nextToken, readExpanded } from './expansion.ts'

const LETTER = lazyPattern('\\p{L}')

/** The name that a definition is for. */
export function commandName(p: Parser, owner: Token): string {
  const t = p.nextNonSpace()
  if (t.category !== Category.command) {
    p.fail('invalid-definition', `${showToken(owner)} needs a command name here, not ${showToken(t)}`, t.offset)
  }
  return t.name
}

/** Reads a parameter text and its `{`. In TeX's `#{`, the brace delimits the last argument and is put back. */
function scanPattern(p: Parser, owner: Token): { pattern: Token[]; count: number } {
  const pattern: Token[] = []
  let count = 0
  for (let t = p.next(); t.category !== Category.beginGroup; t = p.next()) {
    if (t === END_OF_INPUT || t.category === Category.endGroup) p.missingArgument(owner)
    if (t.category !== Category.parameter) {
      pattern.push(withoutPlace(t))
      continue
    }
    const number = p.next()
    if (number.category === Category.beginGroup) return { pattern: [...pattern, OPEN], count }
    if (++count > 9 || number.code !== 0x30 + count)
      p.fail('invalid-definition', 'Parameters must be numbered from 1 to 9, in order')
    pattern.push(argumentToken(count))
  }
  return { pattern, count }
}

function definer(global: boolean, expands: boolean): Command {
  return assignment((p, owner) => {
    const name = commandName(p, owner)
    const { pattern, count } = scanPattern(p, owner)
    const body = compileBody(expands ? readExpanded(p) : p.readBalanced(), count, p.offset)
    if (pattern.at(-1) === OPEN) body.push(OPEN)
    p.state.define(name, macro(pattern, body, undefined, p.protected), global || p.global)
  })
}

function prefix(flag: 'global' | 'protected' | undefined): Command {
  return assignment((p, owner) => {
    const t = p.significant()
    if (t.category !== Category.command || !p.command.assigns) {
      p.fail('misplaced', `${showToken(owner)} cannot be used with ${showToken(t)}`, t.offset)
    }
    if (flag) p[flag] = true
    p.enter()
    p.command.run(p, t)
    p.leave()
    p.global = p.protected = false
  })
}

function copyMeaning(p: Parser, name: string, from: Token): void {
  const meaning = meaningOfToken(p, withoutPlace(from))
  p.state.define(name, meaning ?? null, p.global)
  if (meaning || !p.preamble || /undef/i.test(from.name)) return
  p.preamble.lostAliases.set(name, from.name)
  const origin = `it was \\let to ${from.name}, which is undefined${p.explainUndefined(from.name, '')}`
  p.state.assign(originKey(name), origin, true)
}

function caseCode(p: Parser, table: 'lccode' | 'uccode', code: number): number {
  const character = String.fromCodePoint(code)
  const changed = [...(table === 'lccode' ? character.toLowerCase() : character.toUpperCase())]
  const usual = LETTER().test(character) && changed.length === 1 ? (changed[0].codePointAt(0) as number) : 0
  return p.state.value<number>(`${table} ${code}`) ?? usual
}

function caseChanger(table: 'lccode' | 'uccode'): Command {
  return command((p, owner) => {
    const change = (t: Token): Token => {
      const isActive = t.category === Category.command && t.name[0] !== '\\'
      const code = isActive
        ? caseCode(p, table, t.name.codePointAt(0) as number)
        : t.name
          ? 0
          : caseCode(p, table, t.code)
      if (code === 0) return t
      return isActive
        ? token(t.category, 0, String.fromCodePoint(code), t.offset)
        : token(t.category, code, '', t.offset)
    }
    p.pushTokens(scanGeneralText(p, owner).map(change))
  })
}

function caseTable(table: 'lccode' | 'uccode'): Command {
  return variableCommand((p) => {
    const code = scanCharacterCode(p)
    const { current, assign } = stored(p, `${table} ${code}`, integer(caseCode(p, table, code)))
    return { current, assign: (value) => assign(checkRange(p, value as number, 'character code', 0x10ffff)) }
  })
}

const alias = (t: Token): Meaning => ({ type: 'character', token: t })

export const definitions: CommandSet = {
  name: 'definitions',
  commands: {
    def: definer(false, false),
    gdef: definer(true, false),
    edef: definer(false, true),
    xdef: definer(true, true),
    global: prefix('global'),
    protected: prefix('protected'),
    long: prefix(undefined),
    outer: prefix(undefined),
    let: assignment((p, owner) => {
      const name = commandName(p, owner)
      let t = p.nextNonSpace()
      if (isOther(t, '=')) {
        t = p.next()
        if (t.category === Category.space) t = p.next()
      }
      copyMeaning(p, name, t === END_OF_INPUT ? p.missingArgument(owner) : t)
    }),
    futurelet: assignment((p, owner) => {
      const name = commandName(p, owner)
      const first = nextToken(p, owner)
      const second = p.peek()
      copyMeaning(p, name, second === END_OF_INPUT ? token(Category.mathShift, 0x24) : second)
      p.back(first)
    }),
    begingroup: (p, t) => p.runGroup(t, 'endgroup'),
    endgroup: terminator('endgroup'),
    aftergroup: (p, t) => {
      const after = nextToken(p, t)
      p.state.assign(`aftergroup ${p.steps}`, undefined, false, () => p.back(after))
    },
    bgroup: alias(OPEN),
    egroup: alias(CLOSE),
    sp: alias(token(Category.superscript, 0x5e)),
    sb: alias(token(Category.subscript, 0x5f)),
    catcode: variableCommand((p) => {
      const code = scanCharacterCode(p)
      const { current, assign } = stored(p, categoryKey(code), integer(defaultCategory(code)))
      return { current, assign: (value) => assign(checkRange(p, value as number, 'category code', 15)) }
    }),
    lccode: caseTable('lccode'),
    uccode: caseTable('uccode'),
    lowercase: caseChanger('lccode'),
    uppercase: caseChanger('uccode'),
    ignorespaces: (p) => p.back(p.expandedNonSpace()),
    // TeX would write these to a terminal, and a page has none.
    message: (p, t) => void scanGeneralText(p, t),
    errmessage: (p, t) => void scanGeneralText(p, t),
    show: (p, t) => void nextToken(p, t),
  },
}
