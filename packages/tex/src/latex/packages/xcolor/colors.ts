// Reading a colour: by name, as a mixture, or in one of the models.

import { command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { optionalString, stringArgument } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { DVIPS_COLORS } from './dvips.ts'

const hex = (channels: readonly number[]): string =>
  `#${channels
    .map((share) =>
      Math.round(share * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`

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
  const shares = written.split(/\s*,\s*|\s+/).map((part) => (/^(\d+\.?\d*|\.\d+)$/.test(part) ? Number(part) / max : 2))
  return shares.length === count && shares.every((share) => share <= 1) ? hex(toRgb(shares)) : undefined
}

const MAX_LENGTH = 400

/** A name, a CSS colour or one of xcolor's mixtures such as `red!30!blue`. Nothing else reaches the page. */
export function colorNamed(p: Parser, written: string): string | undefined {
  if (written.length > MAX_LENGTH) return undefined
  const defined = p.state.meaning(`color ${written}`)
  if (defined?.type === 'command') return defined.description
  if (Object.hasOwn(DVIPS_COLORS, written)) return DVIPS_COLORS[written]
  if (/^[\da-f]{6}$/i.test(written)) return `#${written}`
  if (/^([a-z]+|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(written)) return written
  const mixture = /^(.+?)!(\d{1,2}(?:\.\d+)?|100)(?:!([^!]+))?$/.exec(written)
  const [first, second] = mixture ? [colorNamed(p, mixture[1]), colorNamed(p, mixture[3] ?? 'white')] : []
  const mixed = first && second && `color-mix(in srgb,${first} ${mixture?.[2]}%,${second})`
  return mixed && mixed.length <= MAX_LENGTH ? mixed : undefined
}

export function colorOf(p: Parser, owner: Token, model: string | undefined): string {
  const written = stringArgument(p, owner)
  const color = model && model !== 'named' ? fromModel(model, written) : colorNamed(p, written)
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
