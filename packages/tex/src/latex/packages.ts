// \require and \usepackage, MathJax's own commands, and what is refused with a reason.
import { type CommandSet, findInSet, namesInSet } from '../tex/kernel/library.ts'
import { type Command, command, type Meaning } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { showToken, type Token } from '../tex/kernel/tokens.ts'
import { stringArgument } from '../tex/lists/arguments.ts'
import { runArgument } from '../tex/lists/math.ts'
import { physics } from './physics.ts'

/** Packages whose commands are always there, beyond those that name a set. */
const BUILT_IN =
  `action ams amsbsy amscd AMScd amsfonts AMSmath amssymb AMSsymbols amsthm autoload-all base bbm bbox begingroup bm
boldsymbol booktabs cases centernot colorv2 configmacros dsfont enclose extarrows gensymb html mathrsfs nicefrac noerrors
noundefined require textmacros unicode upgreek url verb xcolor xfrac`.split(/\s/)

function load(p: Parser, t: Token): void {
  p.readOptional()
  for (const name of stringArgument(p, t).split(/\s*,\s*/)) {
    const known = name.replace(/^\[tex\]\//, '')
    if (BUILT_IN.includes(known) || p.setup.library.sets.some((set) => set.name === known)) continue
    if (known !== 'physics')
      p.fail(
        'unsupported-command',
        `There is no package "${name.slice(0, 60)}" here; an extension can add its commands`,
        t.offset,
      )
    const set = physics()
    p.spend(2000)
    for (const own of namesInSet(set)) p.state.define(`\\${own}`, findInSet(set, own) as Meaning, true)
  }
}

const refuse = (reason: string): Command =>
  command((p, t) => p.fail('unsupported-command', `${showToken(t)} is not supported: ${reason}`, t.offset))

const REFUSED: Record<string, string> = {
  'input include includeonly openin openout read readline write immediate special endinput InputIfFileExists IfFileExists':
    'a formula cannot reach files',
  'directlua latelua luaexec luadirect luafunction scantokens': 'a formula cannot run code',
  includegraphics: 'put the image in the markdown, beside the formula',
  'htmlClass htmlId htmlStyle htmlData':
    'formulas are drawings and hold no HTML; \\textcolor, \\href and \\label cover the usual needs',
  'halign valign ialign omit span': 'use an environment such as array',
}

/** MathJax's hooks for scripts and stylesheets. There are none here, so only the formula is kept. */
const contentAt = (position: number): Command =>
  command((p, t) => {
    if (position === 1) p.readArgument(t)
    runArgument(p, t)
    if (position === 0) p.readArgument(t)
  })

export const packages: CommandSet = {
  name: 'packages',
  commands: {
    require: load,
    usepackage: load,
    RequirePackage: load,
    class: contentAt(1),
    cssId: contentAt(1),
    style: contentAt(1),
    mathtip: contentAt(0),
    texttip: contentAt(0),
    unicode: (p, t) => {
      void (p.readOptional() && p.readOptional())
      const written = stringArgument(p, t)
      if (!/^(\d+|0?x[\da-f]+)$/i.test(written))
        p.fail('invalid-argument', '\\unicode needs a code such as {x3B1} or {945}', t.offset)
      p.insert(`\\char${Math.min(Number(written.replace(/^x/i, '0x')), 0x7fffffff)} `)
    },
  },
  macros: { celsius: '{}^\\circ\\mathrm{C}', ohm: '\\Omega', micro: '\\upmu', perthousand: '\\textperthousand' },
}

export const refused: CommandSet = {
  name: 'refused',
  table: {
    find(name) {
      const names = Object.keys(REFUSED).find((key) => key.split(' ').includes(name))
      return names === undefined ? undefined : refuse(REFUSED[names])
    },
    names: () => [],
  },
}
