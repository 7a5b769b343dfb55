// At the end of a preamble: a class or package that rebuilds a command from LaTeX's inner parts must not break it.
import { BASE_SIZE } from '@noad/core'
import { ROMAN } from '../../../tex/fonts/profile.ts'
import { MISSING_PACKAGES } from '../../../tex/kernel/expander.ts'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Macro } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Preamble } from '../../../tex/kernel/preamble.ts'
import { Category, type Token } from '../../../tex/kernel/tokens.ts'
import { isPassedOver } from './passed-over.ts'

/** After these, a name need not have a meaning yet. */
const GIVES_MEANING = /^\\([gex]?def|let|futurelet|ifx|ifdefined|@for|@tfor|(re)?newcommand|providecommand)$/

/** For each of the preamble's macros that cannot work, the undefined name that it comes to: one of LaTeX's own, or a copy of one. */
function findBroken(
  p: Parser,
  macros: ReadonlyMap<string, readonly Token[]>,
  delimiters: Set<string>,
): Map<string, string> {
  const users = new Map<string, Set<string>>()
  for (const [name, body] of macros) {
    p.spend(body.length >> 3)
    body.forEach((t, index) => {
      if (t.category !== Category.command) return
      const before = body[index - (body[index - 1]?.category === Category.beginGroup ? 2 : 1)]
      if (before && GIVES_MEANING.test(before.name)) delimiters.add(t.name)
      else users.set(t.name, (users.get(t.name) ?? new Set<string>()).add(name))
    })
  }
  const broken = new Map<string, string>()
  for (const name of users.keys()) {
    const isInner =
      (/.@|@./.test(name.slice(1)) && !/undef/.test(name)) || isPassedOver(name) || p.preamble?.lostAliases.has(name)
    if (isInner && !delimiters.has(name) && !p.meaningOf(name)) broken.set(name, name)
  }
  for (const [name, cause] of broken)
    for (const user of users.get(name) ?? []) if (!broken.has(user)) broken.set(user, cause)
  return broken
}

const FENCES = { matrix: '', pmatrix: '()', bmatrix: '[]', Bmatrix: '{}', vmatrix: '||', Vmatrix: '‖‖' }

/** The widely copied change to amsmath's `\env@matrix` that gives matrices their columns in brackets, as `[cc|c]`. */
function giveMatricesColumns(p: Parser, preamble: Preamble): void {
  const own = p.state.meaning('\\env@matrix')
  if (own?.type !== 'macro' || !own.optional?.some(({ name }) => name === '\\c@MaxMatrixCols')) return
  const definitions = Object.entries(FENCES).map(([name, signs]) => {
    const [left, right] = ['\\left', '\\right'].map((side, at) =>
      signs ? side + signs[at].replace(/[{}]/, '\\$&') : '',
    )
    const start = `${left}\\hskip-\\arraycolsep\\begin{array}{#1}`
    return `\\renewenvironment{${name}}[1][*{30}c]{${start}}{\\end{array}\\hskip-\\arraycolsep${right}}`
  })
  preamble.hasBegun = false
  preamble.read(preamble.file, tokenize(definitions.join('')))
}

export function audit(p: Parser, preamble: Preamble): void {
  const { state, setup } = p
  const macros = new Map<string, readonly Token[]>()
  const delimiters = new Set<string>()
  for (const name of preamble.places.keys()) {
    const { type, body, pattern } = (state.meaning(name) ?? {}) as Partial<Macro>
    if (type === 'macro' && body) macros.set(name, body)
    for (const t of pattern ?? []) delimiters.add(t.name)
  }
  for (const hook of ['everymath', 'everydisplay']) macros.set(hook, state.value(hook) ?? [])
  const broken = findBroken(p, macros, delimiters)
  const warn = (name: string, message: string): void => {
    const place = preamble.places.get(name)
    preamble.warn('ignored-statement', message, place?.offset ?? 0, place?.file)
  }
  for (const [name, cause] of broken) {
    const [, environment] = /^(?:begin|end) (.*)/.exec(name) ?? []
    const builtIn = environment ? setup.library.environment(environment) : setup.library.meaning(name)
    if (name.startsWith('every')) {
      state.assign(name, undefined, true)
      warn(name, `\\${name} is left empty, as it needs ${cause}`)
    } else if (name === '\\widebar') {
      // Its usual definition is made of amsmath's inner parts.
      warn(name, `${name} is set as \\overline, as this one needs ${cause}`)
      state.define(name, setup.library.meaning('\\overline') ?? null, true)
    } else if (builtIn && state.meaning(name)) {
      const what = environment ? `The environment ${environment}` : name
      warn(name, `${what} keeps its built-in meaning, as this one needs ${cause}`)
      if (environment) for (const side of ['begin', 'end']) state.define(`${side} ${environment}`, null, true)
      else state.define(name, setup.library.meaning(name) ?? null, true)
    }
  }
  for (const [name, source] of state.value(MISSING_PACKAGES) ? preamble.lostAliases : []) {
    const builtIn = setup.library.meaning(name)
    if (!builtIn || state.meaning(name) !== null) continue
    warn(name, `${name} keeps its built-in meaning, as ${source} is undefined`)
    state.define(name, builtIn, true)
  }
  giveMatricesColumns(p, preamble)
  if (!preamble.isDocument) return
  // A document begins in the normal font, whatever its class tried out on the way.
  p.change({ textStyle: ROMAN, size: BASE_SIZE, font: undefined })
  for (const key of ['line height', 'baselineskip'])
    if (state.value(key) !== undefined) state.assign(key, undefined, true)
}
