// Puts the names that packages define in the order in which they are listed and suggested.
import type { Package } from './package.ts'
import { commandsIn, environmentsIn } from './sets.ts'
import type { Topics } from './topics.ts'

export interface Group {
  readonly name: string
  readonly commands: string[]
  readonly environments: string[]
}

/** Internal commands and active characters. */
const HIDDEN = /@.|.@|^active /
const ENVIRONMENT = /^\{.+\}$/

/** Each name once: under the topic that has it, or else after the topics' names, under its set or package. */
export function groupsOf(packages: readonly Package[], topics: Topics): Group[] {
  const homes = new Map<string, string>()
  for (const one of packages) {
    for (const set of one.sets()) {
      for (const name of [...commandsIn(set), ...environmentsIn(set).map((name) => `{${name}}`)]) {
        if (!homes.has(name) && !HIDDEN.test(name)) homes.set(name, set.name ?? one.name)
      }
    }
  }
  const groups = new Map<string, Group>()
  const groupOf = (name: string): Group => {
    const group = groups.get(name) ?? { name, commands: [], environments: [] }
    groups.set(name, group)
    return group
  }
  const add = ({ commands, environments }: Group, name: string): void => {
    if (ENVIRONMENT.test(name)) environments.push(name.slice(1, -1))
    else commands.push(name)
  }
  for (const [topic, names] of Object.entries(topics)) {
    const group = groupOf(topic)
    for (const name of names.split(/\s+/)) if (homes.delete(name)) add(group, name)
  }
  for (const [name, home] of homes) add(groupOf(home), name)
  return [...groups.values()].filter(({ commands, environments }) => commands.length + environments.length > 0)
}
