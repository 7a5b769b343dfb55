// The guard. It reads the build, so run `pnpm build` after an edit. See docs/compatibility.md.
import { rmSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { lostFacts } from '../src/facts.ts'
import { glyphFileFaults } from '../src/glyph-file.ts'
import { install, ROOT } from '../src/product.ts'
import { readReleases } from '../src/releases.ts'
import { observe } from '../src/surface.ts'
import { typeFaults } from '../src/types/modules.ts'

const product = install(ROOT)
afterAll(() => rmSync(product.folder, { recursive: true }))

const observed = {}

describe.each(readReleases())('nothing is lost of $version', ({ surface, declarations, glyphFiles }) => {
  test.each(Object.keys(surface))('%s', async (kind) => {
    observed[kind] ??= await observe(product, kind)
    expect(lostFacts(surface[kind], observed[kind])).toEqual([])
  })

  test('types', () => {
    expect(typeFaults(product, declarations)).toEqual([])
  })

  test.each(Object.keys(glyphFiles))('%s is extended, and keeps every line', async (name) => {
    expect(await glyphFileFaults(product, glyphFiles[name])).toEqual([])
  })
})
