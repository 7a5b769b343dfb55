// The rare packages in Node. This runs only as built, where each is a file beside it.
import type { Package } from '../package.ts'
import { SUMMARIES } from './summaries.ts'
import { defer } from './summary.ts'

const load = (name: string): Package =>
  process.getBuiltinModule('node:module').createRequire(import.meta.url)(`./packages/${name}.js`).default

export const RARE: readonly Package[] = SUMMARIES.map((summary) => defer(summary, () => load(summary.name)))
