import type { SiteOptions } from 'remark-noad/site' with { 'resolution-mode': 'import' }

/** Typesets the math in a site's docs, blog and pages. */
declare function noad(context: object, options?: unknown): Promise<{ name: string }>

declare namespace noad {
  type Options = SiteOptions & {
    /** What math becomes in the blog's feeds. Default: `'mathml'`. */
    readonly feed?: 'mathml' | 'text' | undefined
  }
}

export = noad
