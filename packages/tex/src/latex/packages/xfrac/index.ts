import type { Package } from '../../package.ts'

export const xfrac: Package = { name: 'xfrac', sets: () => [{ macros: { sfrac: '\\nicefrac{#1}{#2}' } }] }
