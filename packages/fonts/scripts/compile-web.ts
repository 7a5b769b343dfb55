// Makes the web fonts of a built-in set, each face's plan and the set's licence, in dist/web.
// Usage, in a font package: compile-web.ts FOLDER LICENCE_FILE…
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { openList, readerOf, readIntegers } from '../src/compiled/archive.ts'
import { fileNameOf } from '../src/compiled/file-names.ts'
import { readOpenType } from '../src/opentype/file.ts'
import { encodingOf } from '../src/tfm/encoding.ts'
import { readMetrics } from '../src/tfm/metrics.ts'
import { encodeFile } from '../src/web/encode.ts'
import { LICENCE_PREFACE } from '../src/web/licences.ts'
import { openTypeSource } from '../src/web/opentype.ts'
import { digest, toPlan } from '../src/web/plan.ts'
import type { WebSource } from '../src/web/source.ts'
import { tfmSource } from '../src/web/tfm.ts'
import { faceIn } from './faces.ts'
import { NEW_COMPUTER_MODERN_NOTICE } from './notices.ts'

const OUTPUT = 'dist/web'
const [folder, ...licences] = process.argv.slice(2)
const licence = `LICENSE-${basename(process.cwd()).replace('font-', '')}.txt`

function toSource(file: string, bytes: Uint8Array): WebSource {
  const name = faceIn(file)
  if (file.endsWith('.otf')) {
    const source = openTypeSource(readOpenType(bytes), name, name.includes('Math'))
    return { ...source, notice: NEW_COMPUTER_MODERN_NOTICE }
  }
  const sections = openList(readerOf(bytes))
  const outlines = sections.list(1)
  const notice = name.startsWith('rsfs')
    ? `Made from Ralph Smith's Formal Script, in Taco Hoekwater's Type 1 version: ${licence}`
    : `Copyright 1997, 2009 American Mathematical Society. SIL Open Font License 1.1: ${licence}`
  const metrics = readMetrics(sections.bytes(0))
  return tfmSource(name, metrics, encodingOf(metrics, name), (slot) => readIntegers(outlines.bytes(slot)), notice)
}

rmSync(OUTPUT, { recursive: true, force: true })
mkdirSync(OUTPUT, { recursive: true })
for (const file of readdirSync(folder).filter((name) => /\.(otf|bin)$/.test(name))) {
  const name = faceIn(file)
  const bytes = readFileSync(join(folder, file))
  const source = toSource(file, bytes)
  // Published pages name these classes. The default math font's are the shortest.
  const plan = toPlan(source, name.includes('Math') ? '' : `-${digest(3, name)}`, digest(12, bytes))
  writeFileSync(join(OUTPUT, `${fileNameOf(name)}.json`), JSON.stringify(plan))
  for (const sheet of plan.sheets) {
    for (const each of sheet.files) writeFileSync(join(OUTPUT, each.name), encodeFile(source, sheet, each))
  }
}
writeFileSync(
  join(OUTPUT, licence),
  [LICENCE_PREFACE, ...licences.map((file) => readFileSync(file, 'utf8'))].join('\n'),
)
