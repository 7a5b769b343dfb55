// The Open Font License and the GUST Font License must go with every copy of a font, converted or not.
import { guard } from '../errors.ts'
import type { FontSetOptions } from '../options.ts'
import { locateFonts } from '../paths.ts'
import type { WebFontFile } from './index.ts'

export const LICENCE_PREFACE =
  'The web fonts beside this file were converted, cut up and renamed by Noad. The terms of the originals:\n'

/** A licence file for each font set package that one of the fonts is from. */
export function setLicences(options: FontSetOptions): WebFontFile[] {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs')
  const { join, resolve } = process.getBuiltinModule('node:path')
  const licences = new Map<string, WebFontFile>()
  for (const folder of new Set(locateFonts(options).paths.map((path) => resolve(path, '../..')))) {
    if (!['set.json', 'package.json'].every((file) => existsSync(join(folder, file)))) continue
    const text = (file: string): string =>
      guard(`"${join(folder, file)}"`, () => readFileSync(join(folder, file), 'utf8'))
    const manifest: { name?: string; files: string[] } = guard(`"${folder}"`, () => JSON.parse(text('package.json')))
    const set = /^@noad\/font-([a-z-]+)$/.exec(manifest.name ?? '')?.[1]
    if (!set) continue
    const terms = (): string[] => manifest.files.filter((file) => file.endsWith('.txt')).map(text)
    const read = (): Uint8Array => new TextEncoder().encode([LICENCE_PREFACE, ...terms()].join('\n'))
    licences.set(set, { name: `LICENSE-${set}.txt`, read })
  }
  return [...licences.values()]
}
