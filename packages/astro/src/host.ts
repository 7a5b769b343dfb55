// The parts of Astro 5 to 7 that the integration uses, so that one build of it fits them all.
import type { IncomingMessage, ServerResponse } from 'node:http'

export interface RenderOptions {
  readonly fileURL?: URL | undefined
  readonly frontmatter?: unknown
}

export interface MarkdownRenderer {
  render(content: string, options?: RenderOptions): Promise<unknown>
}

export interface MdxRenderer {
  process(content: string, path: string, frontmatter: unknown): Promise<unknown>
}

/** `markdown.processor`, which Astro has since 6.4. */
export interface MarkdownProcessor {
  readonly name: string
  readonly options: {
    remarkPlugins?: unknown[]
    mdastPlugins?: unknown[]
    hastPlugins?: unknown[]
    features?: { directive?: boolean }
    noad?: object
  }
  createRenderer(...settings: unknown[]): Promise<MarkdownRenderer>
  createMdxRenderer?(...settings: unknown[]): Promise<MdxRenderer>
}

export interface Config {
  readonly root: URL
  readonly srcDir: URL
  readonly outDir: URL
  readonly publicDir: URL
  readonly cacheDir: URL
  readonly base: string
  readonly trailingSlash?: string
  readonly build?: { readonly format?: string }
  readonly adapter?: unknown
  readonly i18n?: {
    readonly defaultLocale: string
    readonly locales: readonly (string | { readonly path: string; readonly codes: readonly string[] })[]
  }
  readonly integrations: readonly { readonly name: string }[]
  readonly markdown: { readonly processor?: MarkdownProcessor }
}

export interface SetupContext {
  readonly command: string
  readonly config: Config
  readonly logger: Record<'error' | 'warn', (text: string) => void>
  updateConfig(config: object): unknown
}

export type Middleware = (
  request: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
  next: () => void,
) => void

export interface DevServer {
  readonly middlewares: { use(handler: Middleware): unknown }
  readonly watcher: { on(event: 'all', listener: (event: string, path: string) => void): unknown }
  readonly environments?: Readonly<Record<string, { readonly moduleGraph: ModuleGraph }>>
  readonly ws: { send(message: object): void }
  readonly config: { readonly logger: { error(text: string): void } }
}

interface ModuleGraph {
  readonly idToModuleMap: ReadonlyMap<string, object>
  invalidateModule(module: object): void
}

export interface ServerContext {
  readonly server: DevServer
  refreshContent?(options: object): Promise<void>
}

export interface VitePlugin {
  readonly name: string
  readonly transform?: { handler?(this: unknown, code: string, id: string, ...rest: unknown[]): Promise<unknown> }
}

/** `parseFrontmatter` of `astro/markdown`. */
export type FrontmatterReader = (
  code: string,
  options: { frontmatter: 'empty-with-spaces' },
) => { content: string; frontmatter: unknown }
