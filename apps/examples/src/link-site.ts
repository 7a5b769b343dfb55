// Makes an example runnable where it stands: pnpm --filter @noad/examples link-site astro-7
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack } from '@noad/packaging/pack'
import { ROOT } from '@noad/packaging/workspace'
import { install } from './install.ts'
import { MARKDOWN_IT_EXAMPLES } from './markdown-it.ts'
import { EXAMPLES } from './sites.ts'

const all = [...EXAMPLES, ...MARKDOWN_IT_EXAMPLES]
const example = all.find(({ name }) => name === process.argv[2])
if (!example) throw new Error(`Name one of: ${all.map(({ name }) => name).join(', ')}`)
const tarballs = mkdtempSync(join(tmpdir(), 'noad-tarballs-'))
try {
  install(join(ROOT, 'apps/examples', example.folder), example, pack(tarballs))
} finally {
  rmSync(tarballs, { recursive: true })
}
console.log(`Now run npm run dev in apps/examples/${example.folder}`)
