// The markdown that the site is made of.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { symbolsPage } from '../support/pages.ts'

export interface Source {
  /** From the repository's root, with slashes. Links in the markdown count from here. */
  readonly path: string
  /** From the site's root. */
  readonly url: string
  readonly group: 'Manual' | 'Packages'
  readonly markdown: string
}

export function listSources(root: string): Source[] {
  const read = (path: string, url: string, group: Source['group']): Source => ({
    path,
    url,
    group,
    markdown: readFileSync(join(root, path), 'utf8'),
  })
  const home = read('README.md', 'index.html', 'Manual')
  // The manual follows the README's index, which is where it last links to each page.
  const rank = ({ path }: Source): number => home.markdown.lastIndexOf(`(${path})`) + 1 || home.markdown.length
  const manual = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => read(`docs/${name}`, name.replace(/md$/, 'html'), 'Manual'))
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((source) =>
      source.path === 'docs/support.md'
        ? [source, { ...source, path: 'docs/symbols.md', url: 'symbols.html', markdown: symbolsPage() }]
        : [source],
    )
  const packages = readdirSync(join(root, 'packages'))
    .sort()
    .filter((name) => existsSync(join(root, 'packages', name, 'readme.md')))
    .map((name) => read(`packages/${name}/readme.md`, `package-${name}.html`, 'Packages'))
  return [home, ...manual, ...packages]
}
