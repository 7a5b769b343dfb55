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
    releaseFrames(this)
  }
}

/** More causes than any error has, unless they form a circle. */
const MOST_CAUSES = 10

/**
 * Until a stack trace is first read, V8 keeps the receiver and closure of each of its frames: here a whole parser, and
 * all that it has built.
 */
function releaseFrames(error: unknown, depth = 0): void {
  if (typeof error !== 'object' || error === null || depth > MOST_CAUSES) return
  Reflect.get(error, 'stack')
  releaseFrames(Reflect.get(error, 'cause'), depth + 1)
}

/** Something worth telling the author about a formula that still renders. */
export interface MathWarning {
  readonly code:
    | 'unknown-package'
    | 'ignored-statement'
    | 'unknown-label'
    | 'duplicate-label'
    | 'ambiguous-label'
    | 'missing-import'
    | 'refused-link'
    | 'ignored-option'
    | 'comment-hides-text'
    | 'ignored-line-break'
    | 'unknown-color'
  readonly message: string
  readonly offset: number
}
