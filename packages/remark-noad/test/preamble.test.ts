import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createFileTypesetter, createTypesetter } from 'noad'
import { VFile } from 'vfile'
import { afterAll, expect, test } from 'vitest'
import { createSite } from '../src/site.ts'

const { raw } = String
const root = mkdtempSync(join(tmpdir(), 'noad-preamble-'))
afterAll(() => rmSync(root, { recursive: true }))

const main = join(root, 'tex', 'main.tex')
const write = (name, content) => writeFileSync(join(root, name), content)
mkdirSync(join(root, 'tex'))
write('tex/main.tex', '\ufeff\\usepackage[big]{own}\r\n\\input{more}\r\n\\input{../out}\\input{link}\r\n')
write(
  'tex/own.sty',
  Buffer.from('% caf\xe9\n\\DeclareOption{big}{\\def\\my@a{X}}\\ProcessOptions\n\\def\\a{\\my@a}\\nope', 'latin1'),
)
write('tex/more.tex', Buffer.from('\ufeff\\def\\b{y}', 'utf16le'))
write('out.tex', raw`\def\b{secret}`)
symlinkSync(join(root, 'out.tex'), join(root, 'tex', 'link.tex'))

function run(typeset, data = {}) {
  const file = new VFile({ value: '', data })
  const [{ text, error }] = typeset(file, [{ tex: raw`\a\b` }]).formulas
  return { text: error?.code ?? text.normalize('NFKC'), reasons: file.messages.map(({ reason }) => reason) }
}

test.each([main, pathToFileURL(main), pathToFileURL(main).href])(
  'a plugin reads %s and the files beside it',
  (preamble) => {
    const typeset = createFileTypesetter({ preamble }, 'test')
    expect(run(typeset)).toEqual({
      text: 'Xy',
      reasons: [
        expect.stringMatching(/line 3, column 14 of .*own\.sty: Unknown statement \\nope/),
        expect.stringMatching(/line 3, column 1 of .*main\.tex: The file \.\.\/out is not read/),
        expect.stringContaining('The file link is not read'),
      ],
    })
    expect(run(typeset).reasons).toEqual([])
  },
)

test('only the options can name a file', () => {
  const typeset = createFileTypesetter({ preamble: [main, { quiet: true }] }, 'test')
  const out = join(root, 'out.tex')
  for (const preamble of [
    out,
    `\\input{${out}}`,
    raw`\let\b\undefined\input{more}`,
    { path: out },
    pathToFileURL(out),
  ]) {
    const { text, reasons } = run(typeset, { matter: { math: { preamble } } })
    expect(reasons[0]).toMatch(/^In the front matter: /)
    expect(text).toBe(String(preamble).includes('undefined') ? 'undefined-command' : 'Xy')
  }
  expect(() => createTypesetter({ preamble: main })).toThrow('would print')
  expect(() => createFileTypesetter({ preamble: 'no/such.tex' }, 'test')).toThrow('no/such.tex, which cannot be read')
})

test('a site finds its preamble from its root, warns once, and follows every file of it', () => {
  const logged = []
  const place = { root, base: '/', cache: join(root, 'cache'), building: true, log: (_, text) => logged.push(text) }
  const start = () => createSite({ preamble: 'tex/main.tex' }, place)
  const { options, stamp } = start()
  expect(run(createFileTypesetter(options, 'test'))).toEqual({ text: 'Xy', reasons: [] })
  expect(logged).toHaveLength(3)
  expect(logged[0]).toMatch(/^tex.own\.sty:3:14: warning: Unknown statement \\nope .*\[ignored-statement\]$/)
  expect(start().stamp.value).toBe(stamp.value)
  write('tex/more.tex', raw`\def\b{z}`)
  expect(start().stamp.value).not.toBe(stamp.value)
})
