// Real pages and their references are not ours to ship. These run where a folder `shared` stands beside the repository.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import katex from 'katex'
import { createTypesetter } from 'noad'
import remarkNoadSyntax from 'remark-noad/syntax'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { isUsable, readLines } from '../src/cases.ts'
import { compare } from '../src/compare.ts'
import { profileOfFile } from '../src/profiles.ts'

const SHARED = fileURLToPath(new URL('../../../../shared/', import.meta.url))

function differing(name) {
  const file = `${SHARED}reference/${name}.jsonl`
  const references = readLines(file).filter(isUsable)
  return { all: references, wrong: references.filter((reference) => compare(profileOfFile(file), reference)) }
}

function katexAccepts({ tex, display }) {
  try {
    return Boolean(katex.renderToString(tex, { displayMode: display, strict: false }))
  } catch {
    return false
  }
}

describe.runIf(existsSync(`${SHARED}reference`))('shared references', () => {
  test.each(['cm', 'lm', 'newcm', 'stix2'])('engine-%s matches in every case', (profile) => {
    const { all, wrong } = differing(`engine-${profile}`)
    expect(all.length).toBeGreaterThan(500)
    expect(wrong).toEqual([])
  })

  test.each([
    ['newcm', 0.995],
    ['cm', 0.99],
  ])('pages-%s matches at %d or more', (profile, share) => {
    const { all, wrong } = differing(`pages-${profile}`)
    expect(1 - wrong.length / all.length).toBeGreaterThanOrEqual(share)
  })

  test.runIf(process.env.CORPUS)('every formula of the corpus that KaTeX accepts is set, with no glyph missing', () => {
    const parser = unified().use(remarkParse).use(remarkNoadSyntax)
    const formulas = new Map()
    for (const name of readdirSync(`${SHARED}corpus`, { recursive: true }).filter((name) => name.endsWith('.md'))) {
      visit(
        parser.parse(readFileSync(`${SHARED}corpus/${name}`, 'utf8')),
        ['math', 'inlineMath'],
        ({ type, value }) => {
          formulas.set(type + value, { tex: value, display: type === 'math' })
        },
      )
    }
    const accepted = [...formulas.values()].filter(katexAccepts)
    expect(accepted.length).toBeGreaterThan(5000)
    for (const math of [createTypesetter(), createTypesetter({ font: 'computer-modern' })]) {
      expect(accepted.filter(({ tex, display }) => math.layout(tex, { display }).texts.length > 0)).toEqual([])
    }
  })
})
