// The build writes the value in place of this file, which then imports no package.
import { RARE } from './bundled.ts'
import { type Summary, summarize } from './summary.ts'

export const SUMMARIES: readonly Summary[] = RARE.map(summarize)
