import type { FaceData } from '../opentype/data.ts'
import type { PackedOutline } from '../outline.ts'
import { type Sheets, toUnits } from './sheets.ts'

/** A face, as web fonts are made from it. */
export interface WebSource extends Sheets {
  /** In thousandths of an em. */
  width(id: number): number
  outline(id: number): PackedOutline
  /** The copyright and licence that its web fonts carry. */
  readonly notice: string
}

/** In math the italic correction nearly always follows, so the advance holds it and a page need not say so. */
export function widthsOf(data: Pick<FaceData, 'glyph' | 'info'>, isMath: boolean): WebSource['width'] {
  return (id) => {
    const { width, italic } = data.glyph(id)
    return toUnits(width + (isMath ? italic : 0), data.info.unitsPerEm)
  }
}
