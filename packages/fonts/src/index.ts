export type { FontFeatures } from './features.ts'
export { loadFontSet } from './font-set.ts'
export type {
  FontSetOptions,
  TextFaces,
  TextFamily,
  TextFonts,
  TfmFontSource,
  Typeface,
} from './options.ts'
export { type LocatedFonts, locateFonts } from './paths.ts'
export type { FontSource } from './source.ts'
export { loadWebFonts, type WebFontFile, type WebFonts } from './web/index.ts'
