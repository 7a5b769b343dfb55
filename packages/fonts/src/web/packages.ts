import { MathError } from '@noad/core'
import type { BuiltInSet } from '../platform/files.ts'
import type { Encoder } from './encode.ts'

/** Web fonts need Node, and find their packages as it runs: a bundle holds neither the fonts' files nor the encoder. */
function locate(specifier: string): { path: string; require: NodeJS.Require } {
  const { createRequire } = process.getBuiltinModule('node:module')
  let failure: unknown
  for (const base of [import.meta.url, `${process.cwd()}/`]) {
    try {
      const require = createRequire(base)
      return { path: require.resolve(specifier), require }
    } catch (error) {
      // A CommonJS bundle has no URL, and a bundle may stand outside its project.
      failure = error
    }
  }
  const message = `Web fonts need ${specifier}, which cannot be found; if Noad is bundled, keep it out of the bundle`
  throw new MathError('invalid-font', message, 0, { cause: failure })
}

const folders = new Map<BuiltInSet, string>()

/** A file that was made when a font's package was built. */
export function readWebAsset(set: BuiltInSet, name: string): Uint8Array {
  const licence = `LICENSE-${set}.txt`
  const folder = folders.get(set) ?? locate(`@noad/font-${set}/web/${licence}`).path.slice(0, -licence.length)
  folders.set(set, folder)
  return process.getBuiltinModule('node:fs').readFileSync(folder + name)
}

export function loadEncoder(): Encoder {
  const { path, require } = locate('opentype.js')
  return require(path)
}
