import type { Package } from '../../package.ts'

export const nicefrac: Package = {
  name: 'nicefrac',
  sets: () => [{ macros: { nicefrac: '{{}^{#1}\\mkern-2mu/\\mkern-1mu{}_{#2}}' } }],
}
