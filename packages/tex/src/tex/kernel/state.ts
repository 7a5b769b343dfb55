import type { Font, MathEnvironment, Paint, Scaled, TextStyle } from '@noad/core'
import type { Alphabet } from '../fonts/alphabets.ts'
import type { MathCode } from '../fonts/codes.ts'
import type { Meaning } from './meanings.ts'
import type { Category } from './tokens.ts'

/** What nearly every character consults. A change makes a new object, so a group saves it by reference. */
export interface Attributes {
  /** `\fam`. */
  readonly family: number
  readonly alphabet: Alphabet | undefined
  /** Inside `\boldsymbol`. */
  readonly bold: boolean
  readonly paint: Paint | undefined
  readonly textStyle: TextStyle
  readonly size: Scaled
  /** A font chosen with `\font`, in place of the style's. */
  readonly font: Font | undefined
}

/** A value and the depth of the group that set it, 0 for a global one. */
interface Entry {
  readonly value: unknown
  readonly level: number
}

type Table = Map<string, Entry>

interface Change {
  readonly table: Table
  readonly key: string
  readonly before: Entry | undefined
  readonly restored: ((retained: boolean) => void) | undefined
}

/** The keys of values that go into a `MathEnvironment` start with this. */
export const MATH_KEY = 'math '
export const categoryKey = (code: number): string => `catcode ${code}`

const put = (table: Table, key: string, entry: Entry | undefined): void => {
  if (entry) table.set(key, entry)
  else table.delete(key)
}

/**
 * Definitions and assignments with TeX's grouping. It holds only what differs from the built-in tables, and keeps a
 * journal so that a formula can be undone.
 */
export class State {
  attributes: Attributes
  /** The math environments by text size, until an assignment outdates them. */
  environments: Map<Scaled, MathEnvironment> = new Map()
  onDefine: ((name: string) => void) | undefined = undefined
  private readonly meanings: Table
  private readonly values: Table
  /** Whether a `\catcode`, or a `\mathcode`, has ever been assigned. Until then no character needs its key made. */
  private changesCategories: boolean
  private changesMathCodes: boolean
  private readonly saved: Change[] = []
  private readonly groupStarts: number[] = []
  private readonly groupAttributes: Attributes[] = []
  private readonly journal: Change[] = []

  constructor(attributes: Attributes, parent?: State) {
    this.attributes = attributes
    this.meanings = new Map(parent?.meanings)
    this.values = new Map(parent?.values)
    this.changesCategories = parent?.changesCategories ?? false
    this.changesMathCodes = parent?.changesMathCodes ?? false
    if (parent) this.environments = parent.environments
  }

  get level(): number {
    return this.groupStarts.length
  }

  /** Null for a name that was made undefined. */
  meaning(name: string): Meaning | null | undefined {
    return this.meanings.size === 0 ? undefined : (this.meanings.get(name)?.value as Meaning | null | undefined)
  }

  names(): Iterable<string> {
    return this.meanings.keys()
  }

  get hasValues(): boolean {
    return this.values.size > 0
  }

  get valueCount(): number {
    return this.values.size
  }

  value<T>(key: string): T | undefined {
    return this.values.size === 0 ? undefined : (this.values.get(key)?.value as T | undefined)
  }

  get mathValueCount(): number {
    let count = 0
    for (const key of this.values.keys()) if (key.startsWith(MATH_KEY)) count++
    return count
  }

  *mathValues(): Iterable<[string, unknown]> {
    for (const [key, { value }] of this.values) if (key.startsWith(MATH_KEY)) yield [key, value]
  }

  categoryOf(code: number): Category | undefined {
    return this.changesCategories ? this.value(categoryKey(code)) : undefined
  }

  mathCodeOf(code: number): MathCode | undefined {
    return this.changesMathCodes ? this.value(`mathcode ${code}`) : undefined
  }

  define(name: string, meaning: Meaning | null, global: boolean): void {
    this.set(this.meanings, name, meaning, global, undefined)
    this.onDefine?.(name)
  }

  /** `restored` hears when the group that holds the assignment ends. */
  assign(key: string, value: unknown, global: boolean, restored?: Change['restored']): void {
    if (key.startsWith('catcode ')) this.changesCategories = true
    if (key.startsWith('mathcode ')) this.changesMathCodes = true
    this.set(this.values, key, value, global, restored)
    this.touch(key)
  }

  private touch(key: string): void {
    if (key.startsWith(MATH_KEY)) this.environments = new Map()
  }

  private set(table: Table, key: string, value: unknown, global: boolean, restored: Change['restored']): void {
    const change = { table, key, before: table.get(key), restored }
    const level = global ? 0 : this.level
    this.journal.push(change)
    if (level > 0 && change.before?.level !== level) this.saved.push(change)
    table.set(key, { value, level })
  }

  beginGroup(): void {
    this.groupStarts.push(this.saved.length)
    this.groupAttributes.push(this.attributes)
  }

  /** Undoes the group's local changes, but for those that `keep` picks, which become global. */
  endGroup(keep?: (key: string, isMeaning: boolean) => boolean): void {
    const start = this.groupStarts.pop() as number
    this.attributes = this.groupAttributes.pop() as Attributes
    while (this.saved.length > start) {
      const { table, key, before, restored } = this.saved.pop() as Change
      const current = table.get(key)
      const retained = current?.level === 0
      if (current && keep?.(key, table === this.meanings)) table.set(key, { value: current.value, level: 0 })
      else if (!retained) put(table, key, before)
      this.touch(key)
      restored?.(retained)
    }
  }

  /** Makes the changes since the last commit or rollback final. Says whether any of them outlived its group. */
  commit(): boolean {
    if (this.journal.length === 0) return false
    const seen = new Set<string>()
    return this.journal.splice(0).some(({ table, key, before }) => {
      const id = table === this.meanings ? `=${key}` : key
      return !seen.has(id) && seen.add(id) && table.get(key) !== before
    })
  }

  private undo(length: number): void {
    while (this.journal.length > length) {
      const { table, key, before } = this.journal.pop() as Change
      put(table, key, before)
      this.touch(key)
    }
  }

  /** Gives the way back to this point, which holds while the groups that are open now stay open. */
  mark(): () => void {
    const { attributes, level } = this
    const [changes, saved] = [this.journal.length, this.saved.length]
    return () => {
      this.undo(changes)
      this.saved.length = saved
      this.groupStarts.length = this.groupAttributes.length = level
      this.attributes = attributes
    }
  }

  /** Undoes every change since the last commit, global ones too, and closes all groups. */
  rollBack(attributes: Attributes): void {
    this.undo(0)
    if (this.level > 0) this.saved.length = this.groupStarts.length = this.groupAttributes.length = 0
    this.attributes = attributes
  }
}
