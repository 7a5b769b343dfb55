export { type Limits, MathError, type MathErrorCode, type MathWarning } from '@noad/core'
export {
  type FontFeatures,
  type FontSource,
  locateFonts,
  type TextFaces,
  type TextFonts,
  type Typeface,
} from '@noad/fonts'
export type { GlyphFile, GlyphFonts, OutputOptions, PageFormula } from '@noad/render-html'
export type { CommandContext, Extension, Macros, OutsideLabel, PreambleWarning, TraceEvent } from '@noad/tex'
export type { FileFormula, FileOptions, FileTypesetter } from './file/index.ts'
export { writesRawHtml } from './file/raw-html.ts'
export { type BareReference, holdsLink, splitReferences } from './file/references.ts'
export type { TypesetterOptions } from './options.ts'
export type { Page, PageLabel, PageOptions, RenderedFormula, RenderedPage } from './page-types.ts'
export type { Layout, LayoutGlyph, LayoutRule, LayoutStroke, LayoutText } from './plain-layout.ts'
export { type PreambleOption, type PreambleSource, withPaths as withPreamblePaths } from './preamble.ts'
export { createFileTypesetter, createTypesetter, type FormulaOptions, type Typesetter } from './typesetter.ts'
