// For Node itself, where start-up counts: fontkit and each face are read only when they are needed.
import type * as Fontkit from 'fontkit'
import type { BuiltInSet } from './files.ts'

let required: NodeJS.Require | undefined
const requirer = (): NodeJS.Require => {
  required ??= process.getBuiltinModule('node:module').createRequire(import.meta.url)
  return required
}

export const loadFontkit = (): Pick<typeof Fontkit, 'create'> => requirer()('fontkit')

export const readBuiltIn = (set: BuiltInSet, name: string): Uint8Array =>
  process.getBuiltinModule('node:fs').readFileSync(requirer().resolve(`@noad/font-${set}/${name}.bin`))
