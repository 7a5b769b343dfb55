// The notations that LaTeX's own frames and strikes do not cover: what each draws, and its look in MathML.
import type { FigureMark } from '@noad/core'
import { type Path, parabola, polyline, rounded } from '../../diagram/paths.ts'
import { type Extent, middleOf, type Point } from '../../diagram/points.ts'

/** The room that a notation takes around its content, on the left, at the top, on the right and at the bottom. */
export type Sides = readonly [number, number, number, number]

export interface Notation extends Omit<FigureMark, 'notation'> {
  /** In paddings. */
  readonly room: Sides
  /** Its line, given the frame around the content and all the room. */
  path(frame: Extent, padding: number): Path
  /** How many of the line's ends are arrowheads. */
  readonly heads?: 1 | 2
  /** In MathML, where CSS draws only its line, this stands after the content. */
  readonly sign?: string
  /** The character of the radical that it is in MathML, in place of a mark. */
  readonly radical?: number
}

/** A point of the frame by the compass, or its middle. */
function at(frame: Extent, name: string): Point {
  const [x, y] = middleOf(frame)
  return [
    name.includes('w') ? frame.left : name.includes('e') ? frame.right : x,
    name.includes('n') ? frame.top : name.includes('s') ? frame.bottom : y,
  ]
}

const through =
  (points: string): Notation['path'] =>
  (frame) =>
    polyline(points.split(' ').map((name) => at(frame, name)))

const border = (...sides: string[]): string => sides.map((side) => `border-${side}:0.05em solid`).join(';')
const strike = (direction: string): string =>
  `linear-gradient(to ${direction},transparent calc(50% - 0.04em),currentColor 50%,transparent calc(50% + 0.04em))`

const ALL: Sides = [1, 1, 1, 1]

/** An arrow through the content, whose head stands clear of it. */
function arrow(from: string, to: string, heads: 1 | 2, sign: string): Notation {
  const reach = (letter: string): number =>
    to.includes(letter) || (heads === 2 && from.includes(letter)) ? 2.5 : from.includes(letter) ? 1 : 0
  const isRising = ['ne', 'sw'].includes(to)
  const direction = to.length === 2 ? (isRising ? 'top left' : 'top right') : 'ns'.includes(to) ? 'right' : 'top'
  // Equal room on both sides keeps the line through the content's middle.
  const [across, up] = [Math.max(reach('w'), reach('e')), Math.max(reach('n'), reach('s'))]
  const room: Sides = to.length === 2 ? [across, up, across, up] : [reach('w'), reach('n'), reach('e'), reach('s')]
  return { room, path: through(`${from} ${to}`), heads, sign, strike: strike(direction) }
}

export const NOTATIONS: Readonly<Record<string, Notation>> = {
  left: { room: [1, 0, 0, 0], path: through('nw sw'), frame: border('left') },
  top: { room: [0, 1, 0, 0], path: through('nw ne'), frame: border('top') },
  right: { room: [0, 0, 1, 0], path: through('ne se'), frame: border('right') },
  bottom: { room: [0, 0, 0, 1], path: through('sw se'), frame: border('bottom') },
  madruwb: { room: [0, 0, 1, 1], path: through('ne se sw'), frame: border('right', 'bottom') },
  verticalstrike: { room: [0, 0.5, 0, 0.5], path: through('n s'), strike: strike('right') },
  roundedbox: {
    room: ALL,
    path: (frame, padding) => rounded(through('s se ne nw sw s')(frame, padding), 2 * padding),
    frame: 'border:0.05em solid;border-radius:0.3em',
  },
  longdiv: {
    room: [2.5, 1, 0.5, 0.5],
    path: (frame, padding) => [
      [at(frame, 'ne'), at(frame, 'nw')],
      parabola(at(frame, 'nw'), [frame.left + 3 * padding, middleOf(frame)[1]], at(frame, 'sw')),
    ],
    radical: 0x27cc,
  },
  radical: {
    room: [4, 1, 0.5, 0.5],
    path: ({ left, right, bottom, top }, padding) => {
      const point = (across: number, up: number): Point => [left + across * padding, bottom + up * (top - bottom)]
      return polyline([point(0, 0.4), point(0.6, 0.48), point(1.7, 0), point(3.5, 1), [right, top]])
    },
    radical: 0x221a,
  },
  uparrow: arrow('s', 'n', 1, '↑'),
  downarrow: arrow('n', 's', 1, '↓'),
  leftarrow: arrow('e', 'w', 1, '←'),
  rightarrow: arrow('w', 'e', 1, '→'),
  northwestarrow: arrow('se', 'nw', 1, '↖'),
  southwestarrow: arrow('ne', 'sw', 1, '↙'),
  southeastarrow: arrow('nw', 'se', 1, '↘'),
  updownarrow: arrow('s', 'n', 2, '↕'),
  leftrightarrow: arrow('w', 'e', 2, '↔'),
  northeastsouthwestarrow: arrow('sw', 'ne', 2, '⤢'),
  northwestsoutheastarrow: arrow('se', 'nw', 2, '⤡'),
}
