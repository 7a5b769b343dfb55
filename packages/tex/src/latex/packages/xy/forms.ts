// What an arrow looks like: `@{^{(}->}` is a tail, a shaft and a head.
import type { ArrowKind, Ripple } from '../../diagram/arrows.ts'
import type { Tip, TipSizes } from '../../diagram/tips.ts'

export const THICKNESS = 0.4
export const SPACING = 2
export const XY_TIPS: TipSizes = {
  length: 4.8,
  width: 1.7,
  step: 3,
  bar: 2.3,
  hookLength: 2.5,
  hookWidth: 5,
  radius: 1.1,
}

export const PLAIN: ArrowKind = {
  head: { kind: 'barbs' },
  tail: undefined,
  lines: 1,
  dash: undefined,
  ripple: undefined,
}

const DASHES = [5, 5]
const DOTS = [THICKNESS, 2 - THICKNESS]
const WAVES: Ripple = { period: 7, amplitude: 0.8, lead: 0, smooth: true }

const SHAFTS: Readonly<Record<string, Partial<ArrowKind>>> = {
  '': { lines: 0 },
  '-': {},
  '--': { dash: DASHES },
  '.': { dash: DOTS },
  '..': { dash: DOTS },
  '~': { ripple: WAVES },
  '~~': { ripple: WAVES, dash: [8, 6] },
  '=': { lines: 2 },
  '==': { lines: 2, dash: DASHES },
  ':': { lines: 2, dash: DOTS },
  '::': { lines: 2, dash: DOTS },
}

const KINDS: Readonly<Record<string, Tip['kind']>> = {
  '>': 'barbs',
  '<': 'barbs',
  '(': 'hook',
  ')': 'hook',
  '`': 'hook',
  "'": 'hook',
  '|': 'bar',
  '+': 'bar',
  '/': 'slash',
  o: 'ring',
  '*': 'disc',
  x: 'cross',
}

/** A tip with its variant, `^` or `_` for a half. Null if it is not known. */
export function tipOf(written: string, variant: string, atHead: boolean): Tip | undefined | null {
  const name = written.replaceAll(' ', '')
  if (name === '') return undefined
  // Of a mixed tip such as `>|`, the barbs tell most.
  const [run] = /[<>]+/.exec(name) ?? [name]
  if (!Object.hasOwn(KINDS, run[0]) || run !== run[0].repeat(run.length) || run.length > 3) return null
  return {
    kind: KINDS[run[0]],
    count: run.length,
    side: variant === '^' ? 1 : variant === '_' ? -1 : undefined,
    reversed: (atHead ? '<(`' : ">)'").includes(run[0]),
  }
}

const TIP = String.raw`([\^_123]?)(?:\{([^{}]*)\}|([<>()|'\x60+/*a-z ]*))`
const FORM = new RegExp(String.raw`^${TIP}([123]?)(?:\{([^{}]*)\}|([-=.:~]*))${TIP}$`)
const LONGEST_FORM = 40

/** The text of `@{…}`, and the variant before its brace. Undefined if it is not known. */
export function kindOf(text: string, variant: string): ArrowKind | undefined {
  const parts = text.length > LONGEST_FORM ? null : FORM.exec(text)
  if (parts === null) return undefined
  const [first, stem, last] = [1, 4, 7].map((i) => ({
    variant: parts[i] || variant,
    name: parts[i + 1] ?? parts[i + 2],
  }))
  // A tip alone is the head of an ordinary shaft.
  const alone = first.name !== '' && stem.name === '' && parts[5] === undefined && last.name === ''
  const [tail, head] = alone
    ? [undefined, tipOf(first.name, first.variant, true)]
    : [tipOf(first.name, first.variant, false), tipOf(last.name, last.variant, true)]
  const shaft = alone ? '-' : stem.name.trim()
  if (tail === null || head === null || !Object.hasOwn(SHAFTS, shaft)) return undefined
  const kind = { ...PLAIN, ...SHAFTS[shaft], tail, head }
  return kind.lines > 0 && /[23]/.test(stem.variant) ? { ...kind, lines: Number(stem.variant) } : kind
}

/** `@2`, `@=` and the like change the shaft, or the variant, of an arrow as it stands. */
export function varied(kind: ArrowKind, sign: string): ArrowKind {
  if (sign === '!') return { ...kind, dash: DASHES }
  if (/\d/.test(sign)) return { ...kind, lines: Number(sign) }
  if (sign !== '^' && sign !== '_') return { ...PLAIN, head: kind.head, tail: kind.tail, ...SHAFTS[sign] }
  const half = (tip: Tip | undefined): Tip | undefined => tip && { ...tip, side: sign === '^' ? 1 : -1 }
  return { ...kind, head: half(kind.head), tail: half(kind.tail) }
}
