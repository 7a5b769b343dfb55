// What a result keeps alive.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { AtomClass, atom, MathError, mathChar } from '@noad/core'
import { VFile } from 'vfile'
import { expect, test, vi } from 'vitest'
import { createFileTypesetter, createTypesetter } from '../src/index.ts'
import { errorOf, thrown } from './support.ts'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')
const { raw } = String

let watched = []

/** `\watch` notes the parser that runs it, and an atom that it adds. `\wrap` fails with another error as its cause. */
const commands = {
  watch(parser) {
    const noad = atom(AtomClass.ord, mathChar(0, 0x78), 0, undefined)
    watched.push(new WeakRef(parser), new WeakRef(noad))
    parser.append(noad)
  },
  wrap() {
    throw new MathError('invalid-argument', 'Wrapped', 0, { cause: new Error('Inner') })
  },
}
const options = { extensions: [{ name: 'watch', commands }] }
const math = createTypesetter(options)

const TOO_TALL = raw`\left(\vrule height16000pt\right)`
const PREAMBLE = raw`\setbox0\hbox{$\watch x^a^b$}`

function onPage(tex, code) {
  const page = math.createPage()
  const { formulas } = page.render([{ tex }])
  expect((formulas[0].error ?? formulas[0].warnings[0])?.code).toBe(code)
  return [page, formulas]
}

function inFile(tex, matter) {
  const file = new VFile({ value: tex, data: { matter } })
  createFileTypesetter(options, 'test')(file, [{ tex }])
  expect(file.messages).toHaveLength(1)
  return file
}

const CASES = {
  'a thrown error': () => errorOf(raw`\watch\nope`, math),
  'an error with a cause': () => errorOf(raw`\watch\wrap`, math),
  'a formula that runs away': () => onPage(raw`\watch\def\a{\a}\a`, 'limit-exceeded'),
  'a formula that fails in layout': () => onPage(raw`\watch${TOO_TALL}`, 'limit-exceeded'),
  'a formula that fails after waiting for a label': () => onPage(raw`\watch\ref{a}${TOO_TALL}`, 'limit-exceeded'),
  'a formula with a warning': () => onPage(raw`\watch\ref{a}`, 'unknown-label'),
  'a formula that is set': () => onPage(raw`\watch+1`, undefined),
  'an error in a preamble': () => thrown(() => createTypesetter({ ...options, preamble: PREAMBLE })),
  'a message': () => inFile(raw`\watch\nope`),
  'a message about the front matter': () => inFile('x', { preamble: PREAMBLE }),
}

// All at once, since collecting garbage takes long.
test('no result keeps its parser or its noads', async () => {
  const runs = Object.entries(CASES).map(([name, make]) => {
    watched = []
    return { name, result: make(), references: watched }
  })
  expect(runs.map(({ references }) => references.length)).toEqual(runs.map(() => 2))
  // The compiler may hold an object while it works on a function that has seen it.
  await vi.waitFor(
    () => {
      collectGarbage()
      const keeping = runs.filter(({ references }) => references.some((reference) => reference.deref()))
      expect(keeping.map(({ name }) => name)).toEqual([])
    },
    { timeout: 20_000 },
  )
})

test('a message quotes only the ends of a huge name', () => {
  const { message } = errorOf(raw`\begin{${'x'.repeat(5000)}}`)
  expect(message).toMatch(/^Undefined environment x{100,200}…x{200}$/)
})

test('an error still has its stack trace', () => {
  expect(errorOf(raw`\nope`).stack).toMatch(/Undefined command \\nope[\s\S]*\n +at /)
})
