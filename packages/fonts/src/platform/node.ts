// For Node itself, where start-up counts: fontkit and each face are read only when they are needed.
import type * as Fontkit from 'fontkit'
import type { Reader } from '../compiled/archive.ts'
import type { BuiltInSet } from './files.ts'

let required: NodeJS.Require | undefined
const requirer = (): NodeJS.Require => {
  required ??= process.getBuiltinModule('node:module').createRequire(import.meta.url)
  return required
}

export const loadFontkit = (): Pick<typeof Fontkit, 'create'> => requirer()('fontkit')

/** The file of a large face stays open, so that its parts still agree after an upgrade has replaced it. */
export function openBuiltIn(set: BuiltInSet, name: string): Reader {
  const { openSync, readFileSync, readSync } = process.getBuiltinModule('node:fs')
  const path = requirer().resolve(`@noad/font-${set}/${name}.bin`)
  const whole = set === 'computer-modern' ? readFileSync(path) : undefined
  if (whole) return (start, length) => whole.subarray(start, start + length)
  const file = openSync(path, 'r')
  return (start, length) => {
    const bytes = new Uint8Array(length)
    return bytes.subarray(0, readSync(file, bytes, 0, length, start))
  }
}
