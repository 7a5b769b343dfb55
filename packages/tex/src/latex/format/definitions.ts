// \newcommand and its kin, and the tools that macros are written with.

import type { CommandSet } from '../../tex/kernel/library.ts'
import { compileBody, macro, plainPattern } from '../../tex/kernel/macros.ts'
import {
  assignment,
  type Command,
  expandable,
  integer,
  type Macro,
  nothing,
  RELAX_COMMAND,
} from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { categoryKey } from '../../tex/kernel/state.ts'
import { Category, CLOSE, commandToken, isOther, OPEN, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { plainText } from '../../tex/lists/arguments.ts'
import { sameMeaning } from '../../tex/primitives/conditionals.ts'
import { meaningOfToken } from '../../tex/primitives/expansion.ts'
import { FAMILY } from '../../tex/primitives/fonts.ts'
import { readOnly } from '../../tex/primitives/registers.ts'

/** The `{\name}` or `\name` that LaTeX's definitions start with. */
export function nameArgument(p: Parser, owner: Token): string {
  const tokens = p.readArgument(owner).filter((t) => t.category !== Category.space)
  if (tokens.length !== 1 || tokens[0].category !== Category.command) {
    p.fail('invalid-definition', `${showToken(owner)} needs one command name first`, owner.offset)
  }
  return tokens[0].name
}

/** `[2][default]`. */
export function scanSignature(p: Parser, owner: Token): { count: number; optional: Token[] | undefined } {
  const written = plainText(p, p.readOptional() ?? []) || '0'
  if (!/^\d$/.test(written)) p.fail('invalid-definition', `${showToken(owner)} takes 0 to 9 arguments, not ${written}`)
  const optional = p.readOptional()
  return {
    count: Number(written),
    optional: optional && written !== '0' ? compileBody(optional, 0, p.offset) : undefined,
  }
}

export function scanMacro(p: Parser, owner: Token): Macro {
  const { count, optional } = scanSignature(p, owner)
  return macro(plainPattern(count), compileBody(p.readArgument(owner), count, p.offset), optional)
}

/** Names that are built in for the web's sake or from a rarer package, and that an author's LaTeX would not have. */
const AUTHORS_OWN =
  /^\\([NRZCQ]|[Rr]eals?|Complex|[Ss]et|[Bb]ra|[Kk]et|[Bb]raket|arg(min|max)|sgn|image|unit|num|qty|ang|degree|[lr]ang|sub|[cst]h|red|green|blue|gray|orange|purple)$/

/** Unlike LaTeX's, these do not mind whether the name exists: MathJax's do not. */
function commandDefiner(onlyIfNew: boolean): Command {
  return assignment((p, t) => {
    p.accept('*')
    const name = nameArgument(p, t)
    const definition = scanMacro(p, t)
    const existing = p.meaningOf(name)
    const yields = p.preamble && !p.state.meaning(name) && AUTHORS_OWN.test(name)
    if (!onlyIfNew || !existing || existing === RELAX_COMMAND || yields) p.state.define(name, definition, p.global)
  })
}

/** Puts back one of the next two arguments. */
const either = (test: (p: Parser) => boolean) =>
  expandable(
    (p, t) => {
      const [yes, no] = [p.readArgument(t), p.readArgument(t)]
      p.pushTokens(test(p) ? yes : no)
    },
    undefined,
    true,
  )

const OUTWARD = /^\\(left|right|middle|\\|limits|nolimits)$/

/** Whether an argument of `\ensuremath` acts on what is around it: a script, half of a fence, a lone command. */
function reachesOut(tokens: readonly Token[]): boolean {
  const first = tokens.find(({ category }) => category !== Category.space)
  if (!first) return false
  if (first.category === Category.superscript || first.category === Category.subscript || isOther(first, "'"))
    return true
  if (tokens.length === 1) return first.category === Category.command
  return tokens.some((t) => t.category === Category.alignment || OUTWARD.test(t.name))
}

const ensureMath = expandable(
  (p, t) => {
    const tokens = p.readArgument(t)
    const isBare = p.inMath && reachesOut(tokens)
    p.pushTokens(isBare ? tokens : [commandToken('\\@ensuredmath', t.offset), OPEN, ...tokens, CLOSE])
  },
  undefined,
  true,
)

const atSign = (category: Category): Command => assignment((p) => p.state.assign(categoryKey(0x40), category, p.global))

export const definitions: CommandSet = {
  commands: {
    newcommand: commandDefiner(false),
    renewcommand: commandDefiner(false),
    DeclareRobustCommand: commandDefiner(false),
    providecommand: commandDefiner(true),
    '@ifstar': either((p) => p.accept('*')),
    '@ifdisplay': either((p) => p.display),
    TextOrMath: either((p) => !p.inMath),
    '@ifnextchar': expandable(
      (p, t) => {
        const [[wanted], yes, no] = [p.readArgument(t), p.readArgument(t), p.readArgument(t)]
        const next = p.nextNonSpace()
        p.back(next)
        p.pushTokens(wanted && sameMeaning(p, meaningOfToken(p, wanted), meaningOfToken(p, next)) ? yes : no)
      },
      undefined,
      true,
    ),
    '@firstoftwo': macro(plainPattern(2), plainPattern(1)),
    makeatletter: atSign(Category.letter),
    makeatother: atSign(Category.other),
    ensuremath: ensureMath,
    protect: nothing,
    mathgroup: FAMILY,
    symoperators: readOnly(() => integer(0)),
  },
  macros: {
    '@secondoftwo': '\\@firstoftwo{#2}{#1}',
    arraystretch: '1',
    '@empty': '',
  },
}
