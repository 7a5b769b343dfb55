import { type Face, type Glyph, MathError, type Spelling } from '@noad/core'
import { fileNameOf } from '../compiled/file-names.ts'
import { computerModernNames } from '../computer-modern.ts'
import { guard } from '../errors.ts'
import { ownName } from '../face-names.ts'
import { MATH_FACE, newComputerModernNames, ROMAN_FACE } from '../faces.ts'
import { isMathFont, openFontSet } from '../font-set.ts'
import type { OpenTypeFamily } from '../opentype/family.ts'
import { FAMILIES, type FontSetOptions, type NamedFile } from '../options.ts'
import { type BuiltInSet, fileSystem } from '../platform/files.ts'
import type { FontFile } from '../source.ts'
import { encodingOf } from '../tfm/encoding.ts'
import { readMetrics } from '../tfm/metrics.ts'
import { readOutlines } from '../tfm/outlines.ts'
import { userOpenType, wholeOpenType } from '../user-fonts.ts'
import { chosenSource } from './chosen.ts'
import { encodeFile } from './encode.ts'
import { setLicences } from './licences.ts'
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
  /** The fonts, and the licences of the built-in ones and of font sets. */
  readonly files: readonly WebFontFile[]
}

interface WebFace {
  readonly plan: Plan
  readonly files: readonly WebFontFile[]
  /** The copyright and licence of the font. */
  readonly notice: string
}

/** Fonts for Chinese, Japanese or Korean would take minutes to convert, for the few characters that a site uses. */
const MOST_CHARACTERS = 12_000

export function loadWebFonts(options: FontSetOptions = {}): WebFonts {
  if (!fileSystem()) throw new MathError('invalid-option', 'Web fonts are made with Node; there is no file system here')
  const { files, set, math, familyOf, textFaces } = openFontSet(options)
  const { font, fallbacks, named, text, features } = files
  const own = new Map<Face, WebFace | undefined>()
  for (const file of typeof font === 'string' ? fallbacks : [font, ...fallbacks]) {
    own.set(familyOf(file).face, openTypeFace(file))
  }
  for (const entry of named) {
    const face = set.named(entry.name)?.face as Face
    own.set(face, entry.outlines ? tfmFace(ownName(entry), entry, entry.outlines) : openTypeFace(entry.file))
  }
  for (const { family, file } of textFaces) if (file) own.set(family.face, openTypeFace(file, true))

  // Computer Modern takes what it lacks from two faces of New Computer Modern, and so does a family that replaces one.
  const classic = font === 'computer-modern'
  const builtIn = new Map<string, WebFace>()
  const licences: WebFontFile[] = []
  const add = (from: BuiltInSet, names: readonly string[]): void => {
    for (const name of new Set(names)) builtIn.set(name, builtInFace(from, name))
    licences.push(asset(from, `LICENSE-${from}.txt`))
  }
  const kept = FAMILIES.filter((name) => !classic && !text[name])
  add('new-computer-modern', [MATH_FACE, ROMAN_FACE, ...kept.flatMap((name) => newComputerModernNames(name))])
  if (classic) add('computer-modern', computerModernNames())
  const webFaceOf = (face: Face): WebFace | undefined => (own.has(face) ? own.get(face) : builtIn.get(face.name))

  const chosen = new Map<Face, WebFace | undefined>()
  const choose = (family: OpenTypeFamily, isMath: boolean): void => {
    const whole = webFaceOf(family.face)
    chosen.set(family.face, whole && chosenFace(family, isMath, whole))
  }
  if (features.math) choose(math(), true)
  for (const { family, hasChoices } of textFaces) if (hasChoices) choose(family, false)

  const all = [...builtIn.values(), ...own.values(), ...chosen.values()].filter((face) => face !== undefined)
  // One file may serve in several roles.
  const faces = [...new Map(all.map((face) => [face.files[0]?.name, face])).values()]
  return {
    spell: spellerOf((face) => {
      const [plan, more] = [webFaceOf(face)?.plan, chosen.get(face)?.plan]
      return plan && more ? { ...plan, sheets: [...plan.sheets, ...more.sheets] } : plan
    }),
    rules: (base) => faces.map(({ plan }) => toRules(plan, base)).join(''),
    files: [...faces.flatMap(({ files }) => files), ...licences, ...setLicences(options)],
  }
}

function chosenFace(family: OpenTypeFamily, isMath: boolean, { plan, files, notice }: WebFace): WebFace | undefined {
  const source = guard(family.label, () => chosenSource(family, isMath, plan, notice))
  return source && userFace(source, digest(12, files[0].name, JSON.stringify(source.sheets)))
}

const asset = (set: BuiltInSet, name: string): WebFontFile => ({
  name,
  read: () => guard(`${name} of @noad/font-${set}`, () => readWebAsset(set, name)),
})

function builtInFace(set: BuiltInSet, name: string): WebFace {
  const json = new TextDecoder().decode(asset(set, `${fileNameOf(name)}.json`).read())
  const plan: Plan = guard(`${name} of @noad/font-${set}`, () => JSON.parse(json))
  const files = plan.sheets.flatMap((sheet) => sheet.files.map((file) => asset(set, file.name)))
  return { plan, files, notice: `Made from ${name}, under the terms in LICENSE-${set}.txt` }
}

const openTypeFaces = new WeakMap<FontFile, WebFace | undefined>()
const mathFontsAsText = new WeakMap<FontFile, WebFace | undefined>()

function openTypeFace(file: FontFile, isText = false): WebFace | undefined {
  const isMath = isMathFont(userOpenType(file))
  // A math font's advances hold its italic corrections, and in text they must not.
  const [known, role] = isMath && isText ? [mathFontsAsText, ['text']] : [openTypeFaces, []]
  if (!known.has(file)) {
    const source = guard(file.label, () => {
      const data = wholeOpenType(file)
      if (data.codePoints().length > MOST_CHARACTERS) return undefined
      return openTypeSource(data, file.label, isMath && !isText)
    })
    known.set(file, source && userFace(source, digest(12, file.bytes, ...role)))
  }
  return known.get(file)
}

function tfmFace(name: string, { file, encoding: choice }: NamedFile, outlines: FontFile): WebFace {
  const metrics = readMetrics(file.bytes)
  const encoding = encodingOf(metrics, name, choice)
  const source = tfmSource(name, metrics, encoding, readOutlines(outlines.bytes, metrics, name, encoding), '')
  // Knuth's encodings follow from the TFM file.
  const slots = encoding && encoding.origin !== 'knuth' ? JSON.stringify([encoding.texts, encoding.names]) : ''
  return userFace(source, digest(12, name, file.bytes, outlines.bytes, slots))
}

/** Its classes come from its contents, so a page never shows glyphs from another version of the font. */
function userFace(source: WebSource, content: string): WebFace {
  const plan = toPlan(source, `-${content.slice(0, 4)}`, content)
  const files = plan.sheets.flatMap((sheet) =>
    sheet.files.map((file) => ({ name: file.name, read: () => encodeFile(source, sheet, file) })),
  )
  return { plan, files, notice: source.notice }
}
