// The support table and the table of symbols, as markdown.
import { listCommands } from '@noad/tex'
import { type Example, PHYSICS, readSections, type Section } from './examples.ts'

/** Its thousands of names have a page of their own, which only the site holds. */
const LARGE_SET = 'unicode-math'

const SHORT = 30

const code = (tex: string): string => `\`${tex}\``

/** Markdown dialects disagree on bars and backticks in a table's math, so examples with them stand as blocks. */
const fitsTable = ({ type, tex }: Example): boolean => type === 'inline' && !/[|`]/.test(tex)

function table(formulas: readonly string[], pairs: number): string[] {
  if (formulas.length === 0) return []
  const columns = Math.min(pairs, formulas.length)
  const lines = [`|${' TeX | Result |'.repeat(columns)}`, `|${' --- |'.repeat(2 * columns)}`]
  for (let i = 0; i < formulas.length; i += columns) {
    const cells = formulas.slice(i, i + columns).flatMap((tex) => [code(tex), `$${code(tex)}$`])
    lines.push(`| ${cells.join(' | ')} |`)
  }
  return [lines.join('\n')]
}

const commandsOf = (names: readonly string[]): string[] => names.map((name) => `\\${name}`)

function section({ title, entries }: Section, symbols: readonly string[]): string[] {
  const inline = [
    ...symbols,
    ...entries.flatMap((entry) => (entry.type !== 'reason' && fitsTable(entry) ? [entry.tex] : [])),
  ]
  const opening = "These need `extensions: ['physics']`, or `\\require{physics}` on the page. $`\\require{physics}`$"
  return [
    `## ${title}`,
    ...(title === PHYSICS ? [opening] : []),
    ...table(
      inline.filter((tex) => tex.length <= SHORT),
      2,
    ),
    ...table(
      inline.filter((tex) => tex.length > SHORT),
      1,
    ),
    ...entries.flatMap((entry) => {
      if (entry.type === 'reason') return [`${entry.names.map(code).join(', ')}: ${entry.reason}.`]
      return fitsTable(entry) ? [] : ['tex', 'math'].map((language) => `~~~${language}\n${entry.tex}\n~~~`)
    }),
  ]
}

const symbolsOf = (isWanted: (set: string) => boolean): string[] =>
  listCommands().flatMap(({ name, symbols }) => (isWanted(name) ? commandsOf(symbols) : []))

const count = (items: readonly unknown[]): string => items.length.toLocaleString('en')

export function supportPage(): string {
  const groups = listCommands()
  const commands = new Set(groups.flatMap((group) => group.commands))
  const environments = groups.flatMap((group) => group.environments)
  const blocks = [
    '# Supported TeX',
    '<!-- Made by `pnpm --filter @noad/docs support` from the command tables and apps/docs/examples. -->',
    `Noad has ${count([...commands])} commands, ${count(environments)} environments and ${count(symbolsOf(() => true))} symbols built in.
The ${count(symbolsOf((set) => set === LARGE_SET))} symbols that unicode-math names, such as \`\\sum\` and \`\\rightarrow\`, are on the documentation site's
page *Symbols*; all else is below. Read this page on that site too: a code host sets the results with its own engine.`,
    '## Greek letters and other symbols',
    ...table(
      symbolsOf((set) => set !== LARGE_SET && set !== PHYSICS),
      3,
    ),
    ...readSections().flatMap((item) =>
      section(item, item.title === PHYSICS ? symbolsOf((set) => set === PHYSICS) : []),
    ),
  ]
  return `${blocks.join('\n\n')}\n`
}

export function symbolsPage(): string {
  const byLetter = new Map<string, string[]>()
  for (const name of symbolsOf((set) => set === LARGE_SET).sort((a, b) => a.localeCompare(b, 'en'))) {
    const letter = name[1].toUpperCase()
    byLetter.set(letter, [...(byLetter.get(letter) ?? []), name])
  }
  const blocks = [
    '# Symbols',
    'The symbols that unicode-math names. Each can also be typed as its character. [Supported TeX](support.md) has the rest.',
    ...[...byLetter].flatMap(([letter, names]) => [`## ${letter}`, ...table(names, 2)]),
  ]
  return `${blocks.join('\n\n')}\n`
}
