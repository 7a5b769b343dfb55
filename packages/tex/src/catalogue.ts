import { groupsOf } from './latex/groups.ts'
import type { Package } from './latex/package.ts'
import { PACKAGES } from './latex/registry.ts'
import { commandsIn, findCommand } from './latex/sets.ts'
import { TOPICS, type Topics } from './latex/topics.ts'
import type { CommandSet } from './tex/kernel/library.ts'

/** The built-in names on one topic, or of one package. Names have no backslash. */
export interface CommandGroup {
  readonly name: string
  /** Commands that are one character, and so need no arguments. */
  readonly symbols: readonly string[]
  readonly commands: readonly string[]
  readonly environments: readonly string[]
}

function describe(packages: readonly Package[], topics: Topics): CommandGroup[] {
  // Asking only the set that has a name saves searching all the others, thousands of times.
  const homes = new Map<string, CommandSet[]>()
  for (const set of packages.flatMap((one) => one.sets()).reverse()) {
    for (const name of commandsIn(set)) homes.set(name, [set])
  }
  const isSymbol = (name: string): boolean => {
    const meaning = findCommand(homes.get(name) ?? [], name)
    return meaning?.type === 'command' && meaning.character !== undefined && !/^U?(mathchar|delimiter)/.test(name)
  }
  return groupsOf(packages, topics).map(({ name, commands, environments }) => {
    const symbols = new Set(commands.filter(isSymbol))
    return { name, symbols: [...symbols], commands: commands.filter((own) => !symbols.has(own)), environments }
  })
}

/** Everything that is built in, for support tables and editors' completion. Opt-in packages come last, and `physics` last of all. */
export function listCommands(): CommandGroup[] {
  const standard = PACKAGES.filter(({ optIn }) => !optIn)
  // An opt-in package is listed apart, since its names may repeat those of others.
  const isLast = ({ name }: Package): number => Number(name === 'physics')
  const optIn = PACKAGES.filter(({ optIn }) => optIn).sort((a, b) => isLast(a) - isLast(b))
  return [...describe(standard, TOPICS), ...optIn.flatMap((one) => describe([one], {}))]
}
