// What material costs where it is used more often than it was read: in copies of boxes and tags, and under a link.
import type { Budget } from '@noad/core'

/** The keys under which material points to what all formulas have in common. */
export const SHARED: ReadonlySet<string> = new Set(['font', 'environment', 'style', 'glue', 'budget'])

const PART_WORK = 2
const CHARACTERS_PER_STEP = 16

/** Charges for each part and string as often as a renderer will meet it. It stops when the budget is spent. */
export function chargeMaterial(material: object, budget: Budget): void {
  const stack = [material]
  for (let node = stack.pop(); node !== undefined && budget.left >= 0; node = stack.pop()) {
    budget.left -= PART_WORK
    for (const [key, value] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
      if (typeof value === 'string') budget.left -= Math.floor(value.length / CHARACTERS_PER_STEP)
      else if (typeof value === 'object' && value !== null && !SHARED.has(key as string)) stack.push(value)
    }
  }
}
