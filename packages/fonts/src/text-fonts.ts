// The text of a font set: in the built-in families, a user's, the math font's letters or the page's font.
import { BASE_SIZE, type Font, type FontSet, MathError, type TextStyle } from '@noad/core'
import { computerModernText } from './computer-modern.ts'
import { ROMAN } from './faces.ts'
import type { Choices } from './features.ts'
import { mathLetters } from './math-letters.ts'
import { newComputerModernText } from './new-computer-modern.ts'
import { checkChoices } from './opentype/choices.ts'
import { FAMILIES, type FontFiles } from './options.ts'
import { pageFonts } from './page-text.ts'
import type { FontFile } from './source.ts'
import { builtInFamily, type Sizes, type TextFace, type TextFamily, userFamily } from './text-family.ts'
import { hasStyle } from './text-shapes.ts'

export interface TextFamilies extends Pick<FontSet, 'text' | 'alphabet'> {
  readonly faces: readonly TextFace[]
}

/** `math` is the math font of text at a size. */
export function createTextFamilies(files: FontFiles, math: Sizes, nameOf: (file: FontFile) => string): TextFamilies {
  const { text, page, features } = files
  const classic = files.font === 'computer-modern'

  function open(name: TextStyle['family']): TextFamily {
    const given = text[name]
    const choices = features.text || features[name] ? { ...features.text, ...features[name] } : undefined
    const model = (): Font => (name === 'roman' ? math(BASE_SIZE) : drawn(ROMAN, BASE_SIZE))
    if (given === 'math') return { faces: [], fontsOf: (style) => mathLetters(style, math) }
    if (given) return userFamily(given, choices, nameOf, model)
    if (choices && !classic) return builtInFamily(name, choices)
    const builtIn = classic ? computerModernText : newComputerModernText
    return { faces: [], fontsOf: (style) => (size) => builtIn(style, size) }
  }

  const families = { roman: open('roman'), sans: open('sans'), mono: open('mono') }
  const faces = FAMILIES.flatMap((name) => families[name].faces)
  for (const name of FAMILIES) check(features[name], families[name].faces, `the ${name} family`)
  check(features.text, faces, 'the text')

  const drawn = byStyle((style) => families[style.family].fontsOf(style))
  // Classic math needs the slots of TeX's encodings. Elsewhere a letter's weight and slant are part of its meaning, so
  // the math font gives those that a family lacks.
  const alphabet = classic
    ? computerModernText
    : byStyle((style) => {
        const given = text[style.family]
        return typeof given === 'object' && !hasStyle(given, style)
          ? mathLetters(style, math)
          : (size) => drawn(style, size)
      })
  if (!page) return { text: drawn, alphabet, faces }

  const widths = page === true ? undefined : userFamily({ ...page, scale: 1 }, undefined, nameOf, () => math(BASE_SIZE))
  const xHeight = (classic ? computerModernText(ROMAN, BASE_SIZE) : math(BASE_SIZE)).dimension(5) / BASE_SIZE
  const onPage = byStyle((style) =>
    pageFonts(
      style,
      xHeight,
      (size) => drawn(style, size),
      style.family === 'roman' ? widths?.fontsOf(style) : undefined,
    ),
  )
  return { text: onPage, alphabet, faces }
}

function byStyle(create: (style: TextStyle) => Sizes): FontSet['text'] {
  const known: Record<string, Sizes> = {}
  return (style, size) => {
    const key = style.family + style.shape + style.bold
    known[key] ??= create(style)
    return known[key](size)
  }
}

function check(choices: Choices | undefined, faces: readonly TextFace[], what: string): void {
  if (!choices) return
  if (faces.length === 0) {
    const reason = `${what} is set in Computer Modern or the math font's letters, and has no features of its own`
    throw new MathError('invalid-option', `The option \`fontFeatures\` cannot be used: ${reason}`)
  }
  checkChoices(
    choices,
    faces.map(({ plain }) => plain),
    'latn',
    what,
  )
}
