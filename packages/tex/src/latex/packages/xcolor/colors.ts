// Reading a colour: by name, as a mixture, or in one of the models.

import { command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { optionalString, stringArgument } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { blend } from './blend.ts'
import { isPortable, mix, parseCss, type Rgba, toCss } from './css.ts'
import { DVIPS_COLORS } from './dvips.ts'

/** Each of xcolor's models: how many numbers, their largest value, and their red, green and blue. */
const MODELS: Record<string, readonly [number, number, (n: number[]) => number[]]> = {
  rgb: [3, 1, (n) => n],
  RGB: [3, 255, (n) => n],
  gray: [1, 1, ([g]) => [g, g, g]],
  cmy: [3, 1, (n) => n.map((v) => 1 - v)],
  cmyk: [4, 1, ([c, m, y, k]) => [c, m, y].map((v) => 1 - Math.min(1, v + k))],
}

function fromModel(model: string, written: string): string | undefined {
  if (model === 'HTML') return /^#?[\da-f]{6}$/i.test(written) ? `#${written.slice(-6)}` : undefined
  if (!Object.hasOwn(MODELS, model)) return undefined
  const [count, max, toRgb] = MODELS[model]
  const shares = written
    .replace(/\s+/g, ' ')
    .split(/ ?, ?| /)
    .map((part) => (/^(\d+(\.\d*)?|\.\d+)$/.test(part) ? Number(part) / max : 2))
  if (shares.length !== count || shares.some((share) => share > 1)) return undefined
  const [red, green, blue] = toRgb(shares)
  return toCss([red, green, blue, 1])
}

const MAX_LENGTH = 400

/** The colour of the text around the formula. */
const CURRENT = 'currentColor'
const NO_BACKGROUND = 'rgba(0,0,0,0)'
/** What a mixture takes that colour to be, as it is on paper and in a file of its own. */
const BLACK: Rgba = [0, 0, 0, 1]

/** A colour that is written like one, but that nobody has defined. */
const UNKNOWN = Symbol('unknown')
type Found = string | typeof UNKNOWN | undefined

/** `var(--name)`, perhaps with a colour for where the page has no such variable. */
const VARIABLE = /^var\( ?(--[\w-]+) ?(?:,(.+))?\)$/

function variable(p: Parser, name: string, fallback: string | undefined): Found {
  const color = fallback === undefined ? CURRENT : plainColor(p, fallback.trim())
  if (typeof color !== 'string') return color
  // Defined colours could nest without end.
  return color.length > MAX_LENGTH ? undefined : `var(${name}${fallback === undefined ? '' : `,${color}`})`
}

const isVariable = (color: Found): boolean => typeof color === 'string' && color.startsWith('var(')

function plainColor(p: Parser, written: string): Found {
  const [, name, fallback] = VARIABLE.exec(written) ?? []
  if (name) return variable(p, name, fallback)
  const defined = p.state.meaning(`color ${written}`)
  if (defined?.type === 'command') return defined.description
  if (Object.hasOwn(DVIPS_COLORS, written)) return DVIPS_COLORS[written]
  if (/^[\da-f]{6}$/i.test(written)) return `#${written}`
  if (isPortable(written)) return written
  if (written === '.') return p.paint?.color ?? CURRENT
  if (/^(currentcolor|inherit|unset)$/i.test(written)) return CURRENT
  if (!/^([a-z]+|#([\da-f]{4}){1,2}|(rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(written)) return undefined
  const channels = parseCss(written)
  return channels ? toCss(channels) : UNKNOWN
}

/** xcolor's `red!30!blue!50`, from left to right. A share with no colour after it is mixed with white. */
function mixture(p: Parser, parts: readonly string[]): Found {
  const shares = parts.filter((_, index) => index % 2 === 1)
  const names = parts.filter((_, index) => index % 2 === 0)
  if (names.length === shares.length) names.push('white')
  const colors = names.map((name) => plainColor(p, name))
  if (colors.includes(undefined) || !shares.every((share) => /^(\d{1,2}(\.\d+)?|100)$/.test(share))) return undefined
  // A variable's value is not known here.
  if (colors.some(isVariable)) return undefined
  if (colors.includes(UNKNOWN)) return UNKNOWN
  const current = parseCss(p.paint?.color ?? CURRENT) ?? BLACK
  const channels = colors.map((color) => parseCss(color as string) ?? current)
  return toCss(channels.reduce((mixed, next, index) => mix(mixed, Number(shares[index - 1]) / 100, next)))
}

/**
 * A name, a CSS colour or one of xcolor's mixtures, in a form that any SVG renderer knows. Nothing else reaches the page.
 * An unknown name is reported, and gives `otherwise`.
 */
export function colorNamed(p: Parser, owner: Token, written: string, otherwise: string = CURRENT): string | undefined {
  if (written.length > MAX_LENGTH) return undefined
  if (written.includes(':')) return blend(written, (name) => plainColor(p, name))
  const found = plainColor(p, written) ?? (written.includes('!') ? mixture(p, written.split('!')) : undefined)
  if (found !== UNKNOWN) return found
  const message = `The colour "${written}" is not known, and has no effect; define it with \\definecolor`
  p.warnings.push({ code: 'unknown-color', message, offset: p.offsetOf(owner) })
  return otherwise
}

/** A variable that the page lacks must not fill a background with the colour of the text. */
export const backgroundNamed = (p: Parser, owner: Token, written: string): string | undefined =>
  colorNamed(p, owner, written, NO_BACKGROUND)?.replace(/(\(--[\w-]+)\)/, `$1,${NO_BACKGROUND})`)

export function colorOf(
  p: Parser,
  owner: Token,
  model: string | undefined,
  named: typeof backgroundNamed = colorNamed,
): string {
  const written = stringArgument(p, owner)
  const color = model && model !== 'named' ? fromModel(model, written) : named(p, owner, written)
  return (
    color ??
    p.fail(
      'invalid-argument',
      `"${written.slice(0, 60)}" is not a colour${model ? ` in the model ${model}` : ''}`,
      owner.offset,
    )
  )
}

export const scanColor = (p: Parser, owner: Token): string => colorOf(p, owner, optionalString(p))
export const inColor = (p: Parser, t: Token, color: string): void =>
  runArgument(p, t, { paint: repaint(p.paint, { color }) })

export function defineColor(p: Parser, name: string, color: string): void {
  p.state.define(
    `color ${name}`,
    command(() => {}, { description: color }),
    p.global,
  )
}
