import { RARE } from '#rare'
import type { Package } from './package.ts'
import { withEveryday } from './registry/everyday.ts'

/** The format and every built-in package, in the order in which a name is looked up. */
export const PACKAGES: readonly Package[] = withEveryday(RARE)
