import type { AtomClassName } from '@noad/core'
import { symbolCommand } from '../symbols/commands.ts'
import type { CommandContext } from './context.ts'
import { macroFromText } from './macros.ts'
import { command, type Meaning } from './meanings.ts'
import type { Parser } from './parser.ts'
import type { Token } from './tokens.ts'

/** A set of commands, environments and symbols. Names have no backslash. */
export interface Extension {
  /** What `\require` and `\usepackage` know it as. */
  readonly name: string
  /** Single characters, with the class that spaces them. */
  readonly symbols?: Readonly<Record<string, readonly [character: string, atomClass: AtomClassName]>>
  /** TeX text, with `#1`, `#2`… for arguments. */
  readonly macros?: Readonly<Record<string, string>>
  readonly commands?: Readonly<Record<string, (context: CommandContext) => void>>
  readonly environments?: Readonly<Record<string, (context: CommandContext) => void>>
}

export type Environment = (parser: Parser, begin: Token) => void

/** The built-in sets are extensions that may also use the parser's inner parts, and look names up on demand. */
export interface CommandSet extends Omit<Extension, 'commands' | 'environments'> {
  readonly commands?: Readonly<Record<string, Meaning | ((parser: Parser, token: Token) => void)>>
  readonly environments?: Readonly<Record<string, Environment>>
  readonly table?: {
    find(name: string): Meaning | undefined
    names(): Iterable<string>
  }
}

const own = <T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined

export function findInSet(set: CommandSet, name: string): Meaning | undefined {
  const found = own(set.commands, name)
  if (found) return typeof found === 'function' ? command(found) : found
  const text = own(set.macros, name)
  if (text !== undefined) return macroFromText(text)
  const symbol = own(set.symbols, name)
  return symbol ? symbolCommand(name, symbol[0], symbol[1]) : set.table?.find(name)
}

export function namesInSet({ commands, macros, symbols, table }: CommandSet): string[] {
  return [...Object.keys({ ...commands, ...macros, ...symbols }), ...(table?.names() ?? [])]
}

const MAX_UNKNOWN = 64

/** The meanings that names have before any definition. Each is made when it is first asked for. */
export class Library {
  /** An earlier set hides a later one. */
  readonly sets: readonly CommandSet[]
  private readonly known = new Map<string, Meaning>()
  /** Recent names that no set has: finding that out means searching them all. */
  private readonly unknown = new Set<string>()

  constructor(sets: readonly CommandSet[]) {
    this.sets = sets
  }

  meaning(name: string): Meaning | undefined {
    let meaning = this.known.get(name)
    if (meaning !== undefined || this.unknown.has(name)) return meaning
    // An active character is filed under its name in words, which no control sequence can have.
    const key = name[0] === '\\' ? name.slice(1) : `active ${name}`
    for (const set of this.sets) {
      meaning = findInSet(set, key)
      if (meaning === undefined) continue
      this.known.set(name, meaning)
      return meaning
    }
    if (this.unknown.size >= MAX_UNKNOWN) this.unknown.clear()
    this.unknown.add(name)
    return undefined
  }

  environment(name: string): Environment | undefined {
    for (const set of this.sets) {
      const found = own(set.environments, name)
      if (found) return found
    }
    return undefined
  }
}
