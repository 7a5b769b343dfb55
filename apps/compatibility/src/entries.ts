// What the manifests of an installed product let a program import.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly private?: boolean
  readonly type?: string
  readonly files: readonly string[]
  readonly scripts: Readonly<Record<string, string>>
  readonly exports?: Readonly<Record<string, unknown>>
  readonly bin?: Readonly<Record<string, string>>
}

/** The root and a package are both called `noad`, so an import path means nothing without the way of installing. */
export type Installation = 'packages' | 'git'

export interface Installed {
  readonly installation: Installation
  readonly folder: string
  readonly manifest: Manifest
}

export interface Entry {
  /** Such as `remark-noad/syntax` or `noad/remark (git)`. */
  readonly name: string
  readonly specifier: string
  /** A file from which the specifier resolves. */
  readonly importer: string
}

export const readManifest = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export function importerIn(root: string, installation: Installation): string {
  if (installation === 'git') return join(root, 'program.js')
  // Under the root's manifest, `noad` would mean the root.
  const folder = join(root, 'dist', 'program')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  return join(folder, 'program.js')
}

export function listInstalled(root: string): Installed[] {
  const within = (folder: string): string[] =>
    readdirSync(folder)
      .sort()
      .flatMap((name) => (name.startsWith('@') ? within(join(folder, name)) : join(folder, name)))
  const packages = within(join(root, 'dist', 'node_modules'))
    .map((folder): Installed => ({ installation: 'packages', folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
  return [...packages, { installation: 'git', folder: root, manifest: readManifest(root) }]
}

export function listEntries(root: string): Entry[] {
  return listInstalled(root).flatMap(({ installation, folder, manifest }) => {
    const importer = importerIn(root, installation)
    return Object.entries(manifest.exports ?? {})
      .flatMap(([path, target]) => (path.includes('*') ? expand(path, target, folder) : path))
      .map((path) => manifest.name + path.slice(1))
      .map((specifier) => ({ name: installation === 'git' ? `${specifier} (git)` : specifier, specifier, importer }))
  })
}

/** The paths that a pattern such as `./*.bin` stands for. */
function expand(pattern: string, target: unknown, folder: string): string[] {
  if (typeof target !== 'string')
    return target ? expand(pattern, (target as { default?: unknown }).default, folder) : []
  const [before, after] = join(folder, target).split('*')
  const parent = dirname(`${before}*`)
  return (existsSync(parent) ? readdirSync(parent).sort() : [])
    .map((name) => join(parent, name))
    .filter((path) => path.startsWith(before) && path.endsWith(after))
    .map((path) => pattern.replace('*', path.slice(before.length, path.length - after.length)))
}
