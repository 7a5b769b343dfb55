export interface SyntaxOptions {
  /**
   * `'noad'` (default) reads math as people write it: `\(…\)`, `\[…\]`, bare environments and references, TeX on the
   * line of a `$$`, and prices as prose. `'remark-math'` reads exactly what remark-math reads.
   */
  readonly syntax?: 'noad' | 'remark-math' | undefined
  /** Whether `$…$` is math (default). When it is not, `$$…$$` in running text is inline. */
  readonly singleDollarTextMath?: boolean | undefined
}

export function checkSyntaxOptions({ syntax, singleDollarTextMath }: SyntaxOptions): void {
  if (syntax != null && syntax !== 'noad' && syntax !== 'remark-math') {
    throw new TypeError(`The option syntax must be 'noad' or 'remark-math', not ${JSON.stringify(syntax)}`)
  }
  if (singleDollarTextMath != null && typeof singleDollarTextMath !== 'boolean') {
    throw new TypeError(
      `The option singleDollarTextMath must be true or false, not ${JSON.stringify(singleDollarTextMath)}`,
    )
  }
}
