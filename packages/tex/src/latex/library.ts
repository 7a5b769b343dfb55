// The commands of an engine: those of its extensions, and behind them those of the packages.
import type { CommandSet, Library } from '../tex/kernel/library.ts'
import type { Meaning } from '../tex/kernel/meanings.ts'
import { type Group, groupsOf } from './groups.ts'
import type { Extension, Package } from './package.ts'
import { refused } from './refused.ts'
import { commandsIn, environmentsIn, findCommand, findEnvironment } from './sets.ts'
import { TOPICS } from './topics.ts'

const MAX_UNKNOWN = 64

/** Each meaning is made when it is first asked for. */
function meaningsOf(sets: readonly CommandSet[]): Library['meaning'] {
  const known = new Map<string, Meaning>()
  // Recent names that no set has: finding that out means searching them all.
  const unknown = new Set<string>()
  return (name) => {
    let meaning = known.get(name)
    if (meaning !== undefined || unknown.has(name)) return meaning
    // An active character is filed under its name in words, which no control sequence can have.
    meaning = findCommand(sets, name[0] === '\\' ? name.slice(1) : `active ${name}`)
    if (meaning !== undefined) known.set(name, meaning)
    else {
      if (unknown.size >= MAX_UNKNOWN) unknown.clear()
      unknown.add(name)
    }
    return meaning
  }
}

const answersTo = (one: Package, name: string): boolean => (one.knownAs ?? [one.name]).includes(name)

function definitionsIn(sets: readonly CommandSet[]): Map<string, Meaning> {
  return new Map(sets.flatMap(commandsIn).map((name) => [`\\${name}`, findCommand(sets, name) as Meaning]))
}

/** An earlier package hides a later one, and a later extension an earlier one. A string names an opt-in package. */
export function createLibrary(
  packages: readonly Package[],
  classic: boolean,
  extensions: readonly (Extension | string)[],
): Library {
  const standard = packages.filter(({ optIn }) => !optIn)
  const optional = (name: string): Package | undefined => packages.find((one) => one.optIn && answersTo(one, name))
  const added = extensions
    .toReversed()
    .flatMap((extension): readonly CommandSet[] =>
      typeof extension === 'string' ? (optional(extension)?.sets() ?? []) : [extension],
    )
  const front = classic ? [...added, ...standard.flatMap((one) => one.classic ?? [])] : added
  const sets = [...front, ...standard.flatMap((one) => one.sets()), refused]
  let homes: Map<string, string> | undefined
  let groups: Group[] | undefined
  const grouped = (): Group[] => {
    groups ??= groupsOf(standard, TOPICS)
    return groups
  }
  // A group's name will do for a package's.
  const isLoaded = (name: string): boolean =>
    packages.some((one) => answersTo(one, name) && (!one.optIn || extensions.includes(one.name))) ||
    sets.some((set) => set.name === name) ||
    Object.hasOwn(TOPICS, name)
  return {
    meaning: meaningsOf(sets),
    environment: (name) => findEnvironment(sets, name),
    commandNames: () => front.flatMap(commandsIn).concat(...grouped().map(({ commands }) => commands)),
    environmentNames: () => front.flatMap(environmentsIn).concat(...grouped().map(({ environments }) => environments)),
    optionalHome(name) {
      homes ??= new Map(
        packages.flatMap((one) =>
          (one.optIn ? one.sets().flatMap(commandsIn) : []).map((own) => [`\\${own}`, one.name]),
        ),
      )
      return homes.get(name)
    },
    environmentsOf(name) {
      const own = isLoaded(name) ? [] : (optional(name)?.sets() ?? [])
      return new Map(own.toReversed().flatMap(({ environments = {} }) => Object.entries(environments)))
    },
    definitionsOf(name) {
      if (isLoaded(name)) return new Map()
      const wanted = optional(name)
      return wanted && definitionsIn(wanted.sets())
    },
  }
}
