import { MathError } from '@noad/core'
import type { Shape } from '@noad/render-svg'

export function createGlyphFile(file: string | URL): (shapes: readonly Shape[]) => void {
  return () => {
    const message = `The option glyphs.file names ${file}, which cannot be written: there is no file system here; use glyphs: 'page' or 'formula'`
    throw new MathError('invalid-option', message)
  }
}

export function createFontFolder(directory: string | URL): () => void {
  const message = `The option glyphs.directory names ${directory}, which cannot be written: there is no file system here; use glyphs: 'page' or 'formula'`
  throw new MathError('invalid-option', message)
}
