import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { causeOf, FileError } from './failure.ts'
import type { Terminal } from './terminal.ts'

export const STDIN = '-'

export const nameOf = (path: string): string => (path === STDIN ? '<stdin>' : path)

/** The text of a file or of standard input, with `\n` line endings. `encoding` is for bytes that are not Unicode. */
export async function readText(path: string, encoding: string | undefined, terminal: Terminal): Promise<string> {
  return toText(await readBytes(path, terminal), path, encoding)
}

export function toText(bytes: Buffer, path: string, encoding: string | undefined): string {
  return decode(bytes, nameOf(path), encoding)
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
}

export async function readBytes(path: string, { stdin }: Terminal): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  try {
    if (path === STDIN) for await (const chunk of stdin) chunks.push(chunk)
    else chunks.push(readFileSync(path))
  } catch (error) {
    throw new FileError(nameOf(path), `Cannot read it: ${causeOf(error)}`)
  }
  return Buffer.concat(chunks)
}

/** Which UTF-16 a file is in, if any. It throws for UTF-32. */
export function wideEncoding(bytes: Buffer, name: string): string | undefined {
  const head = bytes.toString('hex', 0, 4)
  if (head === 'fffe0000' || head === '0000feff') throw new FileError(name, 'The file is UTF-32. Save it as UTF-8')
  return head.startsWith('fffe') ? 'utf-16le' : head.startsWith('feff') ? 'utf-16be' : unmarkedUtf16(bytes)
}

function decode(bytes: Buffer, name: string, legacy: string | undefined): string {
  const wide = wideEncoding(bytes, name)
  if (!wide && bytes.includes(0)) throw new FileError(name, 'The file is not text: it holds NUL bytes')
  if (!wide && isUtf8(bytes)) return bytes.toString('utf8')

  const encoding = wide ?? legacy
  if (!encoding) throw notUtf8(bytes, name)
  try {
    // Decoding as a stream avoids a shortcut that some versions of Node take, which reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true })
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw new FileError(name, `The file is not valid ${encoding}: it is cut short, or in another encoding`)
  }
}

/** Markdown and TeX are full of ASCII, whose other byte in UTF-16 is zero, always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0]
  const size = Math.min(bytes.length, 4096)
  for (let index = 0; index < size; index++) if (bytes[index] === 0) zeros[index % 2]++
  if (Math.max(...zeros) * 20 <= size || Math.min(...zeros) * 4 > Math.max(...zeros)) return
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

/** Nothing in a file says which code page it is in, so point at the first byte that depends on it. */
export function notUtf8(bytes: Buffer, name: string): FileError {
  const again = Buffer.from(bytes.toString('utf8'))
  let at = 0
  while (at < bytes.length && bytes[at] === again[at]) at++
  const lines = bytes.toString('utf8', 0, at).split(/\r\n?|\n/)
  const byte = bytes[Math.min(at, bytes.length - 1)].toString(16).toUpperCase()
  return new FileError(
    `${name}:${lines.length}:${lines[lines.length - 1].length + 1}`,
    `The file is not UTF-8 (byte 0x${byte}). Save it as UTF-8, or name its encoding, such as --encoding windows-1252`,
  )
}
