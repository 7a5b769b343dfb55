// Records a built checkout, this one unless another is named, as the release of its version.
import { rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { readManifest } from './entries.ts'
import { failures } from './facts.ts'
import { writeGlyphFile } from './glyph-file.ts'
import { install, ROOT } from './product.ts'
import { readReleases, writeRelease } from './releases.ts'
import { observe, PROBES } from './surface.ts'
import { freeze } from './types/declarations.ts'
import { unprobed } from './unprobed.ts'

// pnpm runs a script in its package's folder, and says where the command was typed.
const checkout = process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : ROOT
const { version } = readManifest(checkout)
if (readReleases().some((release) => release.version === version))
  throw new Error(`${version} is recorded already, and a record never changes. Raise the version first`)

const product = install(checkout)
try {
  const surface: Record<string, string[]> = {}
  for (const kind of Object.keys(PROBES)) surface[kind] = await observe(product, kind)
  const failed = failures(Object.values(surface).flat())
  if (failed.length > 0) throw new Error(failed.join('\n'))
  const missed = await unprobed(product, surface)
  if (missed.length > 0) throw new Error(`Add a sample to src/probes for each of: ${missed.join(', ')}`)
  const glyphFiles = { 'glyphs.svg.txt': await writeGlyphFile(product) }
  writeRelease({ version, surface, declarations: freeze(product.folder), glyphFiles })
  console.log(`Recorded ${version}: ${Object.values(surface).flat().length} facts, the declarations and a glyph file`)
} finally {
  rmSync(product.folder, { recursive: true })
}
