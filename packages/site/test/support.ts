import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

export const shape = (name: string) => ({ id: `n-${name}`, outlineId: `n-${name}`, path: 'm0 0h1z', scale: 1 })

/** The bytes of a glyph file with these shapes. */
export const fileOf = (names: string[]) =>
  `<svg xmlns="http://www.w3.org/2000/svg" class="noad-glyphs"><defs>\n${names
    .toSorted()
    .map((name) => `<path id="n-${name}" d="m0 0h1z"/>\n`)
    .join('')}</defs></svg>\n`

export function site() {
  const folder = mkdtempSync(join(tmpdir(), 'noad-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const read = (name = 'glyphs.svg') => readFileSync(join(folder, name), 'utf8')
  return { folder, file: join(folder, 'glyphs.svg'), read }
}
