// A package's names without its code, and the package that stands in for it until it is needed.
import type { CommandSet, Environment } from '../../tex/kernel/library.ts'
import type { Meaning } from '../../tex/kernel/meanings.ts'
import type { Package } from '../package.ts'
import { commandsIn, environmentsIn, findCommand, findEnvironment } from '../sets.ts'

export interface SetSummary {
  readonly name: string | undefined
  readonly commands: readonly string[]
  readonly environments: readonly string[]
}

/** Plain data, which survives JSON. */
export interface Summary extends Omit<Package, 'sets' | 'classic'> {
  readonly sets: readonly SetSummary[]
  readonly classic: SetSummary | undefined
}

const summarizeSet = (set: CommandSet): SetSummary => ({
  name: set.name,
  commands: commandsIn(set),
  environments: environmentsIn(set),
})

export function summarize({ sets, classic, ...rest }: Package): Summary {
  return { ...rest, sets: sets().map(summarizeSet), classic: classic && summarizeSet(classic) }
}

export function setOf(
  { name, commands, environments }: SetSummary,
  meaning: (name: string) => Meaning | undefined,
  environment: (name: string) => Environment,
): CommandSet {
  return {
    name,
    table: { find: (own) => (commands.includes(own) ? meaning(own) : undefined), names: () => commands },
    environments: Object.fromEntries(environments.map((own) => [own, environment(own)])),
  }
}

/** A package that is loaded when one of its commands is looked up, or one of its environments begins. */
export function defer(summary: Summary, load: () => Package): Package {
  let loaded: { sets: readonly CommandSet[]; classic: CommandSet[] } | undefined
  const real = (): NonNullable<typeof loaded> => {
    if (loaded) return loaded
    const one = load()
    loaded = { sets: one.sets(), classic: one.classic ? [one.classic] : [] }
    return loaded
  }
  const standIn = (set: SetSummary, kind: 'sets' | 'classic'): CommandSet =>
    setOf(
      set,
      (name) => findCommand(real()[kind], name),
      (name) => (p, begin) => (findEnvironment(real()[kind], name) as Environment)(p, begin),
    )
  const sets = summary.sets.map((set) => standIn(set, 'sets'))
  return { ...summary, sets: () => sets, classic: summary.classic && standIn(summary.classic, 'classic') }
}
