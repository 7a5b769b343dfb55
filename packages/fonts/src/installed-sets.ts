// The typefaces that are packages of their own, and are known by name once they are installed.
import { guard, invalidFont } from './errors.ts'
import type { Typeface } from './options.ts'
import { fileSystem } from './platform/files.ts'
import { locate } from './platform/locate.ts'

const SET_NAMES = ['stix-two', 'libertinus', 'pagella', 'fira'] as const

export type SetName = (typeof SET_NAMES)[number]

/** The set of this name, or undefined if it is a path. A file that is spelled like a set is that file. */
export function findSet(name: string, ...folders: string[]): Typeface | undefined {
  if (!(SET_NAMES as readonly string[]).includes(name)) return undefined
  const label = `"${name}"`
  const owner = `@noad/font-${name}`
  const files = fileSystem()
  if (!files) throw invalidFont(label, `there are no files here; pass the bytes of the fonts of ${owner}`)
  return guard(label, () => {
    if (files.statSync(name, { throwIfNoEntry: false })?.isFile()) return undefined
    const found = locate(`${owner}/set.json`, [
      ...[process.cwd(), ...folders].map((folder) => `${folder}/`),
      import.meta.url,
    ])
    if (!found.path)
      throw invalidFont(label, `${owner} is not installed; run \`npm install /path/to/noad/packages/font-${name}\``)
    const { dirname, resolve } = process.getBuiltinModule('node:path')
    const folder = dirname(found.path)
    return JSON.parse(files.readFileSync(found.path, 'utf8'), (key, value) =>
      typeof value === 'string' && key !== 'scale' && value !== 'math' ? resolve(folder, value) : value,
    )
  })
}
