// Holds Noad's layout of a case against LuaTeX's.
import { createTypesetter, MathError } from 'noad'
import type { Case, Layout } from './cases.ts'
import type { Profile } from './profiles.ts'

/** In em. */
export const TOLERANCE = 0.001

type Item = readonly (string | number)[]

const near = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE
const same = (a: Item, b: Item): boolean =>
  a.every((value, i) => (typeof value === 'string' ? value === b[i] : near(value, b[i] as number)))
const show = (item: Item): string =>
  `[${item.map((value) => (typeof value === 'string' ? value : Number(value.toFixed(5)))).join(' ')}]`

/** Pairs off two lists in any order, and names the first of each that is left over. */
function unmatched(kind: string, expected: readonly Item[], actual: readonly Item[]): string | undefined {
  const rest = [...actual]
  const missing = expected.filter((item) => {
    const at = rest.findIndex((other) => same(item, other))
    if (at >= 0) rest.splice(at, 1)
    return at < 0
  })
  if (missing.length === 0 && rest.length === 0) return undefined
  const first = (items: readonly Item[]): string => (items.length > 0 ? show(items[0]) : 'none')
  return `${kind}: LuaTeX has ${first(missing)}, Noad has ${first(rest)}`
}

/** The first way in which two layouts differ, if any. */
export function differenceOf(expected: Layout, actual: Layout): string | undefined {
  const side = (['width', 'height', 'depth'] as const).find((name) => !near(expected[name], actual[name]))
  return (
    unmatched('glyph', expected.glyphs, actual.glyphs) ??
    unmatched('rule', expected.rules, actual.rules) ??
    (side && `${side}: LuaTeX has ${expected[side]}, Noad has ${Number(actual[side].toFixed(5))}`)
  )
}

export function compare({ options }: Profile, reference: Case & Layout): string | undefined {
  const { tex, display, setup } = reference
  try {
    const layout = createTypesetter({ ...options, preamble: setup }).layout(tex, { display })
    return differenceOf(reference, {
      ...layout,
      glyphs: layout.glyphs.map(({ font, id, size, x, y }) => [font, id, size, x, y] as const),
      rules: layout.rules.map(({ x, y, width, height }) => [x, y, width, height] as const),
    })
  } catch (error) {
    if (error instanceof MathError) return `Noad refuses it: ${error.message}`
    throw error
  }
}
