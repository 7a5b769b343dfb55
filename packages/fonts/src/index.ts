export { loadFontSet } from './font-set.ts'
export type { FontSetOptions, TfmFontSource } from './options.ts'
export type { FontSource } from './source.ts'
export { loadWebFonts, type WebFontFile, type WebFonts } from './web/index.ts'
