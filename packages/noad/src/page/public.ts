export { createFileTypesetter, type FileFormula, type FileOptions, type FileTypesetter } from './file.ts'
export { type BareReference, splitReferences } from './references.ts'
export type {
  GlyphFile,
  OutputOptions,
  Page,
  PageFormula,
  PageOptions,
  RenderedFormula,
  RenderedPage,
} from './types.ts'
