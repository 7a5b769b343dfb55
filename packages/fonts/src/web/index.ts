import { type Face, type Glyph, MathError, type Spelling } from '@noad/core'
import { computerModernNames } from '../computer-modern.ts'
import { guard } from '../errors.ts'
import { MATH_FACE, newComputerModernNames, ROMAN_FACE } from '../faces.ts'
import { isMathFont, loadFontSet } from '../font-set.ts'
import { readOpenType } from '../opentype/file.ts'
import { type FontSetOptions, type NamedFile, openFiles } from '../options.ts'
import { type BuiltInSet, fileSystem } from '../platform/files.ts'
import type { FontFile } from '../source.ts'
import { readMetrics } from '../tfm/metrics.ts'
import { readOutlines } from '../tfm/outlines.ts'
import { userOpenType } from '../user-fonts.ts'
import { encodeFile } from './encode.ts'
import { openTypeSource } from './opentype.ts'
import { readWebAsset } from './packages.ts'
import { digest, type Plan, toPlan } from './plan.ts'
import { toRules } from './rules.ts'
import type { WebSource } from './source.ts'
import { spellerOf } from './spelling.ts'
import { tfmSource } from './tfm.ts'

export interface WebFontFile {
  /** A name never has other contents. */
  readonly name: string
  /** Reads a built-in font's file, and makes a user's. */
  read(): Uint8Array
}

/** The web fonts of a font set. They depend on the fonts alone. */
export interface WebFonts {
  /** Undefined for a glyph that is in no web font, and must be drawn as an outline. */
  spell(glyph: Glyph): Spelling | undefined
  /** The fonts' CSS, with `base` before the name of each file. */
  rules(base: string): string
  /** The fonts, and the licences of the built-in ones. */
  readonly files: readonly WebFontFile[]
}

interface WebFace {
  readonly plan: Plan
  readonly files: readonly WebFontFile[]
}

/** Fonts for Chinese, Japanese or Korean would take minutes to convert, for the few characters that a site uses. */
const MOST_CHARACTERS = 12_000

export function loadWebFonts(options: FontSetOptions = {}): WebFonts {
  if (!fileSystem()) throw new MathError('invalid-option', 'Web fonts are made with Node; there is no file system here')
  const { font, fallbacks, named } = openFiles(options)
  const set = loadFontSet(options)
  const own = new Map<Face, WebFace | undefined>()
  for (const file of typeof font === 'string' ? fallbacks : [font, ...fallbacks]) {
    own.set(userOpenType(file).face, openTypeFace(file))
  }
  for (const entry of named) {
    const face = set.named(entry.name)?.face as Face
    own.set(face, entry.outlines ? tfmFace(face.name, entry, entry.outlines) : openTypeFace(entry.file))
  }

  // Computer Modern takes what it lacks from two faces of New Computer Modern.
  const classic = font === 'computer-modern'
  const builtIn = new Map<string, WebFace>()
  const licences: WebFontFile[] = []
  const add = (from: BuiltInSet, names: readonly string[]): void => {
    for (const name of names) builtIn.set(name, builtInFace(from, name))
    licences.push(asset(from, `LICENSE-${from}.txt`))
  }
  add('new-computer-modern', classic ? [MATH_FACE, ROMAN_FACE] : newComputerModernNames())
  if (classic) add('computer-modern', computerModernNames())

  const faces = [...builtIn.values(), ...own.values()].filter((face) => face !== undefined)
  return {
    spell: spellerOf((face) => (own.has(face) ? own.get(face) : builtIn.get(face.name))?.plan),
    rules: (base) => faces.map(({ plan }) => toRules(plan, base)).join(''),
    files: [...faces.flatMap(({ files }) => files), ...licences],
  }
}

const asset = (set: BuiltInSet, name: string): WebFontFile => ({
  name,
  read: () => guard(`${name} of @noad/font-${set}`, () => readWebAsset(set, name)),
})

function builtInFace(set: BuiltInSet, name: string): WebFace {
  const json = new TextDecoder().decode(asset(set, `${name}.json`).read())
  const plan: Plan = guard(`${name} of @noad/font-${set}`, () => JSON.parse(json))
  return { plan, files: plan.sheets.flatMap(({ files }) => files.map((file) => asset(set, file.name))) }
}

const openTypeFaces = new WeakMap<FontFile, WebFace | undefined>()

function openTypeFace(file: FontFile): WebFace | undefined {
  if (!openTypeFaces.has(file)) {
    const source = guard(file.label, () => {
      const data = readOpenType(file.bytes)
      if (data.codePoints().length > MOST_CHARACTERS) return undefined
      return openTypeSource(data, file.label, isMathFont(userOpenType(file)))
    })
    openTypeFaces.set(file, source && userFace(source, digest(12, file.bytes)))
  }
  return openTypeFaces.get(file)
}

function tfmFace(name: string, { file }: NamedFile, outlines: FontFile): WebFace {
  const metrics = readMetrics(file.bytes)
  const source = tfmSource(name, metrics, readOutlines(outlines.bytes, metrics, name), '')
  return userFace(source, digest(12, name, file.bytes, outlines.bytes))
}

/** Its classes come from its contents, so a page never shows glyphs from another version of the font. */
function userFace(source: WebSource, content: string): WebFace {
  const plan = toPlan(source, `-${content.slice(0, 4)}`, content)
  const files = plan.sheets.flatMap((sheet) =>
    sheet.files.map((file) => ({ name: file.name, read: () => encodeFile(source, sheet, file) })),
  )
  return { plan, files }
}
