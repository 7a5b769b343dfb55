// What a built site holds beside its pages.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import type { Example } from './sites.ts'

export function checkOutput(output: string, { name, feeds = [] }: Example): void {
  for (const path of feeds) {
    const feed = readFileSync(join(output, path), 'utf8')
    assert.match(feed, /(?:<|&lt;)math xmlns/, path)
    assert.doesNotMatch(feed, /(?:<|&lt;)(?:svg|annotation|style)\b|noad-glyphs|noad\.css/, path)
  }
  if (name !== 'starlight') return

  const folder = join(output, 'pagefind/fragment')
  const index = readdirSync(folder).map((file) => String(gunzipSync(readFileSync(join(folder, file)))))
  const pages = index.map((fragment): string => JSON.parse(fragment.slice(fragment.indexOf('{'))).content)
  const sample = pages.find((text) => text.includes('Quarto calls that')) ?? assert.fail('The sample is not indexed')
  assert.match(sample, /When a < b\b/)
  assert.doesNotMatch(sample, /\\[a-z]{2}|noad-/)
}
