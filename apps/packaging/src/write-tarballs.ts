// Builds every package and packs it into tarballs/.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from './pack.ts'
import { ROOT, run } from './workspace.ts'

const folder = join(ROOT, 'tarballs')
run('pnpm', ['build'], ROOT)
rmSync(folder, { recursive: true, force: true })
const { length } = pack(folder)
console.log(
  `Packed ${length} packages. In your project, install them all at once:\n\n  npm install ${join(folder, '*.tgz')}`,
)
