// `\mathsurroundmode` 6 and 7, which look at the spaces beside a formula when the box that holds it is packed.
import { type HorizontalItem, isZeroGlue, type Space } from '@noad/core'
import { settingKey } from '../fonts/environment.ts'
import type { Parser } from '../kernel/parser.ts'

const MODE = settingKey('mathSurroundMode')
const wordSpaces = new WeakSet<HorizontalItem>()

/** Marks a space as one between words, unlike `\hskip`. */
export function betweenWords(p: Parser, space: Space): Space {
  if (p.state.value(MODE)) wordSpaces.add(space)
  return space
}

/** For a box whose group has ended. Mode 6 keeps `\mathsurroundskip` only beside a space, and 7 only where there is none. */
export function trimSurrounds(p: Parser, items: HorizontalItem[]): HorizontalItem[] {
  const mode = p.state.value<number>(MODE)
  if (mode !== 6 && mode !== 7) return items
  return items.map((item, i) => {
    if (item.type !== 'formula') return item
    const { settings } = item.environment
    const own = settings.mathSurroundMode
    // Modes 1 to 3 are a bit for each side.
    let sides = own === 6 || (own === 0 && !isZeroGlue(settings.mathSurroundSkip)) ? 3 : own
    if (sides < 1 || sides > 3) return item
    if (wordSpaces.has(items[i - 1]) !== (mode === 6)) sides &= 2
    if (wordSpaces.has(items[i + 1]) !== (mode === 6)) sides &= 1
    return { ...item, environment: { ...item.environment, settings: { ...settings, mathSurroundMode: sides || 5 } } }
  })
}
