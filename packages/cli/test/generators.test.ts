// Sites as their generators really build them. It needs Debian's mkdocs, python3-pymdownx, python3-sphinx, pandoc, hugo
// and jekyll, and runs only with GENERATORS=1. The pages are left in the folder that GENERATORS_OUT names, if any.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { files, formulas, noad, read, workInEmptyFolders } from './helpers.ts'

workInEmptyFolders()

const r = String.raw
const sh = (command: string) => execFileSync('sh', ['-c', command], { stdio: 'pipe' })
const titleOf = (html: string) => /<title>(.*?)<\/title>/s.exec(html)[1]
const inHeadings = (html: string) => [...html.matchAll(/<math alttext="([^"]*)/g)].map((match) => match[1])

/** Typesets `site` into `out`, with no message, no trace of the old renderer, and nothing left for a second run. */
async function convert(name: string, args = '') {
  const { status, err } = await noad(`site -o out --drop-renderer ${args}`)
  expect([status, err]).toEqual([0, expect.not.stringMatching(/warning|error|note/)])
  const pages = readdirSync('out', { recursive: true }).filter((page) => page.endsWith('.html'))
  const contents = () => pages.map((page) => read(join('out', page)))
  const once = contents()
  for (const html of once)
    expect(html).not.toMatch(/<(?:script|link)[^>]*(?:mathjax|katex|math\/tex)|MathJax[ ._]|katex\./i)
  await noad(`out --in-place --drop-renderer ${args}`)
  expect(contents()).toEqual(once)
  if (process.env.GENERATORS_OUT) cpSync('out', join(process.env.GENERATORS_OUT, name), { recursive: true })
  return read('out/index.html')
}

const ALIGN = r`\begin{align}a &= b \label{first} \\ c &= d\end{align}`
const MARKDOWN = r`# On $e^x$

Let $a<b$, for \$5, and see $\eqref{first}$.

## The case $\alpha_1$

$$
\sum_{k=1}^n k^2
$$

${ALIGN}

    \(code\)
`
const BODY = ['a&#x3C;b', r`\eqref{first}`, r`\sum_{k=1}^n k^2`, ALIGN.replaceAll('&', '&#x26;')]

describe.runIf(process.env.GENERATORS)('a site by', { timeout: 120_000 }, () => {
  test.each([true, false])('MkDocs, with generic: %s', async (generic) => {
    files({
      'mkdocs.yml': `site_name: Notes\nextra_javascript: [mathjax/tex-mml-chtml.js]\ntheme: {name: mkdocs, highlightjs: false}\nmarkdown_extensions:\n  - pymdownx.arithmatex: {generic: ${generic}}\n`,
      'docs/index.md': MARKDOWN,
      'docs/two.md': '# About $\\beta$\n',
    })
    sh('mkdocs -q build')
    const html = await convert(`mkdocs-${generic}`, generic ? '--glyphs font' : '')
    expect(formulas(html).slice(-4)).toEqual(BODY)
    expect(new Set(formulas(html).slice(0, -4))).toEqual(new Set(['e^x', r`\beta`, r`\alpha_1`]))
    expect(inHeadings(html)).toEqual(['e^x', r`\alpha_1`])
    expect(html).toContain(r`\(code\)`)
    expect(titleOf(read('out/two/index.html'))).toBe('About β - Notes')
  })

  test('Sphinx', async () => {
    files({
      'conf.py': r`mathjax3_config = {'tex': {'macros': {'Reals': r'\mathbb{R}'}}}`,
      'macros.tex': r`\newcommand\Reals{\mathbb{R}}`,
      'index.rst': r`On :math:${'`\\pi`'}
==============

See :eq:${'`euler`'} and :eq:${'`rows`'}, in :math:${'`\\Reals`'}.

.. math:: e^{i\pi} + 1 = 0
   :label: euler

.. math::
   :label: rows

   a &= b \\
   c &= d

   e &= \frac{f}{g}

.. math::
   :nowrap:

   \begin{eqnarray} y & = & z \end{eqnarray}
`,
    })
    sh('sphinx-build -q -d doctrees . site')
    expect((await noad('site/index.html')).err).toMatch(/index\.html:\d+:\d+: warning: .*not given: \\Reals/)
    const html = await convert('sphinx', '--preamble macros.tex')
    expect(formulas(html)).toHaveLength(4)
    expect(titleOf(html)).toMatch(/^On π /)
    expect(html).not.toContain('noad-tag')
    const numbers = (page: string) =>
      page.match(/id="equation-\w+">\s*<span class="eqno">\(\d\)|href="#equation-\w+">\(\d\)/g)
    expect(numbers(html)).toHaveLength(4)
    expect(numbers(html)).toEqual(numbers(read('site/index.html')))
  })

  test.each(['--mathjax', '--katex'])('pandoc %s', async (option) => {
    files({ 'a.md': MARKDOWN, 'site/.keep': '' })
    sh(`pandoc -s --toc -M pagetitle=Notes ${option} a.md -o site/index.html`)
    const html = await convert(`pandoc${option}`)
    // pandoc wraps its lines.
    expect(formulas(html.replaceAll('\n', ' '))).toEqual(['e^x', r`\alpha_1`, ...BODY])
    expect(inHeadings(html)).toEqual(['e^x', r`\alpha_1`])
  })

  // The recipes of docs/html.md.
  test('Hugo', async () => {
    files({
      'hugo.toml': 'disableKinds = ["taxonomy", "term"]',
      'layouts/index.html': '<!doctype html><meta charset="utf-8"><title>Notes</title>{{ .Content }}',
      'layouts/shortcodes/m.html': r`<span class="math">\({{ .Inner | htmlEscape | safeHTML }}\)</span>`,
      'content/_index.md': `---\ntitle: Notes\n---\nLet {{< m >}}a_*<\\{b_*\\}{{< /m >}}.\n\n\`\`\`math\n${ALIGN}\n\`\`\`\n`,
    })
    sh('hugo --quiet --minify -d site')
    expect(formulas(await convert('hugo'))).toEqual([r`a_*&#x3C;\{b_*\}`, BODY[3]])
  })

  test('Jekyll', async () => {
    files({ 'in/index.md': `---\n---\nLet $$a_*<\\{b_*\\}$$.\n\n$$\n${ALIGN}\n$$\n` })
    sh('jekyll build -q -s in -d site')
    expect(formulas(await convert('jekyll'))).toEqual([r`a_*&#x3C;\{b_*\}`, BODY[3]])
  })
})
