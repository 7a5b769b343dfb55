import type { Package } from '../../package.ts'

export const bbm: Package = { name: 'bbm', sets: () => [{ macros: { mathbbm: '\\mathbb{#1}' } }] }
