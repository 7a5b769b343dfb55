import type { AtomClassName } from '@noad/core'
import type { CommandContext } from '../tex/kernel/context.ts'
import type { CommandSet } from '../tex/kernel/library.ts'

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

/** The format or a built-in package. Unlike an extension, it may use the parser's inner parts. */
export interface Package {
  readonly name: string
  /** The names that `\usepackage` and `\require` take for it. Default: its name. */
  readonly knownAs?: readonly string[]
  /** Its commands are there only once it is asked for, because some of them replace standard ones. */
  readonly optIn?: boolean
  /** An earlier set hides a later one. */
  sets(): readonly CommandSet[]
  /** With TFM fonts, these hide the ordinary sets of all packages. */
  readonly classic?: CommandSet
}
