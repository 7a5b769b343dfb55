// ifthen, with xifthen's \isempty.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, type Command, expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { always, compare, never } from '../../../tex/primitives/conditionals.ts'
import { expandFully, meaningOfToken } from '../../../tex/primitives/expansion.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { scanInteger } from '../../../tex/scan/numbers.ts'
import { isBlank, isSwitchOn, template } from '../../format/macro-tools.ts'
import type { Package } from '../../package.ts'

const expandedText = (p: Parser, t: Token): string => expandFully(p, p.readArgument(t)).map(showToken).join('')

/** These names have their meanings only inside a test: `\not`, `\or` and `\equal` have others outside. */
const TESTS: Readonly<Record<string, (p: Parser, t: Token) => boolean>> = {
  '\\equal': (p, t) => {
    const first = expandedText(p, t)
    return first === expandedText(p, t)
  },
  '\\boolean': (p, t) => isSwitchOn(p, t, stringArgument(p, t)),
  '\\isodd': (p, t) => scanWhole(p, t, p.readArgument(t), scanInteger) % 2 !== 0,
  '\\isempty': (p, t) => isBlank(p.readArgument(t)),
  '\\isundefined': (p, t) => p.readArgument(t).some((name) => !meaningOfToken(p, name)),
  '\\lengthtest': (p, t) => scanWhole(p, t, p.readArgument(t), () => compare(p, t, scanDimension)),
}

function scanOperand(p: Parser, owner: Token): boolean {
  const t = p.nextNonSpace()
  const meaning = p.state.meaning(t.name)
  p.enter()
  let result: boolean
  if (t.name === '\\not' || t.name === '\\NOT') result = !scanOperand(p, owner)
  else if (Object.hasOwn(TESTS, t.name)) result = TESTS[t.name](p, t)
  else if (t.name === '\\(') {
    result = scanTest(p, owner)
    if (p.nextNonSpace().name !== '\\)') p.fail('invalid-argument', `A \\( in ${showToken(owner)} has no \\)`, t.offset)
  } else if (meaning?.type === 'macro' && p.expand(t, meaning)) result = scanOperand(p, owner)
  else {
    p.back(t)
    result = compare(p, owner, scanInteger)
  }
  p.leave()
  return result
}

/** `\and` and `\or` act from left to right, and neither binds tighter. */
function scanTest(p: Parser, owner: Token): boolean {
  for (let result = scanOperand(p, owner); ; ) {
    let t = p.nextNonSpace()
    if (t === FENCE) t = p.nextNonSpace()
    const word = t.name.toLowerCase()
    if (word !== '\\and' && word !== '\\or') {
      p.back(t)
      return result
    }
    const next = scanOperand(p, owner)
    result = word === '\\and' ? result && next : result || next
  }
}

/** Keeps a number from looking ahead into the word that follows it. */
const FENCE = commandToken('\\relax ')

function holds(p: Parser, t: Token, test: readonly Token[]): boolean {
  const fenced = test.flatMap((one) => (/^\\(and|or)$/i.test(one.name) ? [FENCE, one] : [one]))
  return scanWhole(p, t, fenced, () => scanTest(p, t))
}

const declare = (onlyIfNew: boolean): Command =>
  assignment((p, t) => {
    const name = stringArgument(p, t)
    if (onlyIfNew && p.meaningOf(`\\if${name}`)) return
    p.pushTokens(template(p, '\\newif#1', [commandToken(`\\if${name}`)]))
  })

const set: CommandSet = {
  commands: {
    ifthenelse: expandable(
      (p, t) => {
        const [test, yes, no] = [p.readArgument(t), p.readArgument(t), p.readArgument(t)]
        p.pushTokens(holds(p, t, test) ? yes : no)
      },
      undefined,
      true,
    ),
    whiledo: (p, t) => {
      const [test, body] = [p.readArgument(t), p.readArgument(t)]
      if (holds(p, t, test)) p.pushTokens(template(p, '#2#3{#1}{#2}', test, body, [t]))
    },
    newboolean: declare(false),
    provideboolean: declare(true),
    setboolean: assignment((p, t) => {
      const [name, value] = [stringArgument(p, t), stringArgument(p, t).toLowerCase()]
      if (value !== 'true' && value !== 'false')
        p.fail('invalid-argument', `${showToken(t)} needs true or false`, t.offset)
      p.state.define(`\\if${name}`, value === 'true' ? always : never, p.global)
    }),
  },
}

export const ifthen: Package = { name: 'ifthen', knownAs: ['ifthen', 'xifthen'], sets: () => [set] }
