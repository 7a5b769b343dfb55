import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { APP, ROOT, TEST_FONTS } from '../paths.ts'
import { type Content, frame, ICON, PLAYGROUND_URL } from './frame.ts'
import { brokenFragments, toArticle } from './markdown.ts'
import { listSources } from './sources.ts'

/** The playground's bundle holds these fonts, so their licences go with it. */
const LICENCES = ['font-computer-modern/OFL.txt', 'font-computer-modern/RSFS-LICENSE.txt']

/** Writes the site for the repository at `root`, and gives its faults: bad formulas and broken links. */
export function buildSite(root: string, output: string): string[] {
  const sources = listSources(root)
  const articles = sources.map((source) => toArticle(source, sources, root))
  const playground = readFileSync(join(APP, 'src/playground/page.html'), 'utf8')
  const pages: Content[] = [
    ...articles.map((article) => ({ ...article, url: article.source.url })),
    { url: PLAYGROUND_URL, title: 'Playground', html: playground, headings: [] },
  ]
  mkdirSync(output, { recursive: true })
  for (const page of pages) writeFileSync(join(output, page.url), frame(page, articles))
  for (const image of articles.flatMap(({ images }) => images)) cpSync(join(root, image), join(output, image))
  writeFileSync(join(output, 'icon.svg'), ICON)
  cpSync(TEST_FONTS, join(output, 'fonts'), { recursive: true })
  for (const path of LICENCES) cpSync(join(ROOT, 'packages', path), join(output, 'fonts', path.split('/')[1]))
  buildSync({
    absWorkingDir: APP,
    entryPoints: {
      site: 'styles/site.css',
      math: 'noad/client.css',
      playground: 'src/playground/main.ts',
      engine: 'src/playground/worker.ts',
    },
    outdir: output,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    // The packages as built, for only then is the client entry small.
    tsconfigRaw: {},
    conditions: ['worker', 'module'],
    loader: { '.woff2': 'file' },
    assetNames: 'fonts/[name]',
    chunkNames: 'parts/[name]-[hash]',
  })
  return [...articles.flatMap(({ faults }) => faults), ...brokenFragments(articles)]
}
