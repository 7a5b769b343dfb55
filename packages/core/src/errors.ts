/** The stable names of what can go wrong. Messages may be reworded; codes are kept. */
export type MathErrorCode =
  | 'undefined-command'
  | 'undefined-environment'
  | 'unsupported-command'
  | 'invalid-character'
  | 'unbalanced-group'
  | 'missing-argument'
  | 'invalid-argument'
  | 'invalid-definition'
  | 'invalid-number'
  | 'invalid-delimiter'
  | 'out-of-range'
  | 'double-script'
  | 'ambiguous-fraction'
  | 'misplaced'
  | 'undefined-family'
  | 'unset-parameter'
  | 'limit-exceeded'
  | 'invalid-option'
  | 'invalid-font'

/** The one error that Noad throws. */
export class MathError extends Error {
  override readonly name: string = 'MathError'
  readonly code: MathErrorCode
  /** Where in the TeX source the fault lies, in UTF-16 code units; 0 for a fault in an option or a font. */
  readonly offset: number

  constructor(code: MathErrorCode, message: string, offset = 0, options?: ErrorOptions) {
    super(message, options)
    this.code = code
    this.offset = offset
  }
}

/** Something worth telling the author about a formula that still renders. */
export interface MathWarning {
  readonly code: 'unknown-label' | 'duplicate-label' | 'refused-link' | 'comment-hides-text' | 'ignored-line-break'
  readonly message: string
  readonly offset: number
}
