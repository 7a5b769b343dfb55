// The build writes the value in place of this file.

/** A digest of this package's sources, so that no change to how fonts are read can meet what was kept before it. */
export function compilerVersion(): string {
  const { readdirSync, readFileSync } = process.getBuiltinModule('node:fs')
  const { dirname, join } = process.getBuiltinModule('node:path')
  const folder = dirname(dirname(process.getBuiltinModule('node:url').fileURLToPath(import.meta.url)))
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256')
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name.endsWith('.ts')) hash.update(readFileSync(join(folder, name)))
  }
  return hash.digest('hex')
}
