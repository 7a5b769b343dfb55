import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { create } from 'fontkit'
import { expect, test } from 'vitest'
import { fileNameOf } from '../src/compiled/file-names.ts'
import { computerModernNames } from '../src/computer-modern.ts'
import { loadWebFonts } from '../src/index.ts'
import { setLicences } from '../src/web/licences.ts'
import { path, STIX } from './support.ts'

const FOLDER = path('../../font-computer-modern/')

test('no converted file has a reserved name, and TeX’s names lead to them', () => {
  const licence = readFileSync(`${FOLDER}OFL.txt`, 'utf8')
  const names = Array.from(licence.matchAll(/"(\w+)" is a Reserved Font Name/g), ([, name]) => name)
  const reserved = new RegExp([...names, 'rsfs\\d'].join('|'), 'i')
  expect(computerModernNames().filter((name) => !reserved.test(name))).toEqual([])
  const files = ['data', 'dist/web'].flatMap((folder) => readdirSync(FOLDER + folder))
  expect(files.filter((file) => reserved.test(file))).toEqual([])
  for (const name of computerModernNames()) {
    const file = createRequire(import.meta.url).resolve(`@noad/font-computer-modern/${name}.bin`)
    expect(file).toBe(`${FOLDER}data/${fileNameOf(name)}.bin`)
    expect(readFileSync(file, 'latin1')).not.toMatch(reserved)
  }
})

test('the web fonts of a set are renamed, and its licence goes with them', () => {
  const builtIn = new Set(loadWebFonts().files.map(({ name }) => name))
  const own = (options) => loadWebFonts(options).files.filter(({ name }) => !builtIn.has(name))
  const files = own({ fallbackFonts: [path('../../font-fira/fonts/FiraMono-Regular.otf')] })
  const font = create(Buffer.from(files[0].read()))
  const cff = font['CFF ']
  const names = [font.familyName, font.fullName, font.postscriptName, cff.postscriptName, cff.fullName, cff.familyName]
  expect(names.filter((name) => !name.startsWith('Noad'))).toEqual([])
  expect(font.copyright).toMatch(/Mozilla/)
  expect(files.at(-1).name).toBe('LICENSE-fira.txt')
  expect(new TextDecoder().decode(files.at(-1).read())).toMatch(/Reserved Font Name "Fira".*SIL OPEN FONT LICENSE/s)
  expect(setLicences({ font: STIX })).toEqual([])
})
