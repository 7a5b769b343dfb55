// Reads the files in ../../examples; their readme gives the format.
import { readdirSync, readFileSync } from 'node:fs'

/** Names are written as in TeX: `\frac`, or `{matrix}` for an environment. */
export interface Example {
  readonly type: 'inline' | 'display'
  readonly names: readonly string[]
  readonly tex: string
}

export type Entry = Example | { readonly type: 'reason'; readonly names: readonly string[]; readonly reason: string }

export interface Section {
  readonly title: string
  readonly entries: Entry[]
}

/** The one set that is opt-in, and whose names may repeat those of others. */
export const PHYSICS = 'physics'

const FOLDER = new URL('../../examples/', import.meta.url)

export function readSections(): Section[] {
  const sections: Section[] = []
  for (const file of readdirSync(FOLDER).sort()) {
    if (!file.endsWith('.txt')) continue
    for (const line of readFileSync(new URL(file, FOLDER), 'utf8').split(/\r?\n/).filter(Boolean)) {
      if (line.startsWith('## ')) sections.push({ title: line.slice(3), entries: [] })
      else sections[sections.length - 1].entries.push(...readEntries(line))
    }
  }
  return sections
}

function readEntries(line: string): Entry[] {
  const match = /^(.+?) (::|\$\$|!!) (.+)$/.exec(line)
  if (!match) throw new Error(`This line has none of ::, $$ and !!: ${line}`)
  const [, list, sign, text] = match
  const names = list.split(' ').map((name) => (/^\{.+\}$/.test(name) ? name : `\\${name.replace('␣', ' ')}`))
  if (sign === '!!') return [{ type: 'reason', names, reason: text }]
  const type = sign === '::' ? 'inline' : 'display'
  if (!text.includes('§')) return [{ type, names, tex: text }]
  return names.map((name) => ({ type, names: [name], tex: text.split('§').join(name.replace(/^\{(.+)\}$/, '$1')) }))
}
