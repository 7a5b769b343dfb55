import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import type { Tarball } from './pack.ts'
import { ROOT, run } from './workspace.ts'

/** Checks what a tarball holds, and what publint and are-the-types-wrong say of it. */
export async function lintTarball({ path, folder, manifest: { name } }: Tarball): Promise<void> {
  const files = run('tar', ['-tzf', path], ROOT).trim().split('\n')
  const manifest = run('tar', ['-xzOf', path, 'package/package.json'], ROOT)
  const has = (pattern: RegExp): boolean => files.some((file) => pattern.test(file))
  assert.ok(has(/^package\/readme\.md$/i), `${name} has no readme`)
  assert.ok(
    has(name.startsWith('@noad/font-') ? /(FONT-LICENSE|OFL)\.txt$/ : /^package\/LICENSE$/),
    `${name} has no licence`,
  )
  assert.ok(!has(/^package\/(src|test)\//), `${name} holds sources`)
  const { exports, imports, dependencies } = JSON.parse(manifest)
  assert.doesNotMatch(JSON.stringify([exports, imports, dependencies]), /noad-source|\.\/src\/|workspace:/, name)

  const tarball = new Uint8Array(readFileSync(path)).buffer
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' })
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
    `publint on ${name}`,
  )
  // The command has no module to import.
  if (!folder.endsWith('cli'))
    run('attw', [path, '--profile', 'esm-only', '--no-definitely-typed', '--exclude-entrypoints', 'client.css'], ROOT)
}
