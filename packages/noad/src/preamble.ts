// The option `preamble`, as the files that the engine reads. Only here does a preamble reach the file system.
import { MathError } from '@noad/core'
import type { PreambleFile } from '@noad/tex'
import { isRecord } from './record.ts'

/** A file of TeX, beside which `\input` and `\usepackage` find others. */
export interface PreambleSource {
  readonly path: string | URL
  /** Its text, if that has been read already. */
  readonly text?: string | undefined
}

/** In a list, `{ quiet: true }` says that the warnings have been told, so that a plugin need not tell them again. */
type Part = string | URL | PreambleSource | { readonly quiet: true; readonly path?: undefined }

/** TeX text, a `file:` URL or a file, or several of them in order. */
export type PreambleOption = string | URL | PreambleSource | readonly Part[]

const isSource = (value: unknown): boolean =>
  typeof value === 'string' ||
  (value instanceof URL
    ? value.protocol === 'file:'
    : isRecord(value) &&
      (typeof value.path === 'string' || value.path instanceof URL) &&
      isSource(value.path) &&
      typeof (value.text ?? '') === 'string')

const isQuietMark = (value: unknown): boolean => isRecord(value) && value.quiet === true && !('path' in value)

export const isPreambleOption = (value: unknown): boolean =>
  [value].flat().every((part) => isSource(part) || isQuietMark(part))

/** No preamble is one line without a command, a brace or a comment. A path of Windows is told by its ending. */
const isPath = (text: string): boolean =>
  /^[^\\\s{}%$][^\r\n{}%$]*$|^file:\S+$/.test(text) && (!text.includes('\\') || /\.(tex|sty|cls|ltx)$/i.test(text))

/** The option as the plugins take it, where a string may also be a path. */
export function withPaths(option: PreambleOption | undefined): PreambleOption | undefined {
  const named = (part: Part): Part => (typeof part === 'string' && isPath(part) ? { path: part } : part)
  return Array.isArray(option) ? option.map(named) : option && (named(option as string) as PreambleOption)
}

export const isQuiet = (option: PreambleOption | undefined): boolean => [option].flat().some(isQuietMark)

/** Asked for only when a file is named, so that a bundle for a browser has no need of them. */
const node = (path: string | URL): NodeJS.Process =>
  typeof globalThis.process?.getBuiltinModule === 'function'
    ? globalThis.process
    : fail(path, 'there is no file system here; give its text')

function fail(path: string | URL, reason: string): never {
  throw new MathError('invalid-option', `The option preamble names ${path}, which cannot be read: ${reason}`)
}

/** Old files are often in a code page, where all that is not ASCII is in comments. */
function decode(bytes: Uint8Array): string {
  const wide =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff && 'utf-16be'
  try {
    return new TextDecoder(wide || 'utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

/** Files that are not TeX, such as a site's secrets, are never read for it. */
const TEX_FILE = /\.(tex|sty|cls|ltx|def|clo|cfg)$/i

function fromFile({ path, text }: PreambleSource, paths: Set<string>): PreambleFile {
  const host = node(path)
  const fs = host.getBuiltinModule('fs')
  const { dirname, join, resolve, sep } = host.getBuiltinModule('path')
  const read = (file: string): string => {
    paths.add(resolve(file))
    try {
      return decode(fs.readFileSync(file))
    } catch (error) {
      const { code, message } = error as { code?: string; message: string }
      return fail(file, code === 'ENOENT' ? 'there is no such file' : message)
    }
  }
  const name =
    typeof path === 'string' && !path.startsWith('file:') ? path : host.getBuiltinModule('url').fileURLToPath(path)
  const folder = dirname(name)
  const open = (wanted: string): PreambleFile | undefined => {
    const file = join(folder, wanted)
    if (!TEX_FILE.test(wanted) || !fs.existsSync(file) || !fs.statSync(file).isFile()) return undefined
    const isInside = fs.realpathSync(file).startsWith(join(fs.realpathSync(folder), sep))
    return isInside ? { name: file, text: read(file), open } : undefined
  }
  return { name, text: text ?? read(name), open }
}

/** The path of each file that is read, now or when the preamble asks for it, is added to `paths`. */
export function toPreambleFiles(option: PreambleOption | undefined, paths: Set<string>): PreambleFile[] {
  return [option ?? []].flat().flatMap((part) => {
    if (typeof part === 'string') return part ? [{ text: part }] : []
    if (part instanceof URL) return [fromFile({ path: part }, paths)]
    return part.path === undefined ? [] : [fromFile(part, paths)]
  })
}
