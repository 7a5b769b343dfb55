import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly files: readonly string[]
  readonly scripts: { readonly build: string }
  readonly dependencies?: Readonly<Record<string, string>>
  readonly publishConfig?: object
}

export interface Package {
  readonly folder: string
  readonly manifest: Manifest
}

export const readManifest = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

const published = (): Package[] =>
  readdirSync(join(ROOT, 'packages'))
    .sort()
    .map((name) => join(ROOT, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))

const isFontSet = ({ manifest }: Package): boolean => manifest.files.includes('set.json')

/** The typefaces that a user adds one by one. They are data, with no build and no dependencies. */
export const listFontSets = (): Package[] => published().filter(isFontSet)

/** The packages that every install has, each after those that it depends on. */
export function listPackages(): Package[] {
  const all = published().filter((item) => !isFontSet(item))
  const ordered = new Set<Package>()
  const visit = (item: Package): void => {
    for (const other of all) if (item.manifest.dependencies?.[other.manifest.name]) visit(other)
    ordered.add(item)
  }
  all.forEach(visit)
  return [...ordered]
}

/** What the packages need from the registry. A git install reads only the root's manifest, so that repeats these. */
export function outsideDependencies(packages: readonly Package[]): Record<string, string> {
  const ranges = new Map<string, string>()
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (range.startsWith('workspace:')) continue
      if ((ranges.get(name) ?? range) !== range) {
        throw new Error(`${manifest.name} asks for ${name}@${range}, and another package for ${ranges.get(name)}`)
      }
      ranges.set(name, range)
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Runs a program and gives all that it printed. If it fails, the error holds that. */
export function run(command: string, args: readonly string[], cwd: string, env?: NodeJS.ProcessEnv): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    // Without arguments it is a line from a manifest. On Windows, npm and pnpm are scripts for the shell.
    shell: args.length === 0 || process.platform === 'win32',
  })
  const log = error ? error.message : stdout + stderr
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed in ${cwd}:\n${log}`)
  return log
}
