import type { MathError, MathWarning } from '@noad/core'
import type { PageFormula } from '@noad/render-html'
import type { Macros } from '@noad/tex'
import type { Element } from 'hast'

/** What one page adds to the typesetter's options. */
export interface PageOptions {
  readonly macros?: Macros | undefined
  readonly preamble?: string | undefined
  /** Starts the ids of labels, to keep them apart when several pages are shown as one. */
  readonly idPrefix?: string | undefined
  /** The length of the page's whole source, with which its budget grows. Default: that of its formulas. */
  readonly sourceLength?: number | undefined
}

export interface RenderedFormula {
  /** Phrasing content, even for a display. The marked source for a bad formula; undefined for definitions alone. */
  readonly node: Element | undefined
  /** The formula as one readable line. */
  readonly text: string
  readonly error: MathError | undefined
  readonly warnings: readonly MathWarning[]
}

export interface RenderedPage {
  readonly formulas: readonly RenderedFormula[]
  /** An element without size for the start of the page, if some outlines come before any formula that can hold them. */
  readonly definitions: Element | undefined
}

/** Formulas that share definitions, numbers, labels and outlines. */
export interface Page {
  /** Renders formulas in their order on the page. A later call continues the page; references cannot look into it. */
  render(formulas: readonly PageFormula[]): RenderedPage
}
