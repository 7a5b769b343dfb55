// Euler's script capitals, for which the calligraphic ones stand.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = { macros: { EuScript: '\\mathcal{#1}', CMcal: '\\mathcal{#1}' } }

export const euscript: Package = { name: 'euscript', knownAs: ['euscript', 'eucal'], optIn: true, sets: () => [set] }
