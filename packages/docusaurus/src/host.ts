// The parts of Docusaurus 3 that the plugin uses.
export type ParseFrontMatter = (page: {
  readonly filePath: string
}) => Promise<{ readonly frontMatter: Record<string, unknown>; readonly content: string }>

export interface SiteConfig {
  readonly baseUrl?: string
  readonly trailingSlash?: boolean | undefined
  /** Since 3.1. */
  readonly onBrokenAnchors?: string
  readonly markdown?: { readonly format?: string; parseFrontMatter?: ParseFrontMatter }
  readonly future?: { readonly experimental_router?: string }
}

/** `LoadContext`. */
export interface Context {
  readonly siteDir: string
  readonly generatedFilesDir: string
  readonly baseUrl: string
  readonly i18n: { readonly currentLocale: string }
  readonly siteConfig?: SiteConfig
}

export interface Compiler {
  readonly options?: {
    readonly module?: { readonly rules?: unknown[] }
  }
}

/** Those of @docusaurus/mdx-loader. */
export interface LoaderOptions {
  readonly beforeDefaultRemarkPlugins?: unknown[]
  readonly rehypePlugins?: unknown[]
  readonly dependencies?: string[]
  readonly processors?: unknown
  readonly markdownConfig?: object
  readonly metadataPath?: (path: string) => string | undefined
}

export interface Rule {
  loader?: string
  options?: LoaderOptions
  resourceQuery?: unknown
  use?: unknown
  oneOf?: unknown
  rules?: unknown
}

/** The error for a part of the host that the plugin leans on and cannot find. */
export const missing = (what: string): Error =>
  new Error(`@noad/docusaurus cannot typeset math, because ${what}. It is tested with Docusaurus 3.10`)
