import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { isUsable, readLines, referenceFiles } from '../src/cases.ts'
import { compare, differenceOf } from '../src/compare.ts'
import { generate } from '../src/generator/index.ts'
import { caseOf } from '../src/generator/tree.ts'
import { profileOfFile } from '../src/profiles.ts'

for (const file of referenceFiles()) {
  const byTopic = new Map()
  for (const reference of readLines(file))
    byTopic.set(reference.topic, [...(byTopic.get(reference.topic) ?? []), reference])

  test.each([...byTopic.keys()])(`${basename(file)}: %s`, (topic) => {
    const differences = byTopic.get(topic).flatMap((reference) => {
      const difference = isUsable(reference) ? compare(profileOfFile(file), reference) : 'not a reference'
      return difference ? `${reference.tex}: ${difference}` : []
    })
    expect(differences).toEqual([])
  })
}

test('the comparison sees a moved glyph, another glyph, a lost rule and a changed box', () => {
  const layout = { width: 1, height: 1, depth: 0, glyphs: [['a', 1, 1, 0, 0]], rules: [[0, 0, 1, 0.04]] }
  const changes = [
    { glyphs: [['a', 1, 1, 0.002, 0]] },
    { glyphs: [['a', 2, 1, 0, 0]] },
    { rules: [] },
    { depth: 0.002 },
  ]
  expect(differenceOf(layout, { ...layout, width: 1.0009 })).toBeUndefined()
  expect(changes.map((change) => differenceOf(layout, { ...layout, ...change }).split(':')[0])).toEqual([
    'glyph',
    'glyph',
    'rule',
    'depth',
  ])
})

test('a seed fixes the generated cases', () => {
  const cases = (seed) => generate(seed, 20, true).map(caseOf)
  expect(cases(7)).toEqual(cases(7))
  expect(cases(7)).not.toEqual(cases(8))
})
