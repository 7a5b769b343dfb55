export interface SyntaxOptions {
  /**
   * `'noad'` (default) reads math as people write it: `\(…\)`, `\[…\]`, bare environments and references, TeX on the
   * line of a `$$`, and prices as prose. `'remark-math'` reads exactly what remark-math reads.
   */
  readonly syntax?: 'noad' | 'remark-math' | undefined
  /** Whether `$…$` is math (default). When it is not, `$$…$$` in running text is inline. */
  readonly singleDollarTextMath?: boolean | undefined
  /** Whether the page's TeX was escaped for markdown, so that `\\(…\\)` and `\\[…\\]` are delimiters. Default: false. */
  readonly escapedTex?: boolean | undefined
  /** Whether math is read in blocks of raw HTML. Default: true, unless `syntax` is `'remark-math'`. */
  readonly mathInHtml?: boolean | undefined
  /** Quarto's `@eq-a` is a reference if the page has that label, or if this finds it on another. */
  readonly findLabel?: ((name: string) => unknown) | undefined
}

/** Parts a plugin's options into the scanner's and the others. `escapedTex` and `findLabel` are in both. */
export function splitSyntaxOptions<Options extends SyntaxOptions>(
  options: Options,
): [SyntaxOptions, Omit<Options, 'syntax' | 'singleDollarTextMath' | 'mathInHtml'>] {
  const { syntax, singleDollarTextMath, mathInHtml, ...rest } = options
  const { escapedTex, findLabel } = options
  return [{ syntax, singleDollarTextMath, mathInHtml, escapedTex, findLabel }, rest]
}

export function checkSyntaxOptions(options: SyntaxOptions): void {
  const { syntax } = options
  if (syntax != null && syntax !== 'noad' && syntax !== 'remark-math') {
    throw new TypeError(`The option syntax must be 'noad' or 'remark-math', not ${JSON.stringify(syntax)}`)
  }
  for (const name of ['singleDollarTextMath', 'escapedTex', 'mathInHtml'] as const) {
    if (options[name] != null && typeof options[name] !== 'boolean') {
      throw new TypeError(`The option ${name} must be true or false, not ${JSON.stringify(options[name])}`)
    }
  }
}
