// The records: a folder for each release, under its version.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Surface } from './surface.ts'

export interface Release {
  readonly version: string
  readonly surface: Surface
  /** The lines of each frozen file, by its path. */
  readonly declarations: Readonly<Record<string, readonly string[]>>
  /** The text of each glyph file, by its name. That ends in `.svg.txt`, which keeps formatters away. */
  readonly glyphFiles: Readonly<Record<string, string>>
}

const FOLDER = fileURLToPath(new URL('../released', import.meta.url))

const toText = (sections: Surface): string =>
  Object.entries(sections)
    .map(([name, lines]) => `==== ${name}\n${lines.join('\n')}\n`)
    .join('')

const fromText = (text: string): Surface =>
  Object.fromEntries(
    text
      .split(/^==== /m)
      .slice(1)
      .map((section) => section.trimEnd().split('\n'))
      .map(([name, ...lines]) => [name, lines]),
  )

export function readReleases(): Release[] {
  return readdirSync(FOLDER).map((version) => {
    // Version control may have changed the line ends.
    const read = (name: string): string => readFileSync(join(FOLDER, version, name), 'utf8').replaceAll('\r\n', '\n')
    const glyphFiles = readdirSync(join(FOLDER, version)).filter((name) => name.endsWith('.svg.txt'))
    return {
      version,
      surface: fromText(read('surface.txt')),
      declarations: fromText(read('declarations.txt')),
      glyphFiles: Object.fromEntries(glyphFiles.map((name) => [name, read(name)])),
    }
  })
}

export function writeRelease({ version, surface, declarations, glyphFiles }: Release): void {
  const files = { 'surface.txt': toText(surface), 'declarations.txt': toText(declarations), ...glyphFiles }
  mkdirSync(join(FOLDER, version))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(FOLDER, version, name), text)
}
