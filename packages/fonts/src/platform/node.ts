// For Node itself, where start-up counts: fontkit and each face are read only when they are needed.
import type { Bidi } from 'bidi-js'
import type * as Fontkit from 'fontkit'
import type { Reader } from '../compiled/archive.ts'
import type { BuiltInSet } from './files.ts'

let required: NodeJS.Require | undefined
const requirer = (): NodeJS.Require => {
  required ??= process.getBuiltinModule('node:module').createRequire(import.meta.url)
  return required
}

/**
 * Node calls a package missing whenever it cannot read its manifest. Opening that shows whether something else is in the
 * way, such as a permission or a lack of file handles.
 */
function realCause(error: unknown, name: string): unknown {
  if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') return error
  const { closeSync, openSync } = process.getBuiltinModule('node:fs')
  for (const folder of requirer().resolve.paths(name) ?? []) {
    try {
      closeSync(openSync(`${folder}/${name}/package.json`, 'r'))
      break
    } catch (cause) {
      if (!/^(ENOENT|ENOTDIR)$/.test((cause as NodeJS.ErrnoException).code ?? '')) return cause
    }
  }
  return error
}

function fromPackage<T>(name: string, load: () => T): T {
  try {
    return load()
  } catch (error) {
    throw realCause(error, name)
  }
}

export const loadFontkit = (): Pick<typeof Fontkit, 'create'> => fromPackage('fontkit', () => requirer()('fontkit'))

export const fontkitPath = (): string | undefined => requirer().resolve('fontkit')
export const loadBidi = (): Bidi => fromPackage('bidi-js', () => requirer()('bidi-js'))()

/** The file of a large face stays open, so that its parts still agree after an upgrade has replaced it. */
export function openBuiltIn(set: BuiltInSet, name: string): Reader {
  const { openSync, readFileSync, readSync } = process.getBuiltinModule('node:fs')
  const path = fromPackage(`@noad/font-${set}`, () => requirer().resolve(`@noad/font-${set}/${name}.bin`))
  const whole = set === 'computer-modern' ? readFileSync(path) : undefined
  if (whole) return (start, length) => whole.subarray(start, start + length)
  const file = openSync(path, 'r')
  return (start, length) => {
    const bytes = new Uint8Array(length)
    return bytes.subarray(0, readSync(file, bytes, 0, length, start))
  }
}
