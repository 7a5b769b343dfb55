// A profile is a choice of fonts: a LaTeX preamble for the oracle, and the options that should equal it.
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TypesetterOptions } from 'noad'
import { type Faces, type FamilyName, setMathFont, setTextFont } from './fontspec.ts'

export interface Profile {
  readonly options: TypesetterOptions
  readonly openType: boolean
  readonly preamble: string
}

type Typeface = { readonly math: string } & { readonly [Name in FamilyName]?: Faces }
/** Further options of fontspec's, for each font. */
type Keys = { readonly [Name in FamilyName | 'math']?: readonly string[] }

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const builtIn = (name: string): string => beside(`../../../packages/font-new-computer-modern/sources/NewCM${name}.otf`)

const NEW_COMPUTER_MODERN: Required<Typeface> = {
  math: builtIn('Math-Book'),
  roman: {
    regular: builtIn('10-Book'),
    italic: builtIn('10-BookItalic'),
    bold: builtIn('10-Bold'),
    boldItalic: builtIn('10-BoldItalic'),
  },
  sans: { regular: builtIn('Sans10-Book'), italic: builtIn('Sans10-BookOblique'), bold: builtIn('Sans10-Bold') },
  mono: { regular: builtIn('Mono10-Book') },
}

const CLASSIC = String.raw`\usepackage[OT1]{fontenc}\def\rmdefault{cmr}\def\sfdefault{cmss}\def\ttdefault{cmtt}
\usepackage{mathtools,amssymb}`

function openType(fonts: Typeface, options: TypesetterOptions = { font: fonts }, keys: Keys = {}): Profile {
  const lines = [
    '\\usepackage{mathtools}\\usepackage{unicode-math}',
    ...(['roman', 'sans', 'mono'] as const).map((name) =>
      setTextFont(name, fonts[name] ?? NEW_COMPUTER_MODERN[name], keys[name]),
    ),
    setMathFont(fonts.math, keys.math),
  ]
  return { options, openType: true, preamble: lines.join('\n') }
}

const mathAlone = (math: string): Profile => openType({ math }, { font: math })

function setNamed(name: string): Required<Typeface> {
  const folder = beside(`../../../packages/font-${name}/`)
  return JSON.parse(readFileSync(`${folder}set.json`, 'utf8'), (_, value) =>
    typeof value === 'string' && value.endsWith('.otf') ? resolve(folder, value) : value,
  )
}

const PROFILES: Readonly<Record<string, () => Profile>> = {
  cm: () => ({ options: { font: 'computer-modern' }, openType: false, preamble: CLASSIC }),
  newcm: () => openType(NEW_COMPUTER_MODERN, { font: 'new-computer-modern' }),
  lm: () => mathAlone(beside('../fonts/latinmodern-math.otf')),
  stix2: () => mathAlone(beside('../fonts/STIXTwoMath-Regular.otf')),
  stixtwo: () => openType(setNamed('stix-two')),
  libertinus: () => openType(setNamed('libertinus')),
  pagella: () => openType(setNamed('pagella')),
  fira: () => openType(setNamed('fira')),
  // Families that lack shapes, have unusual ones, or are scaled.
  shapes() {
    const [{ math, roman, sans }, { mono }] = [setNamed('libertinus'), setNamed('fira')]
    return openType({
      math,
      roman: { ...roman, boldItalic: undefined, slanted: sans.italic, smallCaps: sans.regular },
      sans: { ...sans, scale: 'uppercase' },
      mono: { regular: mono.regular, scale: 'lowercase' },
    })
  },
  letters() {
    const { math } = setNamed('stix-two')
    const profile = openType({ math }, { font: math, textFonts: 'math' })
    // unicode-math's `mathrm=sym` and its kin, but each alphabet still makes a group.
    const symbols = Object.entries({ rm: 'up', it: 'it', bf: 'bfup', sf: 'sfup', tt: 'tt' })
    const commands = symbols.map(([name, symbol]) => `\\protected\\def\\math${name}#1{{\\sym${symbol}{#1}}}`)
    return {
      ...profile,
      preamble: `${profile.preamble}\\setoperatorfont\\symup\\AtBeginDocument{${commands.join('')}}`,
    }
  },
  newcmfeatures: () =>
    openType(
      NEW_COMPUTER_MODERN,
      { fontFeatures: { math: ['cv01', 'ss01', 'ss02'], roman: ['onum', '-liga'], sans: ['-kern', 'salt=2'] } },
      {
        math: ['CharacterVariant=1', 'StylisticSet={1,2}'],
        roman: ['Numbers=OldStyle', 'RawFeature=-liga'],
        sans: ['Kerning=Off', 'RawFeature={+salt=2}'],
      },
    ),
  stixfeatures() {
    const font = setNamed('stix-two')
    const math = ['cv01', 'cv03', 'ss01', 'ss02', 'ss08']
    return openType(
      font,
      { font, fontFeatures: { math, roman: ['onum', 'pnum', 'cv01'], sans: ['salt', 'dlig', 'cpsp'] } },
      {
        math: ['CharacterVariant={1,3}', 'StylisticSet={1,2,8}'],
        roman: ['Numbers={OldStyle,Proportional}', 'CharacterVariant=1'],
        sans: ['RawFeature={+salt;+dlig;+cpsp}'],
      },
    )
  },
}

export const PROFILE_NAMES: readonly string[] = Object.keys(PROFILES)

/** One of `PROFILE_NAMES`, or the path of an OpenType math font. */
export function profileNamed(name: string): Profile {
  if (Object.hasOwn(PROFILES, name)) return PROFILES[name]()
  if (/\.[ot]tf$/.test(name) && existsSync(name)) return mathAlone(resolve(name))
  throw new Error(`"${name}" is no profile: give ${PROFILE_NAMES.join(', ')} or the path of an OpenType math font`)
}

/** A reference file names its profile: `engine-stix2.jsonl`. */
export const profileOfFile = (file: string): Profile => profileNamed(/-(\w+)\.jsonl$/.exec(file)?.[1] ?? file)
