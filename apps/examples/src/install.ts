import { spawnSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Tarball } from '@noad/packaging/pack'
import { ROOT } from '@noad/packaging/workspace'

export const ENVIRONMENT: NodeJS.ProcessEnv = {
  // Under pnpm, NODE_PATH leads to the workspace's packages, which would hide one that a tarball lacks.
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== 'NODE_PATH')),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
}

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

/** Installs a site's borrowed pages, its locked dependencies, and the tarballs of the integration and of what that needs. */
export function install(
  site: string,
  { integration, borrows }: { readonly integration: string; readonly borrows?: string },
  tarballs: readonly Tarball[],
): void {
  if (borrows)
    cpSync(join(ROOT, 'apps/examples', borrows, 'src'), join(site, 'src'), {
      recursive: true,
      filter: (path) => !path.endsWith('rss.xml.js'),
    })
  const needed = new Set(tarballs.filter(({ manifest }) => [integration, 'rehype-noad'].includes(manifest.name)))
  for (const { manifest } of needed) {
    for (const other of tarballs) if (manifest.dependencies?.[other.manifest.name]) needed.add(other)
  }
  mustRun('npm', ['install', '--no-save', '--no-audit', '--no-fund', ...[...needed].map(({ path }) => path)], site)
}
