// The rare packages where a module cannot be loaded synchronously on first use, as in a bundle.
import type { Package } from '../package.ts'
import * as rare from './rare.ts'

export const RARE: readonly Package[] = Object.values(rare).sort((a, b) => (a.name < b.name ? -1 : 1))
