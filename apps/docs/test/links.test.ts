import { expect, test } from 'vitest'
import { ROOT } from '../src/paths.ts'
import { brokenFragments, toArticle } from '../src/site/markdown.ts'

function articlesFor(markdown) {
  const sources = [
    { path: 'docs/a.md', url: 'a.html', markdown },
    { path: 'packages/b/readme.md', url: 'package-b.html', markdown: '# B\n\n## Use' },
  ]
  return sources.map((source) => toArticle(source, sources, ROOT))
}

test('links lead to pages, and a link to a source file keeps its text', () => {
  const articles = articlesFor('[1](../packages/b/readme.md#use) [2](../packages/b/) [3](../LICENSE)')
  expect(articles[0].html).toBe(
    '<p><a href="package-b.html#use">1</a> <a href="package-b.html">2</a> <span title="LICENSE in the repository">3</span></p>',
  )
  expect([...articles[0].faults, ...brokenFragments(articles)]).toEqual([])
})

test('a missing file, a missing heading and a bad formula are faults', () => {
  const articles = articlesFor('[1](gone.md) [2](../packages/b#api)\n\n$\\oops$')
  expect([...articles[0].faults, ...brokenFragments(articles)]).toEqual([
    expect.stringMatching(/^docs\/a\.md:3: .*\\oops/),
    'docs/a.md: there is no docs/gone.md',
    'docs/a.md: packages/b/readme.md has no #api',
  ])
})
