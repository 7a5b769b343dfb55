export type { FontFeatures } from './features.ts'
export { loadFontSet } from './font-set.ts'
export {
  type FontSetOptions,
  fontPaths,
  type TextFaces,
  type TextFamily,
  type TextFonts,
  type TfmFontSource,
  type Typeface,
} from './options.ts'
export type { FontSource } from './source.ts'
export { loadWebFonts, type WebFontFile, type WebFonts } from './web/index.ts'
