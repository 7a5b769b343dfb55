import type { MathError, MathWarning } from '@noad/core'
import type { PageFormula } from '@noad/render-html'
import type { Macros, PagePlace, PreambleWarning } from '@noad/tex'
import type { Element } from 'hast'

/** What one page adds to the typesetter's options. */
export interface PageOptions extends Omit<PagePlace, 'numberPrefix'> {
  /** Starts every automatic number. `3` or `'3'` gives (3.1), `'A.'` gives (A.1) and `'S'` gives (S1). */
  readonly numberPrefix?: string | number | undefined
  readonly macros?: Macros | undefined
  readonly preamble?: string | undefined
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

/** A label whose equation shows a number or tag. */
export interface PageLabel {
  /** The number or tag as readable text, without its parentheses. */
  readonly text: string
  readonly id: string
}

/** Formulas that share definitions, numbers, labels and outlines. */
export interface Page {
  /** What was passed over in the page's own preamble. */
  readonly warnings: readonly PreambleWarning[]
  /** Renders formulas in their order on the page. A later call continues the page; references cannot look into it. */
  render(formulas: readonly PageFormula[]): RenderedPage
  /** The labels of the formulas so far, by name. */
  labels(): Map<string, PageLabel>
}
