// An HTML file as text, and the way back to its bytes, which are kept wherever the text is.
import { isAscii, isUtf8 } from 'node:buffer'
import { wideEncoding } from '../read.ts'

/** Replaces the text between two offsets. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly html: string
}

export interface HtmlSource {
  /** Without a byte-order mark, and with the line endings of the file. */
  readonly text: string
  /** Whether nothing says what its bytes beyond ASCII mean. */
  readonly unknown: boolean
  /** The edits must be in order, and must not overlap. */
  splice(edits: readonly Edit[]): Buffer
}

/** The encoding that a `<meta>` or an XML declaration names. */
function declaredIn(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 8192).replace(/<!--.*?(?:-->|$)/gs, '')
  const [, label] = /<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)/i.exec(head) ?? []
  try {
    // What could be read as ASCII is not UTF-16, whatever it says.
    return label && new TextDecoder(label).encoding.replace(/^utf-16.*/, 'utf-8')
  } catch {
    return undefined
  }
}

const toReferences = (html: string): string =>
  html.replace(/\P{ASCII}/gu, (character) => `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`)

/** `legacy` is the encoding of a file that is not Unicode and names none. */
export function decodeHtml(file: Buffer, name: string, legacy: string | undefined): HtmlSource {
  const wide = wideEncoding(file, name)
  const mark = /^(?:efbbbf|fffe|feff)/.exec(file.toString('hex', 0, 3))?.[0].length ?? 0
  const bytes = file.subarray(mark / 2)
  const declared = mark > 0 ? 'utf-8' : declaredIn(bytes)
  const source = (text: string, byteAt: ByteFinder, encode: (html: string) => Buffer, unknown = false): HtmlSource => ({
    text,
    unknown,
    splice(edits) {
      const parts = [file.subarray(0, mark / 2)]
      let kept = 0
      for (const { start, end, html } of edits) {
        parts.push(bytes.subarray(kept, byteAt(start)), encode(html))
        kept = byteAt(end)
      }
      return Buffer.concat([...parts, bytes.subarray(kept)])
    },
  })
  // Character references mean the same in every encoding.
  const inAscii = (html: string): Buffer => Buffer.from(toReferences(html))

  if (wide) {
    const ordered = (units: Buffer): Buffer => (wide === 'utf-16be' ? units.swap16() : units)
    const text = ordered(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString('utf16le')
    return source(
      text,
      (offset) => 2 * offset,
      (html) => ordered(Buffer.from(html, 'utf16le')),
    )
  }
  if (isUtf8(bytes) && declared !== 'iso-2022-jp') {
    const text = bytes.toString('utf8')
    const certain = declared ? declared === 'utf-8' : !isAscii(bytes)
    return source(text, inUtf8(text), certain ? (html) => Buffer.from(html) : inAscii)
  }
  const encoding = declared === 'utf-8' && mark === 0 ? (legacy ?? declared) : (declared ?? legacy)
  const { text, byteAt } = decodeStepwise(bytes, encoding ?? 'windows-1252')
  return source(text, byteAt, inAscii, encoding === undefined || encoding === 'utf-8')
}

type ByteFinder = (offset: number) => number

function inUtf8(text: string): ByteFinder {
  let [offset, byte] = [0, 0]
  return (next) => {
    if (next < offset) [offset, byte] = [0, 0]
    byte += Buffer.byteLength(text.slice(offset, next))
    offset = next
    return byte
  }
}

/** Notes the byte that completes each character, which serves every encoding that has ASCII in single bytes. */
function decodeStepwise(bytes: Buffer, encoding: string): { text: string; byteAt: ByteFinder } {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true })
  const lasts: number[] = []
  let text = ''
  for (let at = 0; at < bytes.length; at++) {
    const piece = decoder.decode(bytes.subarray(at, at + 1), { stream: true })
    text += piece
    // More than one come at once when those before the last were broken.
    for (let left = piece.length; left > 0; left--) lasts.push(left > 1 ? at - 1 : at)
  }
  return { text, byteAt: (offset) => (text.charCodeAt(offset) < 128 ? lasts[offset] : (lasts[offset - 1] ?? -1) + 1) }
}
