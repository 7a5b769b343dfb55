import { MathError } from '@noad/core'
import type { BuiltInSet } from '../platform/files.ts'
import { locate } from '../platform/locate.ts'
import type { Encoder } from './encode.ts'

/** Web fonts need Node, and find their packages as it runs: a bundle holds neither the fonts' files nor the encoder. */
function need(specifier: string): { path: string; require: NodeJS.Require } {
  const found = locate(specifier, [import.meta.url, `${process.cwd()}/`])
  if (found.path !== undefined) return found
  const message = `Web fonts need ${specifier}, which cannot be found; if Noad is bundled, keep it out of the bundle`
  throw new MathError('invalid-font', message, 0, { cause: found.failure })
}

const folders = new Map<BuiltInSet, string>()

/** A file that was made when a font's package was built. */
export function readWebAsset(set: BuiltInSet, name: string): Uint8Array {
  const licence = `LICENSE-${set}.txt`
  const folder = folders.get(set) ?? need(`@noad/font-${set}/web/${licence}`).path.slice(0, -licence.length)
  folders.set(set, folder)
  return process.getBuiltinModule('node:fs').readFileSync(folder + name)
}

export function loadEncoder(): Encoder {
  const { path, require } = need('opentype.js')
  return require(path)
}
