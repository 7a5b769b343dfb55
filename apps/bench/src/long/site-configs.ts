// The sites that are built whole. Each has an example's dependencies, and a configuration for each contender.

export interface Site {
  readonly name: string
  /** The folder under `apps/examples`. */
  readonly example: string
  readonly integration: string
  /** The example's files that it keeps. */
  readonly kept: readonly string[]
  /** Paths in the site. Its Node is there only if the example brings one. */
  readonly node?: string
  readonly program: string
  readonly content: string
  readonly assets: string
  readonly output: string
  readonly caches: readonly string[]
  /** The files that set a contender up, by their paths. */
  readonly contenders: Readonly<Record<string, Readonly<Record<string, string>>>>
}

export const KATEX = 'remark-math and rehype-katex'
const KATEX_IMPORTS = "import rehypeKatex from 'rehype-katex'\nimport remarkMath from 'remark-math'"
const KATEX_PLUGINS = 'remarkPlugins: [remarkMath], rehypePlugins: [[rehypeKatex, { strict: false }]]'
const KATEX_STYLESHEET = '/katex/katex.min.css'

const astro = (imports: string, config: string, head = ''): Record<string, string> => ({
  'astro.config.mjs': `import { unified } from '@astrojs/markdown-remark'\n${imports}\nexport default { ${config} }\n`,
  'src/layouts/Page.astro': `<html lang="en"><head><meta charset="utf-8" />${head}</head><body><slot /></body></html>\n`,
})
const ASTRO_NOAD = ["import noad from '@noad/astro'", "integrations: [noad({ glyphs: 'font' })]"] as const

export const ASTRO: Site = {
  name: 'Astro',
  example: 'astro',
  integration: '@noad/astro',
  kept: ['src/content.config.mjs', 'src/pages/notes/[id].astro'],
  node: 'node_modules/node/bin/node',
  program: 'node_modules/.bin/astro',
  content: 'src/notes',
  assets: 'public',
  output: 'dist',
  caches: ['.astro', 'node_modules/.astro', 'node_modules/.vite'],
  contenders: {
    'Noad on Sätteri': astro(...ASTRO_NOAD),
    'Noad on unified': astro(ASTRO_NOAD[0], `${ASTRO_NOAD[1]}, markdown: { processor: unified() }`),
    [KATEX]: astro(
      KATEX_IMPORTS,
      `markdown: { processor: unified({ ${KATEX_PLUGINS} }) }`,
      `<link rel="stylesheet" href="${KATEX_STYLESHEET}" />`,
    ),
  },
}

// Pages that were not written for MDX are read as CommonMark, and their links may lead to pages that were not taken.
const docusaurus = (imports: string, docs: string, config: string): Record<string, string> => ({
  'docusaurus.config.mjs': `${imports}
export default {
  title: 'Pages',
  url: 'https://example.com',
  baseUrl: '/',
  onBrokenLinks: 'ignore',
  onBrokenAnchors: 'ignore',
  markdown: { format: 'detect', hooks: { onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: 'ignore' } },
  presets: [['classic', { blog: false, pages: false, docs: { ${docs} } }]],
  ${config},
}
`,
})

export const DOCUSAURUS: Site = {
  name: 'Docusaurus',
  example: 'docusaurus',
  integration: '@noad/docusaurus',
  kept: [],
  program: 'node_modules/@docusaurus/core/bin/docusaurus.mjs',
  content: 'docs',
  assets: 'static',
  output: 'build',
  caches: ['.docusaurus', 'node_modules/.cache'],
  contenders: {
    Noad: docusaurus('', '', "plugins: [['@noad/docusaurus', { glyphs: 'font' }]]"),
    [KATEX]: docusaurus(KATEX_IMPORTS, KATEX_PLUGINS, `stylesheets: ['${KATEX_STYLESHEET}']`),
  },
}
