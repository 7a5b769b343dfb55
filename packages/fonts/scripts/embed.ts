// Writes a folder's compiled faces into dist/index.js, deflated and in base64, for browsers and bundlers.
// Usage, in a font package: embed.ts FOLDER
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import { faceIn } from './faces.ts'

const folder = process.argv[2]
const faces = readdirSync(folder)
  .filter((file) => file.endsWith('.bin'))
  .sort()
  .map((file) => [faceIn(file), deflateRawSync(readFileSync(join(folder, file))).toString('base64')])
mkdirSync('dist', { recursive: true })
writeFileSync('dist/index.js', `export const faces = ${JSON.stringify(Object.fromEntries(faces), null, 2)}\n`)
