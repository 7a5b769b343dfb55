export interface Example {
  readonly name: string
  /** The folder under `apps/examples`. */
  readonly folder: string
  /** The folder whose `src` it borrows, having none of its own. */
  readonly borrows?: string
  /** It differs from another only in how pages are compiled, so it is not built again with warm caches. */
  readonly brief?: boolean
  /** It is checked with a glyph file too. */
  readonly glyphFile?: boolean
  readonly integration: '@noad/astro' | '@noad/docusaurus'
  readonly output: string
  /** The folder that a page of content is added to. */
  readonly content: string
  /** Where its pages are, under the base. */
  readonly folderUrl: string
  /** Selects the entries of a sidebar, if it makes one of its pages' titles. */
  readonly sidebar?: string
  /** Pages that hold the whole sample text, as paths under the base. */
  readonly pages: readonly string[]
  /** Selects the entries of a table of contents. */
  readonly contents: string
  /** Its feeds, as paths in the output. */
  readonly feeds?: readonly string[]
  /** The configuration file, with the integration given these options. */
  configure(config: string, options: string): string
}

export const BASE = '/site/'

const withOptions = (config: string, options: string): string => config.replace("{ glyphs: 'font' }", options)

const astro = {
  integration: '@noad/astro',
  output: 'dist',
  content: 'src/notes',
  folderUrl: 'notes/',
  pages: ['', 'notes/markdown/', 'notes/mdx/'],
  contents: 'nav a',
  configure: withOptions,
} as const

export const EXAMPLES: readonly Example[] = [
  { ...astro, name: 'astro-5', folder: 'astro-5' },
  { ...astro, name: 'astro-6', folder: 'astro-6', borrows: 'astro', brief: true },
  { ...astro, name: 'astro-7', folder: 'astro', glyphFile: true, feeds: ['rss.xml'] },
  {
    ...astro,
    name: 'astro-7-unified',
    folder: 'astro',
    brief: true,
    configure: (config, options) =>
      `import { unified } from '@astrojs/markdown-remark'\n${withOptions(config, options).replace('base:', 'markdown: { processor: unified() }, base:')}`,
  },
  {
    ...astro,
    name: 'starlight',
    folder: 'starlight',
    content: 'src/content/docs',
    folderUrl: '',
    sidebar: '.sidebar a',
    pages: ['', 'mdx/'],
    contents: 'starlight-toc a',
  },
  {
    name: 'docusaurus',
    folder: 'docusaurus',
    integration: '@noad/docusaurus',
    output: 'build',
    content: 'docs',
    folderUrl: 'docs/',
    sidebar: '.menu__link',
    pages: ['', 'docs/markdown', 'docs/tabs', 'blog/2026/01/01/bell'],
    contents: '.table-of-contents a',
    feeds: ['blog/rss.xml', 'blog/atom.xml', 'blog/feed.json'],
    configure: withOptions,
  },
]
