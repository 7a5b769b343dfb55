import { Cache } from './cache.ts'
import { Damage, guard, invalidFont, whyUnreadable } from './errors.ts'
import { fileSystem } from './platform/files.ts'

/** A font file: its path, its `file:` URL or its bytes. */
export type FontSource = string | URL | Uint8Array | ArrayBuffer

/** The same object for as long as a source has the same content, so that what is made from it can be shared. */
export interface FontFile {
  /** Tells this content from any other. */
  readonly serial: number
  readonly bytes: Uint8Array
  /** The file's name without its extension; bytes have none. */
  readonly name: string | undefined
  /** What errors call the file. */
  readonly label: string
}

let serial = 0
const FILES_KEPT = 32
const byPath = new Cache<string, { readonly stamp: string; readonly file: FontFile }>(FILES_KEPT)
const byLength = new Cache<number, FontFile[]>(FILES_KEPT)

/** `option` says where the user gave the source, for errors about bytes. */
export function openSource(source: FontSource, option: string): FontFile {
  if (typeof source === 'string' || source instanceof URL) return openPath(source)
  if (ArrayBuffer.isView(source))
    return openBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength), option)
  // Not instanceof: test runners and config loaders make buffers in another realm.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]')
    return openBytes(new Uint8Array(source), option)
  throw invalidFont(`in \`${option}\``, 'it must be a path, a file URL or the bytes of a font')
}

function openPath(source: string | URL): FontFile {
  const text = String(source)
  const label = `"${text}"`
  const files = fileSystem()
  if (!files) throw invalidFont(label, 'there are no files here; pass the bytes of the font')
  if (/^(https?|data|blob):/i.test(text)) throw invalidFont(label, 'fonts are not fetched; pass a path or the bytes')
  return guard(label, () => {
    try {
      const path = text.startsWith('file:') ? new URL(text) : text
      const status = files.statSync(path)
      if (!status.isFile()) throw invalidFont(label, 'it is not a file')
      const stamp = [status.dev, status.ino, status.size, status.mtimeMs, status.ctimeMs].join()
      const known = byPath.get(text)
      if (known?.stamp === stamp) return known.file
      const base = (typeof path === 'string' ? path : decodeURIComponent(path.pathname)).split(/[\\/]/).at(-1)
      const file = {
        serial: serial++,
        bytes: files.readFileSync(path),
        name: base?.replace(/(?<=.)\.[^.]*$/, ''),
        label,
      }
      return byPath.set(text, { stamp, file }).file
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (code === 'invalid-font') throw error
      const hint =
        code === 'ENOENT' && !/[./\\]/.test(text)
          ? `; the built-in fonts are 'new-computer-modern' and 'computer-modern'`
          : ''
      throw new Damage((whyUnreadable(error) ?? message) + hint, { cause: error })
    }
  })
}

/** Bytes are copied, since glyphs are read later and the caller may reuse the buffer. */
function openBytes(bytes: Uint8Array, option: string): FontFile {
  const alike = byLength.get(bytes.length) ?? []
  const known = alike.find((file) => sameBytes(file.bytes, bytes))
  if (known) return known
  const file = { serial: serial++, bytes: bytes.slice(), name: undefined, label: `given as bytes in \`${option}\`` }
  byLength.set(bytes.length, [file, ...alike.slice(0, 3)])
  return file
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  typeof Buffer === 'function' ? Buffer.compare(a, b) === 0 : a.every((byte, i) => byte === b[i])
