import { hbox, points } from '@noad/core'
import type { CommandSet } from '../tex/kernel/library.ts'
import { assignment, command } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { type Token, textTokens } from '../tex/kernel/tokens.ts'
import { optionalString, scanWhole, stringArgument } from '../tex/lists/arguments.ts'
import { repaint } from '../tex/lists/characters.ts'
import { runArgument } from '../tex/lists/math.ts'
import { textArgument } from '../tex/lists/text.ts'
import { scanDimension } from '../tex/scan/dimensions.ts'
import { enclosure } from './boxes.ts'
import { boxedArgument } from './build.ts'
import { DVIPS_COLORS, PALETTE } from './color-names.ts'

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
function fromName(p: Parser, written: string): string | undefined {
  if (written.length > MAX_LENGTH) return undefined
  const defined = p.state.meaning(`color ${written}`)
  if (defined?.type === 'command') return defined.description
  if (Object.hasOwn(DVIPS_COLORS, written)) return DVIPS_COLORS[written]
  if (/^[\da-f]{6}$/i.test(written)) return `#${written}`
  if (/^([a-z]+|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(written)) return written
  const mixture = /^(.+?)!(\d{1,2}(?:\.\d+)?|100)(?:!([^!]+))?$/.exec(written)
  const [first, second] = mixture ? [fromName(p, mixture[1]), fromName(p, mixture[3] ?? 'white')] : []
  const mixed = first && second && `color-mix(in srgb,${first} ${mixture?.[2]}%,${second})`
  return mixed && mixed.length <= MAX_LENGTH ? mixed : undefined
}

function colorOf(p: Parser, owner: Token, model: string | undefined): string {
  const written = stringArgument(p, owner)
  const color = model && model !== 'named' ? fromModel(model, written) : fromName(p, written)
  return (
    color ??
    p.fail(
      'invalid-argument',
      `"${written.slice(0, 60)}" is not a colour${model ? ` in the model ${model}` : ''}`,
      owner.offset,
    )
  )
}

const scanColor = (p: Parser, owner: Token): string => colorOf(p, owner, optionalString(p))
const inColor = (p: Parser, t: Token, color: string): void => runArgument(p, t, { paint: repaint(p.paint, { color }) })

function defineColor(p: Parser, name: string, color: string): void {
  p.state.define(
    `color ${name}`,
    command(() => {}, { description: color }),
    p.global,
  )
}

/** MathJax's `\bbox[yellow, 5px, border: 2px solid red]{…}`. */
function bbox(p: Parser, t: Token): void {
  const length = (written: string) =>
    scanWhole(p, t, textTokens(written.replace(/([\d.]+)px/, (_, n) => `${n / 16}em`)), scanDimension)
  const style = { padding: 0, thickness: 0, paint: p.paint, background: undefined as string | undefined }
  for (const part of (optionalString(p) ?? '').split(/\s*[,;]\s*(?![^(]*\))/).filter(Boolean)) {
    const [property, value] = part.includes(':')
      ? part.split(/\s*:\s*/)
      : [/^[\d.]+[a-z]{2}$/.test(part) ? 'padding' : 'background', part]
    if (property === 'padding') style.padding = length(value.split(' ')[0])
    else if (property.startsWith('background')) style.background = fromName(p, value)
    else if (property === 'border') {
      const words = value
        .split(/\s+/)
        .filter((word) => !/^(solid|dashed|dotted|double|groove|ridge|inset|outset)$/.test(word))
      const width = words.find((word) => /^[\d.]/.test(word))
      const color = words.find((word) => word !== width)
      style.thickness = width ? length(width) : points(0.6)
      style.paint = repaint(p.paint, { color: (color && fromName(p, color)) ?? p.paint?.color })
    }
  }
  p.appendBox(enclosure(p, boxedArgument(p, t), style.thickness > 0 ? ['box'] : [], style))
}

const textColor = command((p, t) => inColor(p, t, scanColor(p, t)))

export const color: CommandSet = {
  name: 'color',
  commands: {
    color: (p, t) => p.change({ paint: repaint(p.paint, { color: scanColor(p, t) }) }),
    textcolor: textColor,
    mathcolor: textColor,
    normalcolor: (p) => p.change({ paint: repaint(p.paint, { color: undefined }) }),
    colorbox: (p, t) => {
      const background = scanColor(p, t)
      p.appendBox(enclosure(p, hbox(textArgument(p, t)), [], { background, thickness: 0 }))
    },
    fcolorbox: (p, t) => {
      const model = optionalString(p)
      const paint = repaint(p.paint, { color: colorOf(p, t, model) })
      const background = colorOf(p, t, optionalString(p) ?? model)
      p.appendBox(enclosure(p, hbox(textArgument(p, t)), ['box'], { background, paint }))
    },
    definecolor: assignment((p, t) => {
      const name = stringArgument(p, t)
      defineColor(p, name, colorOf(p, t, stringArgument(p, t)))
    }),
    colorlet: assignment((p, t) => defineColor(p, stringArgument(p, t), scanColor(p, t))),
    bbox,
  },
  table: {
    find: (name) => (Object.hasOwn(PALETTE, name) ? command((p, t) => inColor(p, t, PALETTE[name])) : undefined),
    names: () => Object.keys(PALETTE),
  },
}
