import { type FaceData, type LayoutRules, type Lookup, MARK_TO_BASE, MARK_TO_MARK, type RunGlyph } from './data.ts'

const IGNORE_MARKS = 8

/** Shapes scripts whose letters neither join nor reorder, with the kinds of lookup that the built-in faces use. */
export function shapeSimple(
  data: FaceData,
  text: string,
  substitutions: readonly Lookup[],
  positions: readonly Lookup[],
): RunGlyph[] {
  const { rules } = data
  let ids = Array.from(text, (character) => data.glyphId(character.codePointAt(0) ?? 0))
  for (const lookup of substitutions) ids = applySubstitution(rules, lookup, ids)
  // A joiner or selector that the face lacks has done its work by now: no ligature has formed across it.
  if (ids.includes(0)) ids = ids.filter((id) => id !== 0)
  const run = ids.map((id): RunGlyph => ({ id, kern: 0, xOffset: 0, yOffset: 0 }))
  const marks = ids.map(rules.isMark)

  for (const lookup of positions) {
    const skipsMarks = (lookup.flags & IGNORE_MARKS) !== 0
    for (let left = -1, right = 0; right < run.length; right++) {
      if (skipsMarks && marks[right]) continue
      if (left >= 0) run[right - 1].kern += rules.pairKern(lookup, ids[left], ids[right])
      left = right
    }
  }

  const pens = [0]
  for (let base = 0, i = 1; i < run.length; i++) {
    pens[i] = pens[i - 1] + data.glyph(ids[i - 1]).width + run[i - 1].kern
    if (!marks[i]) base = i
    let attached = false
    for (const lookup of marks[i] ? positions : []) {
      const target = lookup.type === MARK_TO_BASE ? base : lookup.type === MARK_TO_MARK && marks[i - 1] ? i - 1 : -1
      const offset = target < 0 ? undefined : rules.markOffset(lookup, ids[target], ids[i])
      if (!offset) continue
      run[i].xOffset = pens[target] + run[target].xOffset + offset[0] - pens[i]
      run[i].yOffset = run[target].yOffset + offset[1]
      attached = true
    }
    // A mark that is attached takes no room.
    if (attached) run[i].kern -= data.glyph(ids[i]).width
  }
  return run
}

function applySubstitution(rules: LayoutRules, lookup: Lookup, ids: readonly number[]): number[] {
  const result: number[] = []
  for (let at = 0; at < ids.length; at++) {
    let length = 0
    let id = rules.substitute(lookup, ids[at], 0)
    // LuaTeX takes the longest ligature, and the last of equals, whatever the font's order.
    for (const { rest, result } of rules.ligatureRules(lookup, ids[at])) {
      if (rest.length < length || rest.some((part, i) => part !== ids[at + 1 + i])) continue
      length = rest.length
      id = result
    }
    result.push(id)
    at += length
  }
  return result
}
