// The characters that stand for arrows in MathML.
import type { ArrowKind } from './arrows.ts'
import type { Tip } from './tips.ts'

const points = (tip: Tip | undefined): boolean =>
  tip !== undefined && !tip.reversed && ['barbs', 'stealth', 'triangle'].includes(tip.kind)

/** Whether an arrow points back to where it was drawn from. */
export const pointsBack = ({ head, tail }: ArrowKind): boolean => points(tail) && !points(head)

/** A sign to the right for each trait of an arrow, since Unicode has few that combine them. The first is the chief one. */
export function signsOf(kind: ArrowKind): string[] {
  const [tail, head] = pointsBack(kind) ? [kind.head, kind.tail] : [kind.tail, kind.head]
  const { lines, dash, ripple } = kind
  const [both, any] = [points(tail), points(head)]
  const traits: [boolean, string][] = [
    [lines === 2, both ? '⇔' : any ? '⇒' : '='],
    [lines > 2, any ? '⇛' : '≡'],
    [both && lines !== 2, '↔'],
    [tail?.kind === 'hook', '↪'],
    [tail?.kind === 'bar', '↦'],
    [tail?.kind === 'barbs' && tail.reversed === true, '↣'],
    [any && (head?.count ?? 1) > 1, '↠'],
    [any && head?.side !== undefined, head?.side === 1 ? '⇀' : '⇁'],
    [head?.kind === 'ring', '⊸'],
    [dash !== undefined, any ? '⇢' : '⋯'],
    [ripple !== undefined, any ? '⇝' : '∼'],
  ]
  const signs = traits.filter(([has]) => has).map(([, sign]) => sign)
  return signs.length > 0 ? signs : [any ? '→' : '—']
}

/** Each sign in the eight directions, clockwise from the right. A space is one that Unicode lacks. */
const TURNS = [
  '→↘↓↙←↖↑↗',
  '⇒⇘⇓⇙⇐⇖⇑⇗',
  '↔⤡↕⤢↔⤡↕⤢',
  '⇔ ⇕ ⇔ ⇕ ',
  '= ‖ = ‖ ',
  '—╲|╱—╲|╱',
  '↦ ↧ ↤ ↥ ',
  '↠ ↡ ↞ ↟ ',
  '↪⤥ ⤦↩⤣ ⤤',
  '↣   ↢   ',
  '⇢ ⇣ ⇠ ⇡ ',
  '⇝   ⇜   ',
]

/** A sign that points some rows down and columns across, if there is one. */
export function turnedSign(sign: string, down: number, across: number): string | undefined {
  const eighths = Math.round((Math.atan2(down, across) * 4) / Math.PI + 8) % 8
  const found = TURNS.find((turns) => turns[0] === sign)?.[eighths] ?? (eighths === 0 ? sign : ' ')
  return found === ' ' ? undefined : found
}
