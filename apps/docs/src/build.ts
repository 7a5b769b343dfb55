// Writes the site into dist/. The font packages must be built.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { APP, ROOT } from './paths.ts'
import { buildSite } from './site/index.ts'

const output = join(APP, 'dist')
rmSync(output, { recursive: true, force: true })
const faults = buildSite(ROOT, output)
console.log([...faults, `The site is in ${output}`].join('\n'))
process.exitCode = faults.length > 0 ? 1 : 0
