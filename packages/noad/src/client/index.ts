// Noad for a browser's bundle. The plugins' client entries are built against this in place of the main entry, so it
// exports all that they import from that.
import { type FileTypesetter, type FileOptions as FullFileOptions, fileTypesetterOf } from '../file/index.ts'
import type { Narrowed } from './options.ts'
import { createTypesetter } from './typesetter.ts'

export { MathError } from '@noad/core'
export type { FileFormula, FileTypesetter } from '../file/index.ts'
export { writesRawHtml } from '../file/raw-html.ts'
export { holdsLink, splitReferences } from '../file/references.ts'
export type { Page, PageOptions, RenderedFormula, RenderedPage } from '../page-types.ts'
export type { Import, TypesetterOptions } from './options.ts'
export { createTypesetter, type Typesetter } from './typesetter.ts'

export type FileOptions = Narrowed<FullFileOptions>

export function createFileTypesetter(fileOptions: FileOptions | null | undefined, source: string): FileTypesetter {
  return fileTypesetterOf(createTypesetter, fileOptions, source)
}
