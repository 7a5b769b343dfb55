import { glyphClass } from './coverage.ts'
import type { LayoutRules, Tables } from './data.ts'
import { findLookups, type TableLookup } from './lookups.ts'
import { markOffset, pairKern } from './positioning.ts'
import { ligatureRules, substitute, substitutedGlyphs } from './substitution.ts'

const MARK_CLASS = 3

/** The rules in a face's GSUB, GPOS and GDEF tables. */
export function rulesIn(tables: Tables): LayoutRules<TableLookup> {
  let definitions: [ReturnType<Tables>] | undefined
  return {
    findLookups: (tag, script, features) => findLookups(tables, tag, script, features),
    substitute,
    substitutedGlyphs,
    ligatureRules,
    pairKern,
    markOffset,
    isMark(id) {
      definitions ??= [tables('GDEF')]
      const [table] = definitions
      return table !== undefined && glyphClass(table, table.link(0, 4), id) === MARK_CLASS
    },
  }
}
