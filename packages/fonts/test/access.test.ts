// A file that the system does not give is not a damaged one.
import Module from 'node:module'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { openList } from '../src/compiled/archive.ts'
import { computerModern } from '../src/computer-modern.ts'
import { guard } from '../src/errors.ts'
import { loadFontSet } from '../src/index.ts'
import { newComputerModern } from '../src/new-computer-modern.ts'
import { parse } from '../src/opentype/fontkit.ts'
import { openBuiltIn } from '../src/platform/node.ts'
import { bytesOf, failure, STIX } from './support.ts'

const fs = process.getBuiltinModule('node:fs')
const errorWith = (fields) => Object.assign(new Error('the system says no'), fields)
const NOT_FOUND = errorWith({ code: 'MODULE_NOT_FOUND' })
const refuse = (object, method, error) =>
  vi.spyOn(object, method).mockImplementation(() => {
    throw error
  })

afterEach(() => vi.restoreAllMocks())

function messageOf(run) {
  const error = failure(run)
  vi.restoreAllMocks()
  expect(error.code).toBe('invalid-font')
  return error.message
}

// Past the caches, which other tests have filled.
const builtIn = (set, name) => () => guard(name, () => openList(openBuiltIn(set, name)))
const large = builtIn('new-computer-modern', 'NewCMMath-Book')
const small = builtIn('computer-modern', 'cmr10')
const bytes = bytesOf(STIX)
const withFontkit = () => guard('STIX', () => parse(bytes))

describe.each([
  [{ code: 'EACCES' }, 'permission to read it is denied'],
  [{ code: 'EPERM' }, 'permission to read it is denied'],
  [{ code: 'ERR_ACCESS_DENIED' }, 'permission to read it is denied; allow it with --allow-fs-read'],
  [{ name: 'NotCapable' }, 'permission to read it is denied; allow it with --allow-read'],
  [{ name: 'PermissionDenied' }, 'permission to read it is denied'],
  [{ code: 'EMFILE' }, 'too many files are open'],
  [{ code: 'EISDIR' }, 'it is not a file'],
  [{ code: 'EIO', syscall: 'read' }, 'it cannot be read (the system says no)'],
])('%j', (fields, reason) => {
  const error = errorWith(fields)

  test.each([
    ['openSync', large, 'NewCMMath-Book'],
    ['readSync', large, 'NewCMMath-Book'],
    ['readFileSync', small, 'cmr10'],
    ['statSync', () => loadFontSet({ font: STIX }), `"${STIX}"`],
    ['readFileSync', () => loadFontSet({ fallbackFonts: [import.meta.filename] }), `"${import.meta.filename}"`],
  ])('is named when %s throws it', (method, run, label) => {
    refuse(fs, method, error)
    expect(messageOf(run)).toBe(`Cannot use the font ${label}: ${reason}`)
  })

  test.each([
    ['_resolveFilename', small],
    ['_load', withFontkit],
  ])('is named when it makes %s miss a package', (method, run) => {
    refuse(Module, method, NOT_FOUND)
    refuse(fs, 'openSync', error)
    expect(messageOf(run)).toContain(`: ${reason}`)
  })
})

test('a built-in face that is missing is called so, with its package', () => {
  expect(messageOf(() => computerModern('cmr99'))).toMatch(/cmr99 of @noad\/font-computer-modern: it is not installed/)
  expect(messageOf(() => newComputerModern('Lost'))).toMatch(/Lost of @noad\/font-new-.*: it is not installed/)
})

test.each([
  [NOT_FOUND, 'it is not installed'],
  [new SyntaxError('Unexpected token'), 'Unexpected token'],
])('fontkit is named when it fails to load', (error, reason) => {
  refuse(Module, '_load', error)
  expect(messageOf(withFontkit)).toContain(`STIX: it needs the package fontkit, which failed to load: ${reason}`)
})
