// How commands are declared, and how the parser asks for them.
import type { AtomClassName } from '@noad/core'
import type { Handler, Meaning } from './meanings.ts'
import type { Parser } from './parser.ts'
import type { Token } from './tokens.ts'

export type Environment = (parser: Parser, begin: Token) => void

/** Commands whose meanings are made on demand, so that those which a page does not use cost nothing. */
export interface CommandTable {
  find(name: string): Meaning | undefined
  names(): Iterable<string>
}

/** Commands that belong together. Names have no backslash. */
export interface CommandSet {
  /** The group in which `listCommands` gives them. Default: the name of their package. */
  readonly name?: string
  readonly commands?: Readonly<Record<string, Meaning | Handler>>
  /** TeX text, with `#1`, `#2`… for arguments. */
  readonly macros?: Readonly<Record<string, string>>
  /** Single characters, with the class that spaces them. */
  readonly symbols?: Readonly<Record<string, readonly [character: string, atomClass: AtomClassName]>>
  readonly table?: CommandTable
  readonly environments?: Readonly<Record<string, Environment>>
}

/** The meanings that names have before any definition. */
export interface Library {
  /** Of a control sequence with its backslash, or of an active character. */
  meaning(name: string): Meaning | undefined
  environment(name: string): Environment | undefined
  /** Without backslashes, in the order in which they are suggested for a mistyped one. */
  commandNames(): readonly string[]
  environmentNames(): readonly string[]
  /** What loading a package has to define: nothing if its commands are there already. Undefined if it is unknown. */
  definitionsOf(packageName: string): ReadonlyMap<string, Meaning> | undefined
  /** The opt-in package that has a control sequence, given with its backslash. */
  optionalHome(name: string): string | undefined
  /** The environments that loading it has to define. */
  environmentsOf(packageName: string): ReadonlyMap<string, Environment>
}

/** A table with a command for each entry of a record. */
export function tableOf<T>(entries: Readonly<Record<string, T>>, make: (entry: T) => Meaning): CommandTable {
  return {
    find: (name) => (Object.hasOwn(entries, name) ? make(entries[name]) : undefined),
    names: () => Object.keys(entries),
  }
}
