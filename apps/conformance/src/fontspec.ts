// Says in fontspec's and unicode-math's terms what Noad's font options say.
import { basename, dirname, extname } from 'node:path'

export interface Faces {
  readonly regular: string
  readonly italic?: string
  readonly bold?: string
  readonly boldItalic?: string
  readonly slanted?: string
  readonly smallCaps?: string
  readonly scale?: number | 'lowercase' | 'uppercase'
}

export type FamilyName = 'roman' | 'sans' | 'mono'

const COMMANDS = { roman: 'setmainfont', sans: 'setsansfont', mono: 'setmonofont' }
const KEYS = {
  italic: 'ItalicFont',
  bold: 'BoldFont',
  boldItalic: 'BoldItalicFont',
  slanted: 'SlantedFont',
  smallCaps: 'SmallCapsFont',
} as const
const SCALES: Record<string, string> = { lowercase: 'MatchLowercase', uppercase: 'MatchUppercase' }

const stem = (file: string): string => basename(file, extname(file))

const load = (command: string, file: string, keys: readonly string[]): string =>
  `\\${command}{${stem(file)}}[${[`Path=${dirname(file)}/`, `Extension=${extname(file)}`, ...keys].join()}]`

/** A family's faces lie in one folder. `keys` are further options of fontspec's. */
export function setTextFont(name: FamilyName, faces: Faces, keys: readonly string[] = []): string {
  const shapes = Object.entries(KEYS).flatMap(([shape, key]) => {
    const file = faces[shape as keyof typeof KEYS]
    return file ? `${key}=${stem(file)}` : []
  })
  const scale = faces.scale ? [`Scale=${SCALES[faces.scale] ?? faces.scale}`] : []
  return load(COMMANDS[name], faces.regular, [...shapes, ...scale, ...keys])
}

// unicode-math loads family 3 at 0.9999 of the size, and the last family loaded sets the math parameters.
// Assigning family 0 again gives them the font's true values.
const TRUE_PARAMETERS = String.raw`\makeatletter\every@math@size\expandafter{\the\every@math@size
\global\textfont0\textfont0 \global\scriptfont0\scriptfont0 \global\scriptscriptfont0\scriptscriptfont0 }\makeatother`

export const setMathFont = (file: string, keys: readonly string[] = []): string =>
  load('setmathfont', file, keys) + TRUE_PARAMETERS
