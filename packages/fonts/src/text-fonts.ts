// The text families of a font set: the built-in ones, a user's, the math font's letters or the page's font.
import { BASE_SIZE, type Font, type FontSet, MathError, type Scaled, type TextStyle } from '@noad/core'
import { computerModernText } from './computer-modern.ts'
import { MATH_FACE, newComputerModernNames, textFaceOf } from './faces.ts'
import type { Choices } from './features.ts'
import { mathLetters } from './math-letters.ts'
import { newComputerModern, newComputerModernText } from './new-computer-modern.ts'
import { checkChoices, withChoices } from './opentype/choices.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'
import { asTextFace } from './opentype/text-shaper.ts'
import { FAMILIES, type FamilyFiles, type FontFiles, SHAPES } from './options.ts'
import { pageFonts } from './page-text.ts'
import type { FontFile } from './source.ts'
import { userOpenType } from './user-fonts.ts'

type Sizes = (size: Scaled) => Font
type FamilyName = TextStyle['family']
type Shape = (typeof SHAPES)[number]

/** A text face that differs from the built-in ones, in its file or in its features. */
export interface TextFace {
  readonly family: OpenTypeFamily
  /** Undefined for a built-in face. */
  readonly file: FontFile | undefined
  readonly hasChoices: boolean
}

export interface TextFamilies extends Pick<FontSet, 'text' | 'alphabet'> {
  readonly faces: readonly TextFace[]
}

/** The faces that serve for a style, the best first. */
function shapesFor({ bold, shape }: TextStyle): Shape[] {
  if (shape === 'italic')
    return bold ? ['boldItalic', 'boldSlanted', 'bold', 'italic', 'slanted'] : ['italic', 'slanted']
  if (shape === 'slanted')
    return bold ? ['boldSlanted', 'boldItalic', 'bold', 'slanted', 'italic'] : ['slanted', 'italic']
  if (shape === 'smallcaps') return bold ? ['bold', 'smallCaps'] : ['smallCaps']
  return bold ? ['bold'] : []
}

const shapeIn = (files: FamilyFiles, style: TextStyle): Shape =>
  shapesFor(style).find((shape) => files[shape]) ?? 'regular'

/** Whether a family's face for a style is as bold and as slanted as was asked. */
function isTrueTo(files: FamilyFiles, style: TextStyle): boolean {
  const shape = shapeIn(files, style)
  return style.bold === shape.startsWith('bold') && (style.shape === 'italic') === /italic|slanted/i.test(shape)
}

function byStyle(create: (style: TextStyle) => Sizes): FontSet['text'] {
  const known: Record<string, Sizes> = {}
  return (style, size) => {
    const key = style.family + style.shape + style.bold
    known[key] ??= create(style)
    return known[key](size)
  }
}

const sizesOf = (family: OpenTypeFamily, style: TextStyle, smallCaps = style.shape === 'smallcaps'): Sizes =>
  family.with({ script: 'latn', smallCaps, texLigatures: style.family !== 'mono', fixedSpace: style.family === 'mono' })

const regularOf = (family: FamilyName): TextStyle => ({ family, bold: false, shape: 'upright' })

/** The x-height of usual screen fonts, to which a page scales its math. */
const PAGE_X_HEIGHT = 0.5
/** Set this much larger, the built-in sans-serif is as wide as usual screen fonts are, and the typewriter face as theirs. */
const WIDENING = { roman: 1.08, sans: 1.08, mono: 1.143 }
const PAGE_SPACE = 0.27

/** `math` is the math font of text at a size. Glyphs are known by their face's name, and `names` has those that are taken. */
export function createTextFamilies(files: FontFiles, math: Sizes, names: Map<string, FontFile>): TextFamilies {
  const { text, page, features } = files
  const classic = files.font === 'computer-modern'
  const faces: TextFace[] = []

  function nameOf(file: FontFile): string {
    const own = userOpenType(file).face.name
    const isFree = (name: string): boolean => (names.get(name) ?? file) === file && name !== MATH_FACE
    let name = own
    for (let count = 2; !isFree(name); count++) name = `${own}-${count}`
    names.set(name, file)
    return name
  }

  function openUser(
    family: FamilyFiles,
    choices: Choices | undefined,
    isDrawn: boolean,
  ): Map<FontFile, OpenTypeFamily> {
    const opened = new Map<FontFile, OpenTypeFamily>()
    for (const file of SHAPES.flatMap((shape) => family[shape] ?? [])) {
      if (opened.has(file)) continue
      const { data, label } = userOpenType(file)
      const face = openTypeFamily(nameOf(file), label, asTextFace({ ...data, rules: withChoices(data.rules, choices) }))
      opened.set(file, face)
      if (isDrawn) faces.push({ family: face, file, hasChoices: choices !== undefined })
    }
    return opened
  }

  function userStyles(
    family: FamilyFiles,
    opened: Map<FontFile, OpenTypeFamily>,
    scale: number,
  ): (style: TextStyle) => Sizes {
    return (style) => {
      const shape = shapeIn(family, style)
      const face = opened.get(family[shape] as FontFile) as OpenTypeFamily
      const sizes = sizesOf(face, style, style.shape === 'smallcaps' && shape !== 'smallCaps')
      return scale === 1 ? sizes : (size) => sizes(Math.max(Math.round(size * scale), 1))
    }
  }

  function scaleOf({ scale = 1, regular }: FamilyFiles, model: () => Font): number {
    if (typeof scale === 'number') return scale
    const index = scale === 'lowercase' ? 5 : 8
    const own = sizesOf(userOpenType(regular), regularOf('roman'))(BASE_SIZE).dimension(index)
    const wanted = model().dimension(index) || (model().glyph(0x48)?.height ?? 0)
    return own > 0 && wanted > 0 ? wanted / own : 1
  }

  const styles = {} as Record<FamilyName, (style: TextStyle) => Sizes>
  const all: OpenTypeFamily[] = []
  for (const name of FAMILIES) {
    const family = text[name]
    const choices = features.text || features[name] ? { ...features.text, ...features[name] } : undefined
    let opened: readonly OpenTypeFamily[] = []
    if (family === 'math') styles[name] = (style) => mathLetters(style, math)
    else if (family) {
      const own = openUser(family, choices, true)
      const model = (): Font => (name === 'roman' ? math : styles.roman(regularOf('roman')))(BASE_SIZE)
      styles[name] = userStyles(family, own, scaleOf(family, model))
      opened = [...own.values()]
    } else if (choices && !classic) {
      const own = new Map<string, OpenTypeFamily>()
      for (const faceName of newComputerModernNames(name)) {
        const { data, label, face } = newComputerModern(faceName)
        own.set(
          faceName,
          openTypeFamily(faceName, label, asTextFace({ ...data, rules: withChoices(data.rules, choices) }), face),
        )
      }
      styles[name] = (style) => sizesOf(own.get(textFaceOf(style)) as OpenTypeFamily, style)
      opened = [...own.values()]
      faces.push(...opened.map((each) => ({ family: each, file: undefined, hasChoices: true })))
    } else styles[name] = (style) => (size) => (classic ? computerModernText : newComputerModernText)(style, size)
    check(features[name], opened, `the ${name} family`)
    all.push(...opened)
  }
  check(features.text, all, 'the text')

  const drawn = byStyle((style) => styles[style.family](style))
  // Classic math needs the slots of TeX's encodings. Elsewhere a letter's weight and slant are part of its meaning, so
  // the math font gives those that a family lacks.
  const alphabet = classic
    ? computerModernText
    : byStyle((style) => {
        const family = text[style.family]
        const lacks = typeof family === 'object' && !isTrueTo(family, style)
        return lacks ? mathLetters(style, math) : (size) => drawn(style, size)
      })
  if (!page) return { text: drawn, alphabet, faces }

  const ratio = math(BASE_SIZE).dimension(5) / BASE_SIZE / PAGE_X_HEIGHT
  const given = page === true ? undefined : userStyles(page, openUser(page, undefined, false), 1)
  const onPage = byStyle((style) => {
    const isGiven = given && style.family === 'roman'
    const typewriter = style.family === 'mono'
    const standIn: TextStyle = { ...style, family: typewriter ? 'mono' : 'sans' }
    return pageFonts({
      replaced: (size) => drawn(style, size),
      measured: isGiven ? given(style) : (size) => newComputerModernText(standIn, size),
      ratio,
      widening: isGiven ? 1 : WIDENING[style.family],
      space: isGiven || typewriter ? undefined : PAGE_SPACE,
      texLigatures: !typewriter,
    })
  })
  return { text: onPage, alphabet, faces }
}

function check(choices: Choices | undefined, faces: readonly OpenTypeFamily[], what: string): void {
  if (choices && faces.length === 0) {
    const reason = `${what} is set in Computer Modern or the math font's letters, and has no features of its own`
    throw new MathError('invalid-option', `The option \`fontFeatures\` cannot be used: ${reason}`)
  }
  checkChoices(choices, faces, 'latn', what)
}
