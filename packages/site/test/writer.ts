// A process that adds shapes to a glyph file one at a time. Given a signal, it sends that to itself when it is about
// to replace the file for the first time.
import fs from 'node:fs'
import { createGlyphFile } from '../src/glyph-file/index.ts'

const { file, shapes, signal } = JSON.parse(process.argv[2])
const { renameSync } = fs
if (signal) {
  fs.renameSync = (from, to) => {
    if (String(from).includes('.lock')) {
      fs.renameSync = renameSync
      fs.writeSync(1, 'holding')
      process.kill(process.pid, signal)
    }
    renameSync(from, to)
  }
}
const add = createGlyphFile(file)
for (const shape of shapes) add([shape])
