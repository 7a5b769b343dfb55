import type { Package } from '../../package.ts'

export const dsfont: Package = { name: 'dsfont', sets: () => [{ macros: { mathds: '\\mathbb{#1}' } }] }
