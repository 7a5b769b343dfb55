import type { Outline } from '@noad/core'
import { Damage } from './errors.ts'

/** One step of a contour, in font units with y running up. */
export interface PathCommand {
  readonly command: 'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'bezierCurveTo' | 'closePath'
  readonly args: readonly number[]
}

/** An outline as integers: left, top, right and bottom, then each relative SVG command with its arguments. */
export type PackedOutline = readonly number[]

const LETTERS = 'mlhvcsqtz'
/** How many arguments each command takes. */
export const ARITY: readonly number[] = [2, 2, 1, 1, 6, 4, 4, 2, 0]
const [MOVE, LINE, HORIZONTAL, VERTICAL, CUBIC, SMOOTH_CUBIC, QUADRATIC, SMOOTH_QUADRATIC, CLOSE] = ARITY.keys()
const LARGEST_COORDINATE = 1e7

/** Points are rounded before their differences are taken, so that no error builds up along a contour. */
export function packOutline(commands: readonly PathCommand[], unitsPerEm: number): PackedOutline {
  const packed = [Infinity, Infinity, -Infinity, -Infinity]
  const include = (x: number, y: number): void => {
    if (!(Math.abs(x) + Math.abs(y) < LARGEST_COORDINATE)) throw new Damage('an outline has a point out of range')
    packed[0] = Math.min(packed[0], x)
    packed[1] = Math.min(packed[1], y)
    packed[2] = Math.max(packed[2], x)
    packed[3] = Math.max(packed[3], y)
  }
  let pen = [0, 0]
  for (const [start, ...segments] of contours(commands, 1000 / unitsPerEm)) {
    packed.push(MOVE, start[0] - pen[0], start[1] - pen[1])
    include(start[0], start[1])
    pen = start
    let previous = start
    for (const segment of segments) {
      for (let i = 0; i < segment.length; i += 2) include(segment[i], segment[i + 1])
      const from = pen
      const steps = segment.map((value, i) => value - from[i % 2])
      const smooth =
        previous.length === segment.length &&
        steps[0] === pen[0] - previous[previous.length - 4] &&
        steps[1] === pen[1] - previous[previous.length - 3]
      if (steps.length === 6) packed.push(...(smooth ? [SMOOTH_CUBIC, ...steps.slice(2)] : [CUBIC, ...steps]))
      else if (steps.length === 4)
        packed.push(...(smooth ? [SMOOTH_QUADRATIC, ...steps.slice(2)] : [QUADRATIC, ...steps]))
      else if (steps[1] === 0) packed.push(HORIZONTAL, steps[0])
      else if (steps[0] === 0) packed.push(VERTICAL, steps[1])
      else packed.push(LINE, ...steps)
      pen = segment.slice(-2)
      previous = segment
    }
    packed.push(CLOSE)
    pen = start
  }
  return packed.length > 4 ? packed : [0, 0, 0, 0]
}

/** Each contour as its first point and its segments' points, rounded, without the segments that draw nothing. */
function contours(commands: readonly PathCommand[], factor: number): number[][][] {
  const all: number[][][] = []
  for (const { command, args } of commands) {
    if (command === 'closePath') continue
    const points = args.map((value, i) => Math.round(value * (i % 2 ? -factor : factor)) + 0)
    if (command === 'moveTo' || all.length === 0) all.push([command === 'moveTo' ? points : [0, 0]])
    const contour = all[all.length - 1]
    const pen = contour[contour.length - 1].slice(-2)
    if (points.some((value, i) => value !== pen[i % 2])) contour.push(points)
  }
  for (const contour of all) {
    const last = contour[contour.length - 1]
    if (last.length === 2 && last[0] === contour[0][0] && last[1] === contour[0][1]) contour.pop()
  }
  return all.filter((contour) => contour.length > 1)
}

/** How many numbers of an outline are its edges. */
export const EDGES = 4

/** A glyph that a web font draws may keep its edges alone. It is then their rectangle, which tells it from a blank. */
export function withInk(packed: PackedOutline): PackedOutline {
  const [left, top, right, bottom] = packed
  if (packed.length > EDGES || (left === right && top === bottom)) return packed
  return [...packed, MOVE, left, top, HORIZONTAL, right - left, VERTICAL, bottom - top, HORIZONTAL, left - right, CLOSE]
}

export function unpackOutline(packed: PackedOutline): Outline {
  const parts: (string | number)[] = []
  let previous = CLOSE
  for (let at = 4; at < packed.length; ) {
    const command = packed[at++]
    // SVG repeats a command for further arguments, and reads those after a move as lines.
    let separate = command === (previous === MOVE ? LINE : previous)
    if (!separate) parts.push(LETTERS[command])
    for (const end = at + ARITY[command]; at < end; at++) {
      // The sign goes apart. Once `list[-1]` has been read anywhere, V8's text for -1 makes a join take two bytes a
      // character, and with it every picture that holds the path.
      if (packed[at] < 0) parts.push('-')
      else if (separate) parts.push(' ')
      parts.push(Math.abs(packed[at]))
      separate = true
    }
    previous = command
  }
  return { path: parts.join(''), left: packed[0], top: packed[1], right: packed[2], bottom: packed[3] }
}

/** The reverse of `packOutline`, at 1000 units to the em. */
export function outlineCommands(packed: PackedOutline): PathCommand[] {
  const commands: PathCommand[] = []
  let start = [0, 0]
  // The points of the segment before; the last is the pen.
  let last = start
  for (let at = 4; at < packed.length; ) {
    const command = packed[at++]
    let steps = packed.slice(at, at + ARITY[command])
    at += steps.length
    if (command === CLOSE) {
      commands.push({ command: 'closePath', args: [] })
      last = start
      continue
    }
    const [x, y] = last.slice(-2)
    if (command === HORIZONTAL) steps = [steps[0], 0]
    else if (command === VERTICAL) steps = [0, steps[0]]
    else if (command === SMOOTH_CUBIC || command === SMOOTH_QUADRATIC) {
      steps = [x - last[last.length - 4], last[last.length - 3] - y, ...steps]
    }
    last = steps.map((step, i) => (i % 2 ? y - step : x + step))
    if (command === MOVE) start = last
    commands.push({ command: command === MOVE ? 'moveTo' : SEGMENTS[steps.length / 2 - 1], args: last })
  }
  return commands
}

const SEGMENTS = ['lineTo', 'quadraticCurveTo', 'bezierCurveTo'] as const
