// Which face of a family serves for a style.
import type { TextStyle } from '@noad/core'
import type { FamilyFiles, SHAPES } from './options.ts'

export type Shape = (typeof SHAPES)[number]

/** Medium and bold: the faces that may serve, the best first. As in LaTeX, weight counts for more than shape. */
const CANDIDATES: Record<TextStyle['shape'], readonly (readonly Shape[])[]> = {
  upright: [[], ['bold']],
  italic: [
    ['italic', 'slanted'],
    ['boldItalic', 'boldSlanted', 'bold', 'italic', 'slanted'],
  ],
  slanted: [
    ['slanted', 'italic'],
    ['boldSlanted', 'boldItalic', 'bold', 'slanted', 'italic'],
  ],
  smallcaps: [['smallCaps'], ['bold', 'smallCaps']],
}

export const shapeIn = (files: FamilyFiles, { shape, bold }: TextStyle): Shape =>
  CANDIDATES[shape][+bold].find((candidate) => files[candidate]) ?? 'regular'

/** Whether the face that serves is as bold and as slanted as was asked. */
export function hasStyle(files: FamilyFiles, style: TextStyle): boolean {
  const shape = shapeIn(files, style)
  return style.bold === shape.startsWith('bold') && (style.shape === 'italic') === /italic|slanted/i.test(shape)
}
