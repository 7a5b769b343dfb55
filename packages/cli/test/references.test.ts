import { rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createSession } from '../src/watch/session.ts'
import { files, noad, read, workInEmptyFolders } from './helpers.ts'

workInEmptyFolders()

const equation = (label) => `\\begin{equation}x \\label{${label}}\\end{equation}\n\n`
const links = (path) =>
  Array.from(
    read(path).matchAll(/class="noad-ref"(?: href="([^"]*)")?>([^<]*)/g),
    ([, href, text]) => `${href} ${text}`,
  )

test('a reference leads to another page of the run, in any folder and encoding', async () => {
  files({
    'in/a/first.md': `\\eqref{eq-far} @eq-far \\eqref{own}\n\n${equation('own')}`,
    'in/b c/später.md': Buffer.from(
      `\ufeff---\r\nnumberPrefix: 3\r\n---\r\n${equation('own')}${equation('eq-far')}`,
      'utf16le',
    ),
  })
  expect(await noad('in -o out --quiet')).toMatchObject({ status: 0, err: '' })
  const far = '../b%20c/sp%C3%A4ter.html#eq-far'
  expect(links('out/a/first.html')).toEqual([`${far} (3.2)`, `${far} Equation 3.2`, '#eq-own (1)'])
})

test('a label of two other pages gives a warning', async () => {
  files({ 'in/a.md': 'See \\eqref{e}.', 'in/c.md': equation('e'), 'in/b.md': equation('e') })
  const { status, err } = await noad('in -o out')
  expect([status, links('out/a.html')]).toEqual([0, ['b.html#eq-e (1)']])
  expect(err).toContain('in/a.md:1:5: warning: The label "e" is on several pages (in/b.md, in/c.md)')
})

test('in place, a page finds the labels of one that was typeset before it', async () => {
  files({ 'site/a.html': `<p>${equation('e')}`, 'site/b.html': '<p>\\cref{e}' })
  expect((await noad('site --in-place')).status).toBe(0)
  expect(links('site/b.html')).toEqual(['a.html#eq-e eq. (1)'])
})

test('watching makes a page again when the equation that it refers to changes, comes or goes', async () => {
  files({ 'in/a.md': '\\eqref{e}', 'in/other.md': 'Words' })
  const silent = { write() {} }
  const { update } = createSession({ output: 'out' }, ['in'], { stdout: silent, stderr: silent })
  const after = async (change) => {
    change()
    await update()
    return links('out/a.html')
  }
  expect(await after(() => {})).toEqual(['undefined (??)'])
  rmSync('out/other.html')
  expect(await after(() => files({ 'in/b.md': equation('e') }))).toEqual(['b.html#eq-e (1)'])
  expect(await after(() => files({ 'in/b.md': equation('d') + equation('e') }))).toEqual(['b.html#eq-e (2)'])
  expect(await after(() => rmSync('in/b.md'))).toEqual(['undefined (??)'])
  expect(() => read('out/other.html')).toThrow('ENOENT')
})
