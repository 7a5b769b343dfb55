// Names, loops, constants and scratch registers.
import { POINT } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macro, plainPattern, readDelimited } from '../../../tex/kernel/macros.ts'
import { assignment, type Command, command, dimension, integer, type Value } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, commandToken, isOther, type Token, textTokens, token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { conditional, FI, never } from '../../../tex/primitives/conditionals.ts'
import { expandFully } from '../../../tex/primitives/expansion.ts'
import { named, readOnly } from '../../../tex/primitives/registers.ts'
import { nameArgument } from '../../format/definitions.ts'
import { argumentsIn, branching, isUndefined, splitAt, template } from '../../format/macro-tools.ts'

const constant = (value: Value): Command => readOnly(() => value)
const gobble = (count: number) => macro(plainPattern(count), [])

const scratch = (names: string, initial: Value): Record<string, Command> =>
  Object.fromEntries(names.split(' ').map((name) => [name, named(`scratch ${name}`, initial)]))

/** `\@for\x:=a,b\do{…}`. */
const loopOver = (items: (p: Parser, list: Token[]) => Token[][]): Command =>
  command((p, t) => {
    const name = readDelimited(p, t, textTokens(':=')).filter(({ category }) => category === Category.command)
    const list = readDelimited(p, t, [commandToken('\\do')])
    const body = p.readArgument(t)
    p.pushTokens(items(p, list).flatMap((item) => template(p, '\\def#1{#2}#3', name, item, body)))
  })

function commaList(p: Parser, list: Token[]): Token[][] {
  const stored = list[0] && p.meaningOf(list[0].name)
  const tokens =
    stored?.type === 'macro' && stored.pattern.length === 0 ? template(p, '#1#2', stored.body, list.slice(1)) : list
  return tokens.length === 0 ? [] : splitAt(tokens, (t) => isOther(t, ','))
}

const copyCommand = assignment((p, t) => {
  const [name, source] = [nameArgument(p, t), nameArgument(p, t)]
  p.pushTokens(template(p, '\\let#1#2', [commandToken(name)], [commandToken(source)]))
})

const caseChanger = (primitive: string): Command =>
  command((p, t) => p.pushTokens(template(p, `${primitive}{#1}`, expandFully(p, p.readArgument(t)))))

export const programming: CommandSet = {
  commands: {
    '@ifundefined': branching((p, t) => isUndefined(p.meaningOf(`\\${stringArgument(p, t)}`))),
    '@gobble': gobble(1),
    '@gobbletwo': gobble(2),
    '@gobblefour': gobble(4),
    '@for': loopOver(commaList),
    '@tfor': loopOver((_, list) => argumentsIn(list)),
    '@sptoken': { type: 'character', token: token(Category.space, 0x20) },
    loop: (p, t) => {
      const body = readDelimited(p, t, [commandToken('\\repeat')])
      p.pushTokens(template(p, '\\def\\@iterate{#1\\relax\\expandafter\\@iterate\\fi}\\@iterate', body))
    },
    // It ends the loop's conditional where a branch that holds the loop is passed over.
    repeat: FI,
    NewCommandCopy: copyCommand,
    RenewCommandCopy: copyCommand,
    DeclareCommandCopy: copyCommand,
    LetLtxMacro: copyCommand,
    MakeUppercase: caseChanger('\\uppercase'),
    MakeLowercase: caseChanger('\\lowercase'),
    // A page has no index, and no bookmarks.
    index: (p, t) => {
      p.readOptional()
      p.readArgument(t)
    },
    'z@': constant(dimension(0)),
    'z@skip': constant(dimension(0)),
    'p@': constant(dimension(POINT)),
    '@ne': constant(integer(1)),
    'tw@': constant(integer(2)),
    'thr@@': constant(integer(3)),
    'm@ne': constant(integer(-1)),
    '@m': constant(integer(1000)),
    '@M': constant(integer(10000)),
    '@tempboxa': constant(integer(255)),
    active: constant(integer(Category.active)),
    'if@display': conditional((p) => p.display),
    'if@tempswa': never,
    ...scratch('@tempcnta @tempcntb count@', integer(0)),
    ...scratch('@tempdima @tempdimb @tempdimc dimen@ dimen@i dimen@ii @tempskipa @tempskipb skip@', dimension(0)),
    ...scratch('toks@ @temptokena', { kind: 'tokens', value: [] }),
  },
  macros: {
    '@firstofone': '#1',
    '@iden': '#1',
    '@namedef': '\\expandafter\\def\\csname#1\\endcsname',
    '@nameuse': '\\csname#1\\endcsname',
    '@ifempty': '\\ifblank{#1}',
    '@ifnotempty': '\\ifblank{#1}{}',
    '@ifmtarg': '\\ifblank{#1}',
    '@testopt': '\\@ifnextchar[{#1}{#1[{#2}]}',
    'new@ifnextchar': '\\@ifnextchar',
    'kernel@ifnextchar': '\\@ifnextchar',
    'protected@edef': '\\edef',
    'protected@xdef': '\\xdef',
    '@tempswatrue': '\\setboolean{@tempswa}{true}',
    '@tempswafalse': '\\setboolean{@tempswa}{false}',
    '@makeother': '\\catcode`#1=12\\relax',
    '@plus': 'plus',
    '@minus': 'minus',
    '@width': 'width',
    '@height': 'height',
    '@depth': 'depth',
    'hb@xt@': '\\hbox to',
    'm@th': '\\mathsurround0pt\\relax',
    'operator@font': '\\rm',
    DeclareTextFontCommand: '\\newcommand{#1}[1]{\\text{#2\\relax##1}}',
    texorpdfstring: '\\@firstoftwo',
  },
}
