import { physics } from './latex/physics.ts'
import { builtInSets } from './sets.ts'
import { findInSet, namesInSet } from './tex/kernel/library.ts'

/** One built-in set. Names have no backslash. */
export interface CommandGroup {
  readonly name: string
  /** Commands that are one character, and so need no arguments. */
  readonly symbols: readonly string[]
  readonly commands: readonly string[]
  readonly environments: readonly string[]
}

/** Everything that is built in, for support tables and editors' completion. `physics` comes last, and is opt-in. */
export function listCommands(): CommandGroup[] {
  const seen = new Set<string>()
  const groups = [...builtInSets(false), physics()].map((set) => {
    const isListed = (name: string): boolean =>
      !/^(@.|active )/.test(name) && (set.name === 'physics' || !seen.has(name))
    const names = [...new Set(namesInSet(set))].filter(isListed)
    const isSymbol = (name: string): boolean => {
      const meaning = findInSet(set, name)
      return meaning?.type === 'command' && meaning.character !== undefined && !/^U?(mathchar|delimiter)/.test(name)
    }
    for (const name of names) seen.add(name)
    const environments = Object.keys(set.environments ?? {})
    return {
      name: set.name,
      symbols: names.filter(isSymbol),
      commands: names.filter((name) => !isSymbol(name)),
      environments,
    }
  })
  return groups.filter(
    ({ symbols, commands, environments }) => symbols.length + commands.length + environments.length > 0,
  )
}
