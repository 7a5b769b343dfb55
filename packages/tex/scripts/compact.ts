// The modules that the client entry has in place of the large tables. See src/compact.ts.
import type { Rolldown } from 'tsdown'
import { SUMMARIES } from '../src/latex/registry/summaries.ts'
import type { SetSummary } from '../src/latex/registry/summary.ts'
import { TOPICS } from '../src/latex/topics.ts'
import * as letters from '../src/tex/symbols/unicode-letters.ts'
import * as symbols from '../src/tex/symbols/unicode-symbols.ts'

function writeNames(names: readonly string[]): string {
  const entries = names.map((name, index) => {
    if (name.includes(',')) throw new Error(`The name ${name} has a comma`)
    let shared = 0
    while (shared < 9 && shared < name.length && name[shared] === names[index - 1]?.[shared]) shared++
    return shared + name.slice(shared)
  })
  return JSON.stringify(entries.join())
}

function symbolModule(tables: Readonly<Record<string, string>>): string {
  const entries = Object.values(tables)
    .flatMap((text, table) =>
      Array.from(text.matchAll(/ (\w+):(.)/gu), ([, name, sign]) => ({
        name,
        table,
        code: sign.codePointAt(0) as number,
      })),
    )
    .sort((a, b) => a.code - b.code)
  const places = entries.map(({ code, table }, index) => {
    const step = code - (entries[index - 1]?.code ?? 0)
    return (step === 1 ? '' : step) + String.fromCharCode(97 + table)
  })
  return `import { expandSymbols } from '../../compact.ts'
export const [${Object.keys(tables)}] = expandSymbols(${writeNames(entries.map(({ name }) => name))}, "${places.join('')}")`
}

/** A missing package's names are in one set, and need no order. */
function summaryModule(): string {
  const rows = SUMMARIES.map(({ sets, classic: _, ...rest }) => {
    const [commands, environments] = (['commands', 'environments'] as const).map((kind) =>
      writeNames([...new Set(sets.flatMap((set: SetSummary) => set[kind]))].sort()),
    )
    return `[${JSON.stringify(rest)},${commands},${environments}]`
  })
  return `import { expandNames } from '../../compact.ts'
export const SUMMARIES = [${rows}].map(([rest, commands, environments]) =>
  ({ ...rest, sets: [{ commands: expandNames(commands), environments: expandNames(environments) }] }))`
}

/** By the end of each file's path. */
export const COMPACT_MODULES: Readonly<Record<string, string>> = {
  'symbols/unicode-letters.ts': symbolModule(letters),
  'symbols/unicode-symbols.ts': symbolModule(symbols),
  // What only TFM fonts use.
  'format/fontmath.ts': "export const fontmath = {}, composed = () => ''",
  'registry/summaries.ts': summaryModule(),
  // \usepackage takes the topics' names. Their lists only order the names that are suggested.
  'latex/topics.ts': `export const TOPICS = ${JSON.stringify(Object.fromEntries(Object.keys(TOPICS).map((name) => [name, ''])))}`,
}

/** The client has no TFM set. With the tests for one answered, the minifier drops what lies behind them. */
export const withoutTfm: Rolldown.Plugin = {
  name: 'without-tfm',
  transform: (code) => ({
    code: code
      .replaceAll('const { classic } = p.setup.profile', 'const classic = false')
      .replace(/\bp\.setup\.profile\.classic\b|\b(?:fonts|familyFont\([\w, ]+\)\?\.face)\.kind === 'tfm'/g, 'false'),
    map: null,
  }),
}
