// The value of `to path`: lines, right angles and curves through coordinates.
import type { Parser } from '../../../tex/kernel/parser.ts'
import { ORIGIN, type Point, plus } from '../../diagram/points.ts'
import { isAnchor } from './anchors.ts'
import { quantity, unreadable, vector } from './quantities.ts'

export const START = '\\tikztostart'
export const TARGET = '\\tikztotarget'

export interface Reference {
  readonly name: string
  readonly anchor: string | undefined
}

export interface Coordinate {
  /** None for a plain vector; with two, the x of the first and the y of the second. */
  readonly nodes: readonly Reference[]
  /** With two nodes: instead, the point at this share of the way from the first to the second. */
  readonly share?: number
  readonly shift: Point | undefined
  /** `+` counts from the pen, and `++` also moves what later ones count from. */
  readonly relative: string
}

export type Step =
  | { readonly kind: 'move' | '--' | '-|' | '|-'; readonly to: Coordinate }
  | { readonly kind: 'curve'; readonly controls: readonly Coordinate[]; readonly to: Coordinate }
  /** The labels go on the step before. */
  | { readonly kind: 'labels' }

/** `[xshift=1ex, yshift=2pt]` at the start of a text, and the rest of that. */
export function leadingShift(p: Parser, text: string): [Point | undefined, string] {
  const [, keys, rest] = /^\s*(?:\[([^\]]*)\])?(.*)$/s.exec(text) as string[]
  let shift: Point | undefined
  for (const [, name, value] of keys?.matchAll(/([^=,]*)(?:=((?:\([^()]*\)|[^,])*))?/g) ?? []) {
    const key = name.trim()
    if (key === 'shift') shift = plus(shift ?? ORIGIN, vector(p, value ?? ''))
    else if (key === 'xshift' || key === 'yshift')
      shift = plus(shift ?? ORIGIN, key === 'xshift' ? [1, 0] : [0, 1], quantity(p, value ?? ''))
    else if (key !== '') unreadable()
  }
  return [shift, rest.trim()]
}

/** `name` or `name.anchor`. */
export function toReference(text: string): Reference {
  const dot = text.indexOf('.')
  const [name, anchor] = dot < 0 ? [text, undefined] : [text.slice(0, dot), text.slice(dot + 1).trim()]
  if (anchor !== undefined && !isAnchor(anchor)) unreadable()
  return { name: name.replace(/^\s*\\tikzcdmatrixname\s*-/, '').trim(), anchor }
}

/** The two forms of the calc library that arrows use: `$(A)!0.5!(B)$` and `$(A)+(1,0)$`. */
const PARTWAY = /^\$ ?\(([^()]+)\) ?!([^!]+)! ?\(([^()]+)\) ?\$$/
const OFFSET = /^\$ ?\(([^()]+)\) ?([-+]) ?\(([^()]+)\) ?\$$/

function toCoordinate(p: Parser, relative: string, inside: string): Coordinate {
  const [shift, text] = leadingShift(p, inside)
  if (text.includes('$')) {
    const [, first, share, second] = PARTWAY.exec(text) ?? []
    if (first) return { nodes: [first, second].map(toReference), share: quantity(p, share), shift, relative }
    const [, node, sign, offset] = OFFSET.exec(text) ?? unreadable()
    return {
      nodes: [toReference(node)],
      shift: plus(shift ?? ORIGIN, vector(p, offset), sign === '-' ? -1 : 1),
      relative,
    }
  }
  if (/[,:]/.test(text)) return { nodes: [], shift: plus(vector(p, text), shift ?? ORIGIN), relative }
  const nodes = text.split(/-\||\|-/).map(toReference)
  return { nodes: text.includes('-|') ? nodes.reverse() : nodes, shift, relative }
}

const WORD = /\s*(?:(\+{0,2})\s*\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\]|(--|-\||\|-|\.\.|controls|and|\\tikztonodes))/y

/** `setOptions` is given the keys that stand in brackets on the way. */
export function toSteps(p: Parser, written: string, setOptions: (keys: string) => void): Step[] {
  const text = written.trim()
  const steps: Step[] = []
  let kind: Step['kind'] = 'move'
  let controls: Coordinate[] = []
  let [readsControls, awaitsLabels] = [false, false]
  for (let at = 0; at < text.length; ) {
    WORD.lastIndex = at
    const [all, relative, inside, keys, word] = WORD.exec(text) ?? unreadable()
    at += all.length
    if (keys !== undefined) setOptions(keys)
    else if (word === '\\tikztonodes') {
      if (kind === 'move') steps.push({ kind: 'labels' })
      else awaitsLabels = true
    } else if (word === '..' || word === 'controls' || word === 'and') [kind, readsControls] = ['curve', word !== '..']
    else if (word !== undefined) kind = word as Step['kind']
    else if (readsControls) controls.push(toCoordinate(p, relative, inside))
    else {
      const to = toCoordinate(p, relative, inside)
      if (kind === 'curve' && (controls.length === 0 || controls.length > 2)) unreadable()
      if (kind === 'move' && steps.length > 0) unreadable()
      steps.push(kind === 'curve' ? { kind, controls, to } : ({ kind, to } as Step))
      if (awaitsLabels) steps.push({ kind: 'labels' })
      ;[kind, controls, awaitsLabels] = ['move', [], false]
    }
  }
  return kind === 'move' && steps.some((step) => step.kind !== 'move' && step.kind !== 'labels') ? steps : unreadable()
}

export const namesIn = (steps: readonly Step[]): string[] =>
  steps
    .flatMap((step) => (step.kind === 'labels' ? [] : step.kind === 'curve' ? [...step.controls, step.to] : [step.to]))
    .flatMap(({ nodes }) => nodes.map(({ name }) => name))
    .filter((name) => name !== START && name !== TARGET)
