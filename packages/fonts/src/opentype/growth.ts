import { Damage } from '../errors.ts'
import type { GlyphData } from './data.ts'
import type { Variant } from './variant.ts'

type Growth = Pick<GlyphData, 'next' | 'verticalParts' | 'horizontalParts'>

const LONGEST_CHAIN = 256

const hasParts = (glyph: Growth): boolean => glyph.verticalParts.length > 0 || glyph.horizontalParts.length > 0

/** A script form with no way of its own to grow takes that of the glyph it stands in for. */
function inherited(variant: Variant, id: number): Growth {
  const { data } = variant.source
  const own = data.glyph(id)
  if (own.next !== 0) return own
  const originals = variant.originals(id).map((original) => data.glyph(original))
  return originals.find(({ next }) => next !== 0) ?? [own, ...originals].find(hasParts) ?? own
}

/** How a glyph grows, with script forms applied to its successor. A chain that leads back into itself ends at its highest id. */
export function growthOf(variant: Variant, id: number): Growth {
  const growth = inherited(variant, id)
  const chain = [id]
  for (let { next } = growth; next !== 0; { next } = inherited(variant, chain[chain.length - 1])) {
    const larger = variant.replacement(next)
    if (larger === id && id === Math.max(...chain)) return { ...growth, next: 0 }
    if (chain.includes(larger)) break
    if (chain.push(larger) > LONGEST_CHAIN) throw new Damage(`its glyph ${id} has more than ${LONGEST_CHAIN} variants`)
  }
  return { ...growth, next: chain[1] ?? 0 }
}
