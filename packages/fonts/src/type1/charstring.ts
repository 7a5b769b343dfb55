import { Damage } from '../errors.ts'
import type { PathCommand } from '../outline.ts'
import { standardEncoding } from './names.ts'
import type { Type1Program } from './program.ts'

const ESCAPE = 12
/** An escaped operator is numbered here as 100 and its second byte. */
const Operator = {
  vmoveto: 4,
  rlineto: 5,
  hlineto: 6,
  vlineto: 7,
  rrcurveto: 8,
  callsubr: 10,
  return: 11,
  hsbw: 13,
  endchar: 14,
  rmoveto: 21,
  hmoveto: 22,
  vhcurveto: 30,
  hvcurveto: 31,
  seac: 106,
  sbw: 107,
  div: 112,
  callothersubr: 116,
  pop: 117,
} as const
/** Hints, closepath and setcurrentpoint: none of them changes a filled outline. */
const IGNORED = [1, 3, 9, 100, 101, 102, 133]
const END_FLEX = 0
const START_FLEX = 1

const DEEPEST_CALL = 10
const LARGEST_STACK = 48
/** Subroutines that call each other many times over could run for ages within the depth that the format allows. */
const MOST_STEPS = 200_000

/** A glyph's contours in ems. */
export function drawGlyph(program: Type1Program, name: string): PathCommand[] {
  const [a, b, c, d, e, f] = program.matrix
  return interpret(program, name, 0, 0, false).map(({ command, args }) => ({
    command,
    args: args.map((value, i) => (i % 2 === 0 ? a * value + c * args[i + 1] + e : b * args[i - 1] + d * value + f)),
  }))
}

/** A glyph's width in ems. */
export function measureGlyph(program: Type1Program, name: string): number {
  const stated = { width: 0 }
  interpret(program, name, 0, 0, false, stated)
  return stated.width * program.matrix[0]
}

function interpret(
  program: Type1Program,
  name: string,
  x: number,
  y: number,
  isPiece: boolean,
  stated = { width: 0 },
): PathCommand[] {
  const damage = (fault: string): Damage => new Damage(`its glyph /${name} ${fault}`)
  const commands: PathCommand[] = []
  const stack: number[] = []
  /** What `callothersubr` has left for `pop`. */
  let results: number[] = []
  /** The points of the flex being read: a reference point, then those of two curves. */
  let flex: number[] | undefined
  let sideBearing = 0
  let steps = 0

  const take = (count: number): number[] => {
    if (!(count >= 0 && count <= stack.length)) throw damage('lacks an operand')
    return stack.splice(stack.length - count)
  }
  const advance = (...deltas: number[]): number[] =>
    deltas.map((delta, i) => {
      if (i % 2 === 0) x += delta
      else y += delta
      return i % 2 === 0 ? x : y
    })
  const draw = (...deltas: number[]): void => {
    commands.push({ command: deltas.length === 2 ? 'lineTo' : 'bezierCurveTo', args: advance(...deltas) })
  }
  const move = (...deltas: number[]): void => {
    if (flex) flex.push(...advance(...deltas))
    else commands.push({ command: 'moveTo', args: advance(...deltas) })
  }
  const callOther = (): void => {
    const [count, index] = take(2)
    results = take(count).reverse()
    if (index === START_FLEX) flex = []
    if (index !== END_FLEX) return
    if (flex?.length !== 14) throw damage('has a flex without seven points')
    commands.push(
      { command: 'bezierCurveTo', args: flex.slice(2, 8) },
      { command: 'bezierCurveTo', args: flex.slice(8) },
    )
    flex = undefined
    results = [y, x]
  }
  const compose = ([bearing, dx, dy, base, accent]: number[]): void => {
    if (isPiece) throw damage('is a piece of an accented glyph, and has pieces itself')
    const names = standardEncoding()
    for (const command of interpret(program, names[base] ?? '', 0, 0, true)) commands.push(command)
    for (const command of interpret(program, names[accent] ?? '', sideBearing + dx - bearing, dy, true))
      commands.push(command)
  }

  const paint = (operator: number): void => {
    if (operator === Operator.rmoveto) move(...take(2))
    else if (operator === Operator.hmoveto) move(...take(1), 0)
    else if (operator === Operator.vmoveto) move(0, ...take(1))
    else if (operator === Operator.rlineto) draw(...take(2))
    else if (operator === Operator.hlineto) draw(...take(1), 0)
    else if (operator === Operator.vlineto) draw(0, ...take(1))
    else if (operator === Operator.rrcurveto) draw(...take(6))
    else if (operator === Operator.vhcurveto) draw(0, ...take(4), 0)
    else if (operator === Operator.hvcurveto) {
      const [dx1, dx2, dy2, dy3] = take(4)
      draw(dx1, 0, dx2, dy2, 0, dy3)
    } else if (operator === Operator.hsbw || operator === Operator.sbw) {
      const [left, bottom, width] = operator === Operator.sbw ? take(4) : take(2).toSpliced(1, 0, 0)
      stated.width = width
      sideBearing = left
      advance(left, bottom)
    } else if (operator === Operator.seac) compose(take(5))
    else if (operator !== Operator.endchar && !IGNORED.includes(operator)) throw damage('has an unknown operator')
    stack.length = 0
  }

  /** Whether the glyph has ended. */
  const run = (code: Uint8Array | undefined, depth: number): boolean => {
    if (!code) throw damage(depth === 0 ? 'is missing' : 'calls a missing subroutine')
    if (depth > DEEPEST_CALL) throw damage('nests its subroutines too deeply')
    let at = 0
    const next = (): number => {
      if (at >= code.length) throw damage('ends too soon')
      return code[at++]
    }
    for (;;) {
      if (++steps > MOST_STEPS || stack.length > LARGEST_STACK) throw damage('is too complex')
      const byte = next()
      const operator = byte === ESCAPE ? 100 + next() : byte
      if (byte === 255) stack.push((next() << 24) | (next() << 16) | (next() << 8) | next())
      else if (byte > 250) stack.push(-(byte - 251) * 256 - next() - 108)
      else if (byte > 246) stack.push((byte - 247) * 256 + next() + 108)
      else if (byte > 31) stack.push(byte - 139)
      else if (operator === Operator.return) return false
      else if (operator === Operator.callsubr) {
        if (run(program.subroutines.get(take(1)[0]), depth + 1)) return true
      } else if (operator === Operator.div) stack.push(take(2).reduce((dividend, divisor) => dividend / divisor))
      else if (operator === Operator.callothersubr) callOther()
      else if (operator === Operator.pop) stack.push(results.pop() ?? 0)
      else paint(operator)
      if (byte < 32 && (operator === Operator.endchar || operator === Operator.seac)) return true
    }
  }

  run(program.charstrings.get(name), 0)
  return commands
}
