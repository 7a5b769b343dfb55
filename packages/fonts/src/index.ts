export { type FontSetOptions, loadFontSet } from './font-set.ts'
export type { FontSource } from './source.ts'
