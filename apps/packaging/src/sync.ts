// Copies the packages' dependencies into the root's manifest. Run `pnpm install` afterwards.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { listPackages, outsideDependencies, ROOT, readManifest } from './workspace.ts'

const manifest = { ...readManifest(ROOT), dependencies: outsideDependencies(listPackages()) }
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
