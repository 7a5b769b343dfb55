// Compiles the Computer Modern faces from the TFM and Type 1 files of the TeX Live on the PATH.
// Usage: compile-tex-live.ts OUTPUT_FOLDER
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileNameOf } from '../src/compiled/file-names.ts'
import { computerModernNames } from '../src/computer-modern.ts'
import { guard } from '../src/errors.ts'
import { encodingOf } from '../src/tfm/encoding.ts'
import { readMetrics } from '../src/tfm/metrics.ts'
import { readOutlines } from '../src/tfm/outlines.ts'
import { writeIntegers, writeItems } from './archive.ts'

function find(file: string): Uint8Array {
  try {
    return readFileSync(execFileSync('kpsewhich', [file], { encoding: 'utf8' }).trim())
  } catch (cause) {
    throw new Error(`kpsewhich did not find ${file}. Install TeX Live with its cm, amsfonts and rsfs packages.`, {
      cause,
    })
  }
}

const output = process.argv[2]
mkdirSync(output, { recursive: true })
for (const name of computerModernNames()) {
  const tfm = find(`${name}.tfm`)
  const type1 = find(`${name}.pfb`)
  const outlines = guard(name, () => {
    const metrics = readMetrics(tfm)
    metrics.validate()
    const outline = readOutlines(type1, metrics, name, encodingOf(metrics, name))
    return Array.from({ length: 128 }, (_, slot) => writeIntegers(outline(slot)))
  })
  writeFileSync(join(output, `${fileNameOf(name)}.bin`), writeItems([tfm, writeItems(outlines)]))
}
