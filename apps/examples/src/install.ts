import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))

export const ENVIRONMENT: NodeJS.ProcessEnv = {
  // Under pnpm, NODE_PATH leads to the workspace's packages, which would hide one that a tarball lacks.
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== 'NODE_PATH')),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
}

/** The pnpm that runs this script, which need not be on PATH. */
const PNPM = /pnpm\.[cm]?js$/.test(process.env.npm_execpath ?? '')
  ? [process.execPath, `${process.env.npm_execpath}`]
  : ['pnpm']

export function run(command: string, args: readonly string[], cwd: string): { ok: boolean; log: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: ENVIRONMENT,
    encoding: 'utf8',
    timeout: 900_000,
  })
  return { ok: status === 0, log: stripVTControlCharacters(`${stdout}${stderr}${error ?? ''}`) }
}

export function mustRun(command: string, args: readonly string[], cwd: string): string {
  const { ok, log } = run(command, args, cwd)
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${log}`)
  return log
}

/** Packs a built package and the workspace packages that it needs into `folder`, and gives the tarballs. */
function pack(name: string, folder: string): string[] {
  const packages = readdirSync(join(ROOT, 'packages')).map((entry) => {
    const path = join(ROOT, 'packages', entry)
    return { path, ...JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) }
  })
  const needed = new Set(packages.filter((item) => item.name === name))
  const tarballs: string[] = []
  for (const item of needed) {
    for (const other of packages) if (item.dependencies?.[other.name]) needed.add(other)
    const tarball = join(folder, `${item.name.replace('@', '').replace('/', '-')}-${item.version}.tgz`)
    if (!existsSync(tarball)) mustRun(PNPM[0], [...PNPM.slice(1), 'pack', '--pack-destination', folder], item.path)
    tarballs.push(tarball)
  }
  return tarballs
}

/** Installs a site's locked dependencies, and the integration as this checkout would publish it. */
export function install(site: string, integration: string, tarballs: string): void {
  mustRun('npm', ['install', '--no-save', '--no-audit', '--no-fund', ...pack(integration, tarballs)], site)
}
