// Builds every package and packs it into tarballs/. The font sets go where `tarballs/*.tgz` does not find them.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from './pack.ts'
import { listFontSets, ROOT, run } from './workspace.ts'

const folder = join(ROOT, 'tarballs')
run('pnpm', ['build'], ROOT)
rmSync(folder, { recursive: true, force: true })
const { length } = pack(folder)
pack(join(folder, 'fonts'), listFontSets())
console.log(
  `Packed ${length} packages. In your project, install them all at once:\n\n  npm install ${join(folder, '*.tgz')}`,
)
console.log(`\nThe optional typefaces are in ${join(folder, 'fonts')}.`)
