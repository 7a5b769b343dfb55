import type { Token } from 'markdown-it'
import type { Place } from './source.ts'

export const INLINE = 'noad_inline'
export const BLOCK = 'noad_block'

/** The `meta` of a formula's token. Its TeX is not the `content`, in which other plugins look for their own syntax. */
export interface MathMeta {
  readonly tex: string
  readonly display?: boolean | undefined
  readonly reference?: boolean | undefined
  readonly label?: string | undefined
  /** Until it is typeset. */
  readonly place?: Place | undefined
  /** Once it is typeset. */
  readonly html?: string | undefined
}

export const isMath = ({ type }: Token): boolean => type === INLINE || type === BLOCK

/** A formula's readable line, for the plugins that make slugs and titles from `text` tokens. It is never rendered. */
export const isReading = ({ type, info }: Token): boolean => type === 'text' && info === INLINE
