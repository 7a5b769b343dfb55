import { Damage } from '../errors.ts'
import { standardEncoding } from './names.ts'

/** What drawing needs of a Type 1 font. Charstrings are decrypted. */
export interface Type1Program {
  /** From glyph space to ems. */
  readonly matrix: readonly number[]
  readonly encoding: readonly (string | undefined)[]
  readonly charstrings: ReadonlyMap<string, Uint8Array>
  readonly subroutines: ReadonlyMap<number, Uint8Array>
}

const SEGMENT_MARK = 0x80
const LAST_SEGMENT = 3
const EEXEC_KEY = 55665
const CHARSTRING_KEY = 4330

/** One character for each byte. TextDecoder's latin1 is Windows-1252, which would change some. */
function asText(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096))
  return text
}

function decrypt(cipher: string, key: number, padding: number): Uint8Array {
  const plain = new Uint8Array(cipher.length)
  for (let at = 0, state = key; at < cipher.length; at++) {
    const byte = cipher.charCodeAt(at)
    plain[at] = byte ^ (state >> 8)
    state = (Math.imul(byte + state, 52845) + 22719) & 0xffff
  }
  return plain.subarray(padding)
}

/** A PFB file is the program cut into segments, each with a mark, a kind and a length. */
function joinSegments(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length && bytes[at + 1] !== LAST_SEGMENT; ) {
    const end = at + 6 + bytes[at + 2] + bytes[at + 3] * 2 ** 8 + bytes[at + 4] * 2 ** 16 + bytes[at + 5] * 2 ** 24
    if (bytes[at] !== SEGMENT_MARK) throw new Damage(`it has no PFB segment at byte ${at}`)
    if (!(end <= bytes.length)) throw new Damage(`it is truncated in the PFB segment at byte ${at}`)
    text += asText(bytes.subarray(at + 6, end))
    at = end
  }
  return text
}

/** Reads a PFB or PFA file by the layout that the Type 1 format prescribes. No PostScript is run. */
export function readType1(bytes: Uint8Array): Type1Program {
  const text = bytes[0] === SEGMENT_MARK ? joinSegments(bytes) : asText(bytes)
  if (!text.startsWith('%!')) throw new Damage('it is neither a Type 1 nor an OpenType font')
  const eexec = /currentfile[ \t\r\n]{1,9}eexec[ \t\r\n]+/.exec(text)
  if (!eexec) throw new Damage('it has no eexec section')
  const clear = text.slice(0, eexec.index)
  let cipher = text.slice(eexec.index + eexec[0].length)
  if (/^[\da-f]{4}/i.test(cipher)) {
    cipher = cipher.replace(/[^\da-f]/gi, '').replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)))
  }
  const secret = asText(decrypt(cipher, EEXEC_KEY, 4))
  if (!secret.includes('closefile')) throw new Damage('its eexec section is truncated or damaged')
  const padding = Number(/\/lenIV\s{1,9}(-?\d{1,2})/.exec(secret)?.[1] ?? 4)

  const charstrings = new Map<string, Uint8Array>()
  const subroutines = new Map<number, Uint8Array>()
  const entry = /(?:dup\s{1,9}(\d{1,6})|\/([^\s/]{1,127}))\s{1,9}(\d{1,5})\s{1,9}(?:RD|-\|) /g
  for (let match = entry.exec(secret); match; match = entry.exec(secret)) {
    const data = secret.slice(entry.lastIndex, entry.lastIndex + Number(match[3]))
    const code =
      padding < 0 ? Uint8Array.from(data, (byte) => byte.charCodeAt(0)) : decrypt(data, CHARSTRING_KEY, padding)
    entry.lastIndex += data.length
    // A hybrid font has a second set for low resolutions; the first is the true one.
    if (match[1] === undefined && !charstrings.has(match[2])) charstrings.set(match[2], code)
    if (match[1] !== undefined && !subroutines.has(Number(match[1]))) subroutines.set(Number(match[1]), code)
  }
  if (charstrings.size === 0) throw new Damage('it has no glyphs')

  const matrix = /\/FontMatrix\s{0,9}\[([^\]]{1,200})\]/.exec(clear)?.[1].trim().split(/\s+/).map(Number)
  if (matrix?.length !== 6 || !matrix.every(Number.isFinite)) throw new Damage('it has no valid FontMatrix')
  return { matrix, encoding: readEncoding(clear), charstrings, subroutines }
}

function readEncoding(clear: string): (string | undefined)[] {
  if (/\/Encoding\s+StandardEncoding/.test(clear)) return standardEncoding()
  const names: (string | undefined)[] = []
  for (const [, octal, digits, name] of clear.matchAll(/dup\s{1,9}(8#)?(\d{1,3})\s{0,9}\/([^\s/]{1,127})\s{1,9}put/g)) {
    names[Number.parseInt(digits, octal ? 8 : 10)] = name
  }
  return names
}
