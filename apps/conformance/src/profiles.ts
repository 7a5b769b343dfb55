// A profile is a choice of fonts: a LaTeX preamble for the oracle, and the `font` option that should equal it.
import { existsSync } from 'node:fs'
import { basename, dirname, extname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Profile {
  readonly font: string
  readonly openType: boolean
  readonly preamble: string
}

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const NEW_COMPUTER_MODERN = beside('../../../packages/font-new-computer-modern/sources/')

const CLASSIC = String.raw`\usepackage[OT1]{fontenc}\def\rmdefault{cmr}\def\sfdefault{cmss}\def\ttdefault{cmtt}
\usepackage{mathtools,amssymb}`

// unicode-math loads family 3 at 0.9999 of the size, and the last family loaded sets the math parameters.
// Assigning family 0 again gives them the font's true values.
const TRUE_PARAMETERS = String.raw`\makeatletter\every@math@size\expandafter{\the\every@math@size
\global\textfont0\textfont0 \global\scriptfont0\scriptfont0 \global\scriptscriptfont0\scriptscriptfont0 }\makeatother`

function openType(file: string, font: string = file): Profile {
  const preamble = String.raw`\usepackage{mathtools}\usepackage{unicode-math}
\defaultfontfeatures{Path=${NEW_COMPUTER_MODERN},Extension=.otf}
\setmainfont{NewCM10-Book}[ItalicFont=NewCM10-BookItalic,BoldFont=NewCM10-Bold,BoldItalicFont=NewCM10-BoldItalic]
\setsansfont{NewCMSans10-Book}[ItalicFont=NewCMSans10-BookOblique,BoldFont=NewCMSans10-Bold]
\setmonofont{NewCMMono10-Book}
\setmathfont{${basename(file, extname(file))}}[Path=${dirname(file)}/,Extension=${extname(file)}]${TRUE_PARAMETERS}`
  return { font, openType: true, preamble }
}

/** `newcm`, `lm`, `stix2`, `cm`, or the path of an OpenType math font. */
export function profileNamed(name: string): Profile {
  if (name === 'cm') return { font: 'computer-modern', openType: false, preamble: CLASSIC }
  if (name === 'newcm') return openType(`${NEW_COMPUTER_MODERN}NewCMMath-Book.otf`, 'new-computer-modern')
  if (name === 'lm') return openType(beside('../fonts/latinmodern-math.otf'))
  if (name === 'stix2') return openType(beside('../fonts/STIXTwoMath-Regular.otf'))
  if (/\.[ot]tf$/.test(name) && existsSync(name)) return openType(resolve(name))
  throw new Error(`"${name}" is no profile: give newcm, lm, stix2, cm or the path of an OpenType math font`)
}

/** A reference file names its profile: `engine-stix2.jsonl`. */
export const profileOfFile = (file: string): Profile => profileNamed(/-(\w+)\.jsonl$/.exec(file)?.[1] ?? file)
