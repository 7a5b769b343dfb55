// Looking into sets of commands. An earlier set hides a later one.
import type { CommandSet, Environment } from '../tex/kernel/library.ts'
import { macroFromText } from '../tex/kernel/macros.ts'
import { command, type Meaning } from '../tex/kernel/meanings.ts'
import { symbolCommand } from './format/symbols.ts'

export function findCommand(sets: readonly CommandSet[], name: string): Meaning | undefined {
  for (const { commands, macros, symbols, table } of sets) {
    if (commands !== undefined && Object.hasOwn(commands, name)) {
      const found = commands[name]
      if (found) return typeof found === 'function' ? command(found) : found
    }
    if (macros !== undefined && Object.hasOwn(macros, name)) return macroFromText(macros[name])
    if (symbols !== undefined && Object.hasOwn(symbols, name))
      return symbolCommand(name, symbols[name][0], symbols[name][1])
    const found = table?.find(name)
    if (found !== undefined) return found
  }
  return undefined
}

export function findEnvironment(sets: readonly CommandSet[], name: string): Environment | undefined {
  return sets.find(({ environments }) => environments !== undefined && Object.hasOwn(environments, name))
    ?.environments?.[name]
}

export function commandsIn({ commands, macros, symbols, table }: CommandSet): string[] {
  return [...Object.keys({ ...commands, ...macros, ...symbols }), ...(table?.names() ?? [])]
}

export const environmentsIn = ({ environments = {} }: CommandSet): string[] => Object.keys(environments)
