import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { listCommands } from '@noad/tex'
import katex from 'katex'
import { createTypesetter } from 'noad'
import { expect, test, vi } from 'vitest'

// KaTeX has no list of what it knows. Every string in its code is a candidate, and its own parser is the judge.
const source = readFileSync(
  createRequire(import.meta.url)
    .resolve('katex')
    .replace(/js$/, 'mjs'),
  'utf8',
)
const candidates = (pattern) => [...new Set(Array.from(source.matchAll(pattern), (match) => match[1]))]

function faultOf(render, tex) {
  try {
    render(tex)
    return ''
  } catch (error) {
    return `${error.code}: ${error.message}`
  }
}

// KaTeX prints for \show and \message.
for (const method of ['log', 'error', 'warn']) vi.spyOn(console, method).mockImplementation(() => {})

const math = createTypesetter()
const byKatex = (tex) => faultOf((text) => katex.renderToString(text, { displayMode: true, strict: false }), tex)
const byNoad = (tex) => faultOf((text) => math.layout(text, { display: true }), tex)
// It has \] only to say that it is mismatched.
const isDefinedInKatex = (name) =>
  [name, `\\text{${name}}`].some(
    (tex) => !/Undefined control sequence|Mismatched \\\]|'\\\]' in math mode/.test(byKatex(tex)),
  )

// Names with an @ are KaTeX's inner workings.
const commands = candidates(/["']\\\\([a-zA-Z]+|[^\\\w@])["']/g)
  .map((name) => `\\${name}`)
  .filter(isDefinedInKatex)

test('every function, symbol and macro of KaTeX is known', () => {
  expect(commands.length).toBeGreaterThan(900)
  expect(commands.filter((name) => byNoad(name).startsWith('undefined-command'))).toEqual([])
})

const REFUSED = ['\\htmlClass', '\\htmlData', '\\htmlId', '\\htmlStyle', '\\includegraphics']

test('only HTML and images are refused', () => {
  expect(commands.filter((name) => byNoad(name).startsWith('unsupported-command')).sort()).toEqual(REFUSED)
})

test('each renders in math and in text, alone and before arguments, wherever it does in KaTeX', () => {
  const uses = commands
    .filter((name) => !REFUSED.includes(name))
    .flatMap((name) => [`a${name}`, `a${name}{b}{c}{d}`, `\\text{a${name}{b}{c}{d}}`])
    .filter((tex) => byKatex(tex) === '')
  // KaTeX lets these pass, though they define a letter or lack the token that they act on. In TeX they are errors too.
  const nonsense = ['a\\expandafter', 'a\\show']
  for (const name of ['\\renewcommand', '\\providecommand'])
    nonsense.push(`a${name}{b}{c}{d}`, `\\text{a${name}{b}{c}{d}}`)
  expect(uses.filter(byNoad).sort()).toEqual(nonsense.sort())
})

test('every character that KaTeX has as a symbol has a glyph', () => {
  const characters = Array.from(
    source.matchAll(/^defineSymbol\(math, \w+, \w+, ("[^"]+"), "[^"]+", true\)/gm),
    (match) => JSON.parse(match[1]),
  )
  expect(characters.length).toBeGreaterThan(300)
  const accepted = characters.filter((character) => byKatex(character) === '')
  expect(accepted.filter((character) => byNoad(character) || math.layout(character).texts.length > 0)).toEqual([])
})

test('every environment of KaTeX is known', () => {
  const environments = candidates(/["']([a-zA-Z]+\*?)["']/g).filter(
    (name) => !byKatex(`\\begin{${name}}`).includes('No such environment'),
  )
  const known = listCommands().flatMap((group) => group.environments)
  expect(environments.length).toBeGreaterThan(30)
  expect(environments.filter((name) => !known.includes(name))).toEqual([])
})
