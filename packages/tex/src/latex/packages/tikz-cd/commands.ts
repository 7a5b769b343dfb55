// `\arrow` and its short forms, which only note their keys: arrows are read once all cells are.
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, OPEN, type Token } from '../../../tex/kernel/tokens.ts'
import { readBrackets } from './keys.ts'

const [COMMA, QUOTE] = tokenize(',"')
const TO = tokenize('to=')
const SHORT_FORMS = ['r', 'l', 'd', 'u', 'ur', 'ul', 'dr', 'dl']

function readGroup(p: Parser): Token[] | undefined {
  const t = p.nextNonSpace()
  if (t.category === Category.beginGroup) return p.readBalanced()
  p.back(t)
  return undefined
}

/** `\arrow[keys]`, or the older `\arrow[keys]{direction}[keys]{label}…`, as keys alone. */
function readArrow(p: Parser, owner: Token, given: string | undefined): Token[] {
  const options = readBrackets(p)
  const direction = given === undefined ? (options ? readGroup(p) : p.readArgument(owner)) : tokenize(given)
  if (direction === undefined) return options ?? []
  const parts = [TO, [OPEN], direction, [CLOSE, COMMA], options ?? []]
  for (;;) {
    const keys = readBrackets(p)
    const text = keys ? p.readArgument(owner) : readGroup(p)
    if (text === undefined) return parts.flat()
    parts.push([COMMA, QUOTE, OPEN], text, [CLOSE, QUOTE, OPEN], keys ?? [], [CLOSE])
  }
}

/** Defines the commands until the group ends. */
export function defineArrowCommands(p: Parser, note: (keys: Token[], offset: number) => void): void {
  const define = (name: string, direction?: string): void => {
    const run = (_: Parser, t: Token): void => {
      const offset = p.offsetOf(t)
      note(readArrow(p, t, direction), offset)
    }
    p.state.define(name, command(run), false)
  }
  define('\\arrow')
  define('\\ar')
  for (const direction of SHORT_FORMS) define(`\\${direction}ar`, direction)
}
