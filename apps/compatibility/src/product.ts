// The built packages as a user has them: published files under published manifests, loaded by Node and not by a bundler.
import { execFile, execSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { importerIn, readManifest } from './entries.ts'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))

export interface Product {
  /** The repository that it was built in. */
  readonly checkout: string
  /** A temporary folder with the package that a git install gives, which holds all the others. */
  readonly folder: string
  load<Module>(specifier: string): Module
  /** Runs a program, and gives its exit status and all that it printed. */
  run(script: string, args: readonly string[], cwd: string): Promise<{ status: number; output: string }>
}

/** Runs the root's own `prepare` script on a copy that has no sources, so that it builds nothing and disturbs no test. */
export function install(checkout: string): Product {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'noad-compatibility-')))
  const files = readdirSync(join(checkout, 'packages'))
    .map((name) => join('packages', name))
    .filter((path) => existsSync(join(checkout, path, 'package.json')))
    .flatMap((path) => ['package.json', ...readManifest(join(checkout, path)).files].map((file) => join(path, file)))
  // The script takes a build for stale if any other file is newer.
  const buildsLast = files.sort((a, b) => Number(a.endsWith('dist')) - Number(b.endsWith('dist')))
  for (const path of [
    'package.json',
    'apps/packaging/package.json',
    'apps/packaging/prepare.js',
    'apps/packaging/src',
    ...buildsLast,
  ])
    cpSync(join(checkout, path), join(folder, path), { recursive: true })
  symlinkSync(join(checkout, 'node_modules'), join(folder, 'node_modules'), 'junction')
  execSync(readManifest(folder).scripts.prepare, { cwd: folder })
  return { checkout, folder, load: createRequire(importerIn(folder, 'packages')), run }
}

/** A new empty folder, which goes when the product's does. */
export function scratch({ folder }: Product): string {
  mkdirSync(join(folder, 'scratch'), { recursive: true })
  return mkdtempSync(join(folder, 'scratch', 'run-'))
}

function run(script: string, args: readonly string[], cwd: string): ReturnType<Product['run']> {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [script, ...args], { cwd }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode ?? -1, output: stdout + stderr }),
    )
    child.stdin?.end()
  })
}
