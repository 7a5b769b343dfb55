// Unicode has one blackboard alphabet, which stands for all three.
import type { Package } from '../../package.ts'

const BLACKBOARD = '\\mathbb{#1}'

export const bbm: Package = {
  name: 'bbm',
  sets: () => [{ macros: { mathbbm: BLACKBOARD, mathbbmss: BLACKBOARD, mathbbmtt: BLACKBOARD } }],
}
