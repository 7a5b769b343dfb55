// Whatever state the font cache is in, it changes no answer.
import * as fs from 'node:fs'
import Module from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { cacheFolder, prune } from '../src/compiled/cache-folder.ts'
import { openJournal } from '../src/compiled/journal.ts'
import { openUserFace } from '../src/compiled/user-face.ts'
import { readOpenType } from '../src/opentype/file.ts'
import { bytesOf, findTable, LATIN_MODERN, path, source } from './support.ts'

const MATH = bytesOf(LATIN_MODERN)
const TEXT = bytesOf(source('NewCMSans10-Bold'))
const PACKED = bytesOf(path('../node_modules/@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff'))
const nodeFs = process.getBuiltinModule('node:fs')
let root: string
let folder: string

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'noad-cache-'))
  folder = join(root, 'noad-font-cache')
  vi.stubEnv('NOAD_FONT_CACHE', root)
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  fs.rmSync(root, { recursive: true })
})

const refuse = (object, method, code) =>
  vi.spyOn(object, method).mockImplementation(() => {
    throw Object.assign(new Error('refused'), { code })
  })
const withoutFontkit = () => refuse(Module, '_load', 'MODULE_NOT_FOUND')
const onlyFile = () => join(folder, fs.readdirSync(folder)[0])

function glyphsOf(data, text) {
  const ids = Array.from(text, (character) => data.glyphId(character.codePointAt(0)))
  return ids.map((id) => id && [id, data.glyph(id), data.outline(id)])
}

function answersOf(data) {
  const { rules, info, glyphId } = data
  const kerns = rules.findLookups('GPOS', 'latn', ['kern']).map((one) => rules.pairKern(one, glyphId(65), glyphId(86)))
  const ligatures = rules.findLookups('GSUB', 'latn', ['liga']).map((one) => rules.ligatureRules(one, glyphId(102)))
  return { info, kerns, ligatures, glyphs: glyphsOf(data, 'A(𝑥∫字'), run: data.shapeRun('AVfi', false, false) }
}

const cached = (bytes) => answersOf(openUserFace(bytes).data)
const EXPECTED = answersOf(readOpenType(TEXT))

test.each([
  ['a math font', MATH],
  ['a text face', TEXT],
  ['a packed font', PACKED],
])('%s is read a second time without fontkit', (_, bytes) => {
  const expected = answersOf(readOpenType(bytes))
  expect(cached(bytes)).toEqual(expected)
  withoutFontkit()
  expect(cached(bytes.slice())).toEqual(expected)
})

test('those answers hold kerns and ligatures', () => {
  expect(Math.min(...EXPECTED.kerns)).toBeLessThan(0)
  expect(EXPECTED.run).toHaveLength(3)
})

test('a later run that needs a new glyph reads the usual ones too', () => {
  const expected = glyphsOf(readOpenType(TEXT), 'Quiz 7')
  cached(TEXT)
  glyphsOf(openUserFace(TEXT).data, 'b')
  withoutFontkit()
  expect(glyphsOf(openUserFace(TEXT).data, 'Quiz 7')).toEqual(expected)
})

test('web fonts are planned a second time without fontkit', () => {
  const planOf = (data) => [data.notice(), data.codePoints().map((code) => data.larger(data.glyphId(code)))]
  const expected = planOf(readOpenType(MATH))
  expect(planOf(openUserFace(MATH).whole())).toEqual(expected)
  withoutFontkit()
  expect(planOf(openUserFace(MATH).whole())).toEqual(expected)
})

let sound: [name: string, text: string] | undefined

/** What a first run leaves for the text face. */
function soundFile() {
  if (!sound) {
    cached(TEXT)
    sound = [fs.readdirSync(folder)[0], fs.readFileSync(onlyFile(), 'utf8')]
  }
  return sound
}

test.each([
  ['cut short', (text) => text.slice(0, -9)],
  ['changed in its figures', (text) => text.replace(/(?<=\t.*)\d/g, '7')],
  ['changed in its keys', (text) => text.replace('c65\t', 'c0\t').replace('c40\t', 'c65\t')],
  ['written by two at once', (text) => text.slice(0, 200) + text + text.slice(200, 300)],
  ['filled with zeros', (text) => '\0'.repeat(text.length)],
  ['grown past its bound', (text) => text.padEnd(2 ** 23)],
  ['of another font', () => fs.readFileSync(otherFile(), 'utf8')],
])('a file that is %s is mended', (_, change) => {
  const [name, text] = soundFile()
  const file = join(cacheFolder(), name)
  fs.writeFileSync(file, change(text))
  expect(cached(TEXT)).toEqual(EXPECTED)
  expect(fs.statSync(file).size).toBeLessThan(100_000)
  withoutFontkit()
  expect(cached(TEXT)).toEqual(EXPECTED)
})

function otherFile() {
  const before = fs.readdirSync(folder)
  cached(PACKED)
  return join(
    folder,
    fs.readdirSync(folder).find((name) => !before.includes(name)),
  )
}

test.each([
  ['mkdirSync', 'EROFS'],
  ['openSync', 'EACCES'],
  ['writeSync', 'ENOSPC'],
  ['statSync', 'ERR_ACCESS_DENIED'],
])('it only costs time when %s fails with %s', (method, code) => {
  const refused = refuse(nodeFs, method, code)
  expect(glyphsOf(openUserFace(TEXT).data, 'A(𝑥∫字')).toEqual(EXPECTED.glyphs)
  expect(refused).toHaveBeenCalled()
})

test('one changed byte makes another font', () => {
  const bytes = TEXT.slice()
  const { file, at } = findTable(bytes, 'OS/2')
  openUserFace(bytes)
  file.writeInt16BE(123, at + 86)
  expect(openUserFace(bytes).data.info.xHeight).toBe(123)
})

test('a damaged font gives its error in every run', () => {
  const bytes = MATH.slice()
  const { file, at } = findTable(bytes, 'MATH')
  file.writeUInt16BE(9, at)
  for (let run = 0; run < 2; run++) {
    expect(() => openUserFace(bytes)).toThrow('its MATH table has the unknown version 9')
    expect(() => openUserFace(TEXT).data.glyph(60_000)).toThrow('it has no glyph 60000')
  }
})

test('a number that JSON cannot hold is not kept', () => {
  openJournal(TEXT).set('key', [1, Number.NaN])
  expect(openJournal(TEXT).get('key')).toBeUndefined()
})

test.each([
  [300, 1, 256],
  [10, 2 ** 23 - 1, 8],
])('of %i files of %i bytes, the last %i used are kept, and all that is not ours', (count, size, kept) => {
  const names = Array.from({ length: count }, (_, i) => `${1000 + i}.glyphs`)
  for (const [i, name] of ['notes.txt', ...names].entries()) {
    fs.writeFileSync(join(root, name), '')
    fs.truncateSync(join(root, name), size)
    fs.utimesSync(join(root, name), i, 0)
  }
  prune(root)
  expect(fs.readdirSync(root).sort()).toEqual([...names.slice(-kept), 'notes.txt'])
})

test.skipIf(process.platform === 'win32')("the cache is the project's, or the user's, and never a shared one", () => {
  const project = join(root, 'project')
  fs.mkdirSync(join(project, 'docs'), { recursive: true, mode: 0o755 })
  vi.spyOn(process, 'cwd').mockReturnValue(join(project, 'docs'))
  vi.stubEnv('NOAD_FONT_CACHE', undefined)
  vi.stubEnv('XDG_CACHE_HOME', root)
  fs.mkdirSync(join(project, 'node_modules'), { mode: 0o755 })
  expect(cacheFolder()).toBe(join(project, 'node_modules/.cache/noad-font-cache'))
  fs.chmodSync(project, 0o777)
  expect(cacheFolder()).toBe(folder)
  expect(fs.statSync(folder).mode & 0o777).toBe(0o700)
  fs.chmodSync(folder, 0o777)
  expect(cacheFolder()).toBeUndefined()
  fs.chmodSync(folder, 0o700)
  vi.stubEnv('NOAD_FONT_CACHE', 'off')
  expect(cacheFolder()).toBeUndefined()
  vi.stubEnv('NOAD_FONT_CACHE', root)
  vi.spyOn(process, 'getuid').mockReturnValue(process.getuid() + 1)
  expect(cacheFolder()).toBeUndefined()
})
