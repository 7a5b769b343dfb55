// Lengths that commands consult. The state keeps each under its name.
import { points, type Scaled } from '@noad/core'
import type { CommandSet, CommandTable } from '../kernel/library.ts'
import { dimension } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { named } from './registers.ts'

/** Initial values by name, in points. */
type Lengths<Name extends string> = Readonly<Record<Name, number>>

export type LengthReader<Name extends string> = (p: Parser, name: Name) => Scaled

export function lengthReader<Name extends string>(initial: Lengths<Name>): LengthReader<Name> {
  return (p, name) => p.state.value(name) ?? points(initial[name])
}

/** The commands that read and set some lengths. */
export function lengthTable(initial: Lengths<string>): CommandTable {
  return {
    find: (name) => (Object.hasOwn(initial, name) ? named(name, dimension(points(initial[name]))) : undefined),
    names: () => Object.keys(initial),
  }
}

const LEADING = { lineskiplimit: 0, lineskip: 1, baselineskip: 12 }

export const leadingLength: LengthReader<'lineskiplimit' | 'lineskip' | 'baselineskip'> = lengthReader(LEADING)

export const lengths: CommandSet = { name: 'registers', table: lengthTable({ ...LEADING, hsize: 345 }) }
