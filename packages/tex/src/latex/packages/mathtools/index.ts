import type { Package } from '../../package.ts'
import { alignments } from './alignments.ts'
import { boxes } from './boxes.ts'
import { classicColons, colons } from './colons.ts'
import { pairedDelimiters } from './paired-delimiters.ts'
import { stacks } from './stacks.ts'

export const mathtools: Package = {
  name: 'mathtools',
  sets: () => [boxes, stacks, colons, pairedDelimiters, alignments],
  classic: classicColons,
}
