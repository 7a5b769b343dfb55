import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { toPath } from './glyph-file/path.ts'

/**
 * Site builders keep compiled pages between runs. The stamp changes when those must not be reused: the options, Noad or
 * a file of the preamble or a font changed, the glyph file is not the one that the pages were added to, a label that
 * another page refers to has changed, or a page had an error that must be told again.
 */
export interface Stamp {
  readonly value: string
  /** A file that holds `value`. */
  readonly file: string
  /** Records that the glyph file is complete. */
  settle(): void
  /** Whether this run started with no compiled page that may be reused. */
  readonly cold: boolean
  /** Outdates every compiled page now. */
  renew(): void
  /** Makes the next run start cold. */
  revoke(): void
}

export function createStamp(
  folder: string,
  options: object,
  glyphFile: string | undefined,
  sources: readonly string[] = [],
): Stamp {
  const file = join(folder, 'stamp')
  const inputsFile = join(folder, 'inputs')
  const read = (path: string | undefined): string => (path && existsSync(path) ? readFileSync(path, 'utf8') : '')
  const fixed = JSON.stringify([options, manifest.version, sources.map(bytesOf)], fingerprint)
  const inputs = (): string => createHash('sha256').update(fixed).update(read(glyphFile)).digest('hex')

  mkdirSync(folder, { recursive: true })
  const cold = read(inputsFile) !== inputs() || read(file) === ''
  let value = read(file)
  const renew = (): void => {
    value = randomUUID()
    writeFileSync(file, value)
  }
  if (cold) renew()
  let revoked = false
  const settle = (): void => {
    if (!revoked) writeFileSync(inputsFile, inputs())
  }
  settle()
  return {
    get value() {
      return value
    },
    file,
    cold,
    renew,
    settle,
    revoke() {
      revoked = true
      rmSync(inputsFile, { force: true })
    },
  }
}

const bytesOf = (path: string): Uint8Array | undefined =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ? new Uint8Array(readFileSync(path)) : undefined

/** Stands for what JSON would miss in an option: a function's code, a font's bytes, the content of a font's file. */
function fingerprint(this: Record<string, unknown>, key: string, json: unknown): unknown {
  const value = this[key]
  if (typeof value === 'function') return String(value)
  if (value instanceof ArrayBuffer || value instanceof Uint8Array) return digest(new Uint8Array(value))
  const isFont = typeof value === 'string' && /^[^\0\n]{1,1000}\.(?:[ot]tf|woff2?|tfm|pf[ab]|enc)$/i.test(value)
  const path = (isFont || (value instanceof URL && value.protocol === 'file:')) && toPath(value)
  // Not its time, which a fresh checkout changes under a cache that was restored.
  const bytes = path ? bytesOf(path) : undefined
  return bytes ? `${path} ${digest(bytes)}` : json
}

const digest = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')
