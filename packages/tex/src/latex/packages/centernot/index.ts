import type { Package } from '../../package.ts'

export const centernot: Package = {
  name: 'centernot',
  sets: () => [{ macros: { centernot: '\\mathrel{\\notaccent{#1}}' } }],
}
