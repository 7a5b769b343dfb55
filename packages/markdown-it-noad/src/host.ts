// What sites tell markdown-it of a page, in its `env`.

export interface Host {
  readonly path: string | undefined
  /** The front matter, or all the data of a page where the site has merged them. */
  readonly matter: Readonly<Record<string, unknown>>
  /** Whether the HTML goes to Vue's compiler. */
  readonly vue: boolean
  /** The page before a template engine ran over it. */
  readonly template: string | undefined
}

const asRecord = (value: unknown): Record<string, unknown> | undefined =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '')

export function readHost(env: unknown): Host {
  const fields = asRecord(env) ?? {}
  // Eleventy's.
  const page = asRecord(fields.page) ?? {}
  const path = firstText(page.inputPath, fields.realPath, fields.filePath, fields.path)
  return {
    path,
    matter: asRecord(fields.frontmatter) ?? fields,
    // What VitePress renders without a path, as for a list of posts, is used as HTML.
    vue: fields.sfcBlocks !== undefined && path !== undefined,
    template: firstText(page.rawInput),
  }
}
