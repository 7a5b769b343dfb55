import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { MathError } from '@noad/core'

export const PT = 65536
export const ROMAN = { family: 'roman', bold: false, shape: 'upright' } as const

export const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
export const bytesOf = (file) => new Uint8Array(readFileSync(file))
export const STIX = path('../../../apps/conformance/fonts/STIXTwoMath-Regular.otf')
export const LATIN_MODERN = path('../../../apps/conformance/fonts/latinmodern-math.otf')
export const source = (name) => path(`../../font-new-computer-modern/sources/${name}.otf`)
export const CMR10 = { tfm: path('fixtures/cmr10.tfm'), outlines: path('fixtures/cmr10.pfb') }

/** The MathError that a call throws, if it throws. Any other error escapes. */
export function failure(call) {
  try {
    call()
  } catch (error) {
    if (error instanceof MathError) return error
    throw error
  }
}

/** Where a table stands in an OTF file, and where its entry in the directory does. */
export function findTable(bytes, tag) {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const entry = file.indexOf(tag, 12, 'latin1')
  return { file, entry, at: file.readUInt32BE(entry + 8), length: file.readUInt32BE(entry + 12) }
}

/** A TFM file of characters 0 to 3, all alike, with a lig/kern program. `starts` gives each character's first step. */
export function buildTfm(program, starts, kerns = []) {
  const word = (value) => [value >> 24, value >> 16, value >> 8, value]
  const arrays = [
    [word(0), word(10 << 20)],
    [0, 1, 2, 3].map((slot) => (starts[slot] === undefined ? [1, 0, 0, 0] : [1, 0, 1, starts[slot]])),
    [word(0), word(1 << 19)],
    [word(0)],
    [word(0)],
    [word(0)],
    program,
    kerns.map(word),
  ]
  const lengths = [6 + arrays.flat().length, 2, 0, 3, 2, 1, 1, 1, program.length, kerns.length, 0, 0]
  return Uint8Array.from([...lengths.flatMap((length) => [length >> 8, length]), ...arrays.flat(2)])
}

function encrypt(bytes, key) {
  let state = key
  return Buffer.from(
    [0, 0, 0, 0, ...bytes].map((byte) => {
      const cipher = (byte ^ (state >> 8)) & 255
      state = ((cipher + state) * 52845 + 22719) % 65536
      return cipher
    }),
  )
}

/** A PFA file in the standard encoding, from charstrings by name and a list of subroutines. */
export function buildType1(glyphs, subroutines = []) {
  const entry = (head, code) => `${head} ${code.length + 4} RD ${encrypt(code, 4330).toString('latin1')} ND\n`
  const secret = [
    ...subroutines.map((code, i) => entry(`dup ${i}`, code)),
    ...Object.entries(glyphs).map(([name, code]) => entry(`/${name}`, code)),
    'mark currentfile closefile\n',
  ].join('')
  const cipher = encrypt(Buffer.from(secret, 'latin1'), 55665).toString('hex')
  return Buffer.from(
    `%!PS-AdobeFont-1.0\n/FontMatrix [0.001 0 0 0.001 0 0] def /Encoding StandardEncoding def\ncurrentfile eexec\n${cipher}`,
  )
}
