import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { listPackages, type Package, run } from './workspace.ts'

export interface Tarball extends Package {
  readonly path: string
}

/** Packs the built packages as they would be published. Only pnpm applies `publishConfig` and `workspace:`. */
export function pack(destination: string, packages: readonly Package[] = listPackages()): Tarball[] {
  mkdirSync(destination, { recursive: true })
  return packages.map(({ folder, manifest }) => {
    const path = join(destination, `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`)
    run('pnpm', ['pack', '--out', path], folder)
    return { folder, manifest, path }
  })
}
