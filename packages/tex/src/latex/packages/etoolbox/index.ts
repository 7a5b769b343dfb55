// The common forms of etoolbox: definitions by name, switches, tests, hooks and lists.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { compileBody, macro } from '../../../tex/kernel/macros.ts'
import { assignment, type Command, expandable, type Meaning } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, sameToken, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { nameArgument } from '../../format/definitions.ts'
import { branching, commaItems, isBlank, isSwitchOn, isUndefined, template } from '../../format/macro-tools.ts'
import type { Package } from '../../package.ts'

type Tokens = readonly Token[]

const byCommand = (p: Parser, t: Token): Meaning | undefined => p.meaningOf(nameArgument(p, t))
const byName = (p: Parser, t: Token): Meaning | undefined => p.meaningOf(`\\${stringArgument(p, t)}`)
const isEmpty = (meaning: Meaning | undefined): boolean => meaning?.type === 'macro' && meaning.body.length === 0
const isVoid = (meaning: Meaning | undefined): boolean => isUndefined(meaning) || isEmpty(meaning)
const written = (p: Parser, t: Token): string => showTokens(p.readArgument(t))

/** `\appto` and its kin, which also make the macro. */
const hook = (atEnd: boolean, global: boolean): Command =>
  assignment((p, t) => {
    const name = nameArgument(p, t)
    const added = p.readArgument(t)
    const old = p.meaningOf(name)
    const body = template(p, atEnd ? '#1#2' : '#2#1', old?.type === 'macro' ? old.body : [], added)
    if (old?.type === 'macro' || isUndefined(old)) {
      p.state.define(name, old?.type === 'macro' ? { ...old, body } : macro([], body), global || p.global)
    } else p.fail('invalid-definition', `${t.name} cannot add to ${name}, which is not a macro here`, t.offset)
  })

/** Changes a macro's body, and goes on with the code for success or failure. Only an author's own macro has LaTeX's text. */
const patcher = (count: number, change: (p: Parser, body: Tokens, codes: Tokens[]) => Tokens | undefined): Command =>
  assignment((p, t) => {
    p.readOptional()
    const name = nameArgument(p, t)
    const codes = Array.from({ length: count }, () => compileBody(p.readArgument(t), 9, p.offset))
    const [yes, no] = [p.readArgument(t), p.readArgument(t)]
    const old = p.state.meaning(name)
    const body = old?.type === 'macro' ? change(p, old.body, codes) : undefined
    if (old?.type === 'macro' && body) {
      const taken = old.pattern.filter(({ category }) => category === Category.argument).length
      if (body.some(({ category, code }) => category === Category.argument && code > taken)) {
        p.fail('invalid-definition', `${t.name} names an argument that ${name} does not take`, t.offset)
      }
      p.state.define(name, { ...old, body }, p.global)
    } else if (!old && p.meaningOf(name))
      p.preamble?.warn('ignored-statement', `${name} is built in, and cannot be patched`, t.offset)
    p.pushTokens(body ? yes : no)
  })

function replaced(p: Parser, body: Tokens, [search, replacement]: Tokens[]): Tokens | undefined {
  p.spend(body.length * search.length)
  const at = body.findIndex((_, start) =>
    search.every((t, i) => start + i < body.length && sameToken(t, body[start + i])),
  )
  return at < 0 ? undefined : [...body.slice(0, at), ...replacement, ...body.slice(at + search.length)]
}

const csname = (n: number): string => `\\csname#${n}\\endcsname`

const set: CommandSet = {
  commands: {
    ifdef: branching((p, t) => byCommand(p, t) !== undefined),
    ifcsdef: branching((p, t) => byName(p, t) !== undefined),
    ifundef: branching((p, t) => isUndefined(byCommand(p, t))),
    ifcsundef: branching((p, t) => isUndefined(byName(p, t))),
    ifdefempty: branching((p, t) => isEmpty(byCommand(p, t))),
    ifcsempty: branching((p, t) => isEmpty(byName(p, t))),
    ifdefvoid: branching((p, t) => isVoid(byCommand(p, t))),
    ifcsvoid: branching((p, t) => isVoid(byName(p, t))),
    ifdefstring: branching((p, t) => {
      const [meaning, text] = [byCommand(p, t), written(p, t)]
      if (meaning?.type === 'macro') p.spend(meaning.body.length)
      return meaning?.type === 'macro' && showTokens(meaning.body) === text
    }),
    ifstrequal: branching((p, t) => {
      const first = written(p, t)
      return first === written(p, t)
    }),
    ifstrempty: branching((p, t) => p.readArgument(t).length === 0),
    ifblank: branching((p, t) => isBlank(p.readArgument(t))),
    notblank: branching((p, t) => !isBlank(p.readArgument(t))),
    ifbool: branching((p, t) => isSwitchOn(p, t, stringArgument(p, t))),
    appto: hook(true, false),
    gappto: hook(true, true),
    preto: hook(false, false),
    gpreto: hook(false, true),
    'g@addto@macro': hook(true, true),
    apptocmd: patcher(1, (p, body, [code]) => template(p, '#1#2', body, code)),
    pretocmd: patcher(1, (p, body, [code]) => template(p, '#2#1', body, code)),
    patchcmd: patcher(2, replaced),
    forcsvlist: expandable((p, t) => {
      const [action, list] = [p.readArgument(t), p.readArgument(t)]
      p.pushTokens(commaItems(list).flatMap((item) => (item.length > 0 ? template(p, '#1{#2}', action, item) : [])))
    }),
  },
  macros: {
    newrobustcmd: '\\newcommand',
    renewrobustcmd: '\\renewcommand',
    providerobustcmd: '\\providecommand',
    csdef: `\\expandafter\\def${csname(1)}`,
    csgdef: `\\expandafter\\gdef${csname(1)}`,
    csedef: `\\expandafter\\edef${csname(1)}`,
    csxdef: `\\expandafter\\xdef${csname(1)}`,
    cslet: `\\expandafter\\let${csname(1)}#2`,
    letcs: `\\ifcsdef{#2}{\\expandafter\\let\\expandafter#1${csname(2)}}{\\undef#1}`,
    csletcs: `\\expandafter\\letcs${csname(1)}{#2}`,
    csuse: `\\ifcsdef{#1}{${csname(1)}}{}`,
    undef: '\\let#1\\@undefined',
    csundef: '\\cslet{#1}\\@undefined',
    expandonce: '\\unexpanded\\expandafter{#1}',
    newbool: '\\newboolean{#1}',
    providebool: '\\provideboolean{#1}',
    setbool: '\\setboolean{#1}{#2}',
    booltrue: '\\setboolean{#1}{true}',
    boolfalse: '\\setboolean{#1}{false}',
    notbool: '\\ifbool{#1}{#3}{#2}',
    newtoggle: '\\newboolean{toggle #1}',
    providetoggle: '\\provideboolean{toggle #1}',
    settoggle: '\\setboolean{toggle #1}{#2}',
    toggletrue: '\\setboolean{toggle #1}{true}',
    togglefalse: '\\setboolean{toggle #1}{false}',
    iftoggle: '\\ifbool{toggle #1}',
    nottoggle: '\\ifbool{toggle #1}{#3}{#2}',
    ifnumcomp:
      '\\ifnum\\numexpr#1\\relax#2\\numexpr#3\\relax\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi',
    ifnumequal: '\\ifnumcomp{#1}=',
    ifnumgreater: '\\ifnumcomp{#1}>',
    ifnumless: '\\ifnumcomp{#1}<',
    docsvlist: '\\forcsvlist\\do',
  },
}

export const etoolbox: Package = { name: 'etoolbox', sets: () => [set] }
