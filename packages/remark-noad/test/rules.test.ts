// The examples of docs/syntax.md.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { marked, unmarked } from './helpers.ts'

const manual = readFileSync(new URL('../../../docs/syntax.md', import.meta.url), 'utf8')
const sections = manual.split(/^#+ /m).flatMap((section) => {
  const lines = Array.from(section.matchAll(/^(`{3,})example\n(.*?)\n\1$/gms), (match) => match[2].split('\n')).flat()
  return lines.length > 0 ? [[section.split('\n')[0], lines]] : []
})

describe.each(sections)('%s', (_, lines) => {
  test.each(lines)('%s', (example) => {
    for (const ending of ['\n', '\r\n']) expect(marked(unmarked(example, ending))).toBe(example)
  })
})
