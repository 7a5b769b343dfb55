// What the page and the worker that holds the engine say to each other.

export interface Request {
  readonly mode: 'tex' | 'markdown'
  readonly text: string
  readonly display: boolean
  readonly boxes: boolean
  /** Whether an SVG file is wanted too. */
  readonly svg: boolean
  /** The name of a built-in set, the address of a font file on this site, or the user's file. */
  readonly font: string | File
}

export interface Typeset {
  readonly type: 'typeset'
  /** As a plugin would put it on a page. */
  readonly html: string
  readonly svg: string | undefined
  readonly warnings: readonly string[]
  readonly inside: { readonly outlines: string; readonly boxes: string; readonly noads: string } | undefined
}

export interface Fault {
  readonly type: 'fault'
  readonly message: string
  /** Undefined for a fault that is not in the TeX. */
  readonly offset: number | undefined
}

export type Answer = Typeset | Fault
