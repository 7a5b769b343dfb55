// Fences that are spaced as an opening and a closing, not as an inner formula.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  macros: { mleft: '\\mathopen{}\\mathclose\\bgroup\\left', mright: '\\right#1\\egroup' },
}

export const mleftright: Package = { name: 'mleftright', optIn: true, sets: () => [set] }
