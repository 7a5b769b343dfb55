import { describe, expect, test } from 'vitest'
import { listCommands } from '../src/index.ts'
import { groupsOf } from '../src/latex/groups.ts'
import { createLibrary } from '../src/latex/library.ts'
import { PACKAGES } from '../src/latex/registry.ts'
import { commandsIn, environmentsIn } from '../src/latex/sets.ts'
import { TOPICS } from '../src/latex/topics.ts'
import { classic, errorOf, math, typesetterWith } from './support.ts'

const { raw } = String

const namesOf = (sets) => [...sets.flatMap(commandsIn), ...sets.flatMap(environmentsIn).map((name) => `{${name}}`)]
const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index)
const standard = PACKAGES.filter(({ optIn }) => !optIn)

describe('a package that joins the registry', () => {
  const set = { macros: { furlong: 'x', div: 'y' }, environments: { paddock() {} } }
  const added = { name: 'farm', sets: () => [set], classic: { macros: { furlong: 'xx' } } }
  const library = createLibrary([...PACKAGES, added], false, [])

  test('is looked up, after those before it', () => {
    expect(library.meaning('\\furlong').body).toHaveLength(1)
    expect(library.environment('paddock')).toBe(set.environments.paddock)
    expect(library.meaning('\\div').type).toBe('command')
  })

  test('has its classic forms with TFM fonts', () => {
    expect(createLibrary([...PACKAGES, added], true, []).meaning('\\furlong').body).toHaveLength(2)
  })

  test('is known by its name, and has nothing left to define', () => {
    expect([library.definitionsOf('farm'), library.definitionsOf('barn')]).toEqual([new Map(), undefined])
  })

  test('is listed and suggested last', () => {
    const group = { name: 'farm', commands: ['furlong'], environments: ['paddock'] }
    expect(groupsOf([...standard, added], TOPICS).at(-1)).toEqual(group)
    expect([library.commandNames().at(-1), library.environmentNames().at(-1)]).toEqual(['furlong', 'paddock'])
  })

  test('waits to be asked for if it is opt-in, and then hides standard commands', () => {
    const packages = [...PACKAGES, { ...added, optIn: true }]
    const without = createLibrary(packages, false, [])
    expect(without.meaning('\\furlong')).toBeUndefined()
    expect([...without.definitionsOf('farm').keys()]).toEqual(['\\furlong', '\\div'])
    const asked = createLibrary(packages, false, ['farm'])
    expect([asked.meaning('\\div').type, asked.definitionsOf('farm').size]).toEqual(['macro', 0])
  })
})

test("no package hides another's command, but for those of unicode-math", () => {
  const others = standard.filter(({ name }) => name !== 'unicode-math')
  expect(repeated(others.flatMap((one) => namesOf(one.sets())))).toEqual([])
  expect(repeated(namesOf(standard.flatMap((one) => one.classic ?? [])))).toEqual([])
})

test('the topics hold only names that a package defines, and each once', () => {
  const defined = new Set(standard.flatMap((one) => namesOf(one.sets())))
  const listed = Object.values(TOPICS).flatMap((names) => names.match(/\S+/g) ?? [])
  expect([listed.filter((name) => !defined.has(name)), repeated(listed)]).toEqual([[], []])
})

test('listCommands gives a name once, apart from physics, which comes last', () => {
  const groups = listCommands()
  expect(groups.at(-1)).toMatchObject({ name: 'physics', commands: expect.arrayContaining(['div', 'pdv']) })
  expect(repeated(groups.slice(0, -1).flatMap(({ symbols, commands }) => [...symbols, ...commands]))).toEqual([])
  expect(groups[0]).toMatchObject({ name: 'fractions and roots', commands: expect.arrayContaining(['frac', 'sfrac']) })
})

test.each([
  [raw`\xfrac`, raw`\frac`],
  [raw`\Zfrac`, raw`\frac`],
  [raw`\dddots`, raw`\dddot`],
])('of equally close names, %s suggests %s', (typed, meant) => {
  expect(errorOf(typed).message).toContain(`did you mean ${meant}?`)
})

test('\\usepackage takes packages, their other names and the names of groups', () => {
  const names = 'amsmath, amsbsy, AMSsymbols, base, color, url, bbox, [tex]/mhchem, unicode-math, textcomp, array'
  for (const typesetter of [math, classic]) {
    expect(typesetter.layout(`\\usepackage[a]{${names}}x`)).toEqual(typesetter.layout('x'))
  }
  expect(errorOf(raw`\usepackage{amsmath,katex}`).message).toContain('no package "katex"')
})

test('loading physics again leaves what an extension has put before it', () => {
  const typesetter = typesetterWith({ extensions: ['physics', { name: 'mine', macros: { dd: 'x' } }] })
  expect(typesetter.layout(raw`\require{physics}\dd`)).toEqual(math.layout('x'))
})
