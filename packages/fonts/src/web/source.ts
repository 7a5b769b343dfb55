import type { PackedOutline } from '../outline.ts'
import type { Sheets } from './sheets.ts'

/** A face, as web fonts are made from it. */
export interface WebSource extends Sheets {
  /** In thousandths of an em. */
  width(id: number): number
  outline(id: number): PackedOutline
  /** The copyright and licence that its web fonts carry. */
  readonly notice: string
}
