// Boxes that are scaled, turned or reflected. As in LaTeX, their argument is text.
import { type HBox, hbox, type Matrix, POINT, type Scaled, type Size } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { showToken, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { optionalString, scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { enclosure } from '../../format/enclosures.ts'
import type { Package } from '../../package.ts'
import { cssOf, transformed } from './transform.ts'

const content = (p: Parser, t: Token): HBox => hbox(textArgument(p, t))

function toNumber(p: Parser, t: Token, text: string): number {
  const value = /^[-+]?[\d.,]+$/.test(text) ? Number(text.replace(',', '.')) : Number.NaN
  return Math.abs(value) < 16384
    ? value
    : p.fail('invalid-number', `${showToken(t)} needs a number, not "${text}"`, t.offset)
}

function scalebox(p: Parser, t: Token): void {
  const across = stringArgument(p, t)
  const matrix: Matrix = [toNumber(p, t, across), 0, 0, toNumber(p, t, optionalString(p) ?? across)]
  p.appendBox(transformed(content(p, t), () => [matrix], cssOf(matrix), p.offset))
}

/** The point that `origin=…`, `x=…` and `y=…` name. With any option, it starts from the box's middle. */
function scanPivot(p: Parser, t: Token): { pivot: (size: Size) => [Scaled, Scaled]; units: number } {
  const options = optionalString(p)
  const given: Record<string, string> = { origin: options === undefined ? 'lB' : 'c', units: '360' }
  for (const option of options?.split(',') ?? []) {
    const [name, value = ''] = option.split('=').map((part) => part.trim())
    if (['origin', 'x', 'y', 'units'].includes(name)) given[name] = value
    else if (name !== '')
      p.fail('invalid-argument', `\\rotatebox knows origin, x, y and units, not "${name}"`, t.offset)
  }
  const [x, y] = [given.x, given.y].map((text) =>
    text === undefined ? undefined : scanWhole(p, t, tokenize(text), scanDimension),
  )
  const has = (letter: string): boolean => given.origin.includes(letter)
  return {
    units: toNumber(p, t, given.units) || p.fail('invalid-number', 'A full turn cannot be 0 units', t.offset),
    pivot: ({ width, height, depth }) => [
      x ?? (has('l') ? 0 : has('r') ? width : width / 2),
      -(y ?? (has('t') ? height : has('b') ? -depth : has('B') ? 0 : (height - depth) / 2)),
    ],
  }
}

function rotatebox(p: Parser, t: Token): void {
  const { pivot, units } = scanPivot(p, t)
  const angle = (2 * Math.PI * toNumber(p, t, stringArgument(p, t))) / units
  // Rounding makes right angles exact.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((value) => Math.round(value * 1e9) / 1e9 + 0)
  const matrix: Matrix = [cos, 0 - sin, sin, cos]
  p.appendBox(transformed(content(p, t), (size) => [matrix, ...pivot(size)], cssOf(matrix), p.offset))
}

const OWN_LENGTHS: Readonly<Record<string, (size: Size) => Scaled>> = {
  '\\width': ({ width }) => width,
  '\\height': ({ height }) => height,
  '\\depth': ({ depth }) => depth,
  '\\totalheight': ({ height, depth }) => height + depth,
}

/** A length, which may be a multiple of one of the box's own. Undefined for `!`. */
function scanTarget(p: Parser, t: Token): ((size: Size) => Scaled) | undefined {
  const tokens = p.readArgument(t)
  if (showTokens(tokens).trim() === '!') return undefined
  const at = tokens.findIndex(({ name }) => Object.hasOwn(OWN_LENGTHS, name))
  const length = scanWhole(
    p,
    t,
    at < 0 ? tokens : tokens.toSpliced(at, 1, ...tokenize(`\\dimexpr1pt\\relax`)),
    scanDimension,
  )
  return at < 0 ? () => length : (size) => (OWN_LENGTHS[tokens[at].name](size) * length) / POINT
}

function resizebox(p: Parser, t: Token): void {
  const isTotal = p.accept('*')
  const [width, height] = [scanTarget(p, t), scanTarget(p, t)]
  const box = content(p, t)
  const ratio = (wanted: Scaled, own: Scaled): number => (wanted === own ? 1 : wanted / own)
  const matrixFor = (size: Size): Matrix => {
    const across = width && ratio(width(size), size.width)
    const up = height && ratio(height(size), size.height + (isTotal ? size.depth : 0))
    return [across ?? up ?? 1, 0, 0, up ?? across ?? 1]
  }
  // MathML is made without layout, and so needs the size now.
  const guess = matrixFor(measure(p, box))
  p.appendBox(
    transformed(
      box,
      (size) => [matrixFor(size)],
      guess.every(Number.isFinite) ? cssOf(guess) : undefined,
      Math.max(t.offset, 0),
    ),
  )
}

const set: CommandSet = {
  commands: {
    scalebox,
    rotatebox,
    resizebox,
    reflectbox: (p, t) => p.appendBox(enclosure(p, content(p, t), ['mirror'])),
  },
}

export const graphicx: Package = { name: 'graphicx', knownAs: ['graphicx', 'graphics'], sets: () => [set] }
