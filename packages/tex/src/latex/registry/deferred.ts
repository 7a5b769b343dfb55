// The rare packages in Node, where each is loaded when it is first used.
import type { Package } from '../package.ts'
import { loadPackage } from './files.ts'
import { SUMMARIES } from './summaries.ts'
import { defer } from './summary.ts'

export const RARE: readonly Package[] = SUMMARIES.map((summary) => defer(summary, () => loadPackage(summary.name)))
