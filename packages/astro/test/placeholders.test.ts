// The integration as a whole is checked on real sites, by apps/examples.
import { expect, test } from 'vitest'
import { createPreparer, PLACEHOLDER } from '../src/placeholders.ts'

function prepare(content: string, mdx = false) {
  const messages: string[] = []
  const site = {
    options: {},
    report: (file) => messages.push(...file.messages.map(({ line, ruleId }) => `${line} ${ruleId}`)),
  }
  const page = createPreparer(
    site,
    mdx,
    true,
  )({ id: 0, content, path: undefined, frontmatter: { macros: { '\\zzz': 'z' } } })
  return { ...page, messages, shown: page.source.replace(PLACEHOLDER, '«$2»') }
}

test('each formula gives way to a placeholder, and a block to a heading', () => {
  const page = prepare('$5, `$a$` and $\\zzz$\n\n> $$b\n> - c$$\n---\n\n```math\nd\n```\n\n$$e\nf$$ and $\\def\\a{}$')
  expect(page.shown).toBe('$5, `$a$` and «0»\n\n> ###### «1»\n---\n\n###### «2»\n\n«3» and «4»')
  expect(page.formulas.map(({ node }) => node?.tagName)).toEqual(['span', 'span', 'span', 'span', undefined])
  expect(page.messages).toEqual([])
  expect([1, 3, 4, 6, 8].map(page.originalLine)).toEqual([1, 3, 5, 7, 11])
})

test('in MDX, JavaScript is left alone and the TeX of an unclosed display is escaped', () => {
  const page = prepare('export const a = "$x$"\n\n# T $y$ {#id}\n\n<A b="$x$">{"$x$"}</A>\n\n$$\\frac{a}{b}', true)
  expect(page.shown).toBe('export const a = "$x$"\n\n# T «0» {#id}\n\n<A b="$x$">{"$x$"}</A>\n\n$$\\frac\\{a}\\{b}')
  expect(page.messages).toEqual(['7 unclosed-math'])
})

test("other tools' labels go with their formulas, in MDX too", () => {
  for (const mdx of [false, true]) {
    const page = prepare('$$x$$ {#eq-a}\n\n```{math}\n:label: b\ny\n```\n\n@eq-a and {eq}`b`', mdx)
    expect([page.shown, page.messages]).toEqual(['###### «0»\n\n###### «1»\n\n«2» and «3»', []])
  }
})

test("math in raw HTML and in an image's text is written into the source", () => {
  const { shown, formulas } = prepare('> <p>$$a\n> b$$ and $c$</p>\n\n![on $x_1 * y$](u) $d$')
  expect(shown).toMatch(/^> <p>.*<annotation.*b<\/annotation>.* and <span.*<\/p>\n\n!\[on x\\_1.y\]\(u\) «0»$/)
  expect(formulas).toHaveLength(1)
})

test.each([
  ['$$\nx = 3 \\times {.5}\n$$', 'x = 3 \\times {.5}'],
  ['$$\n\\newcommand{\\id}[1] {#1}\n\\id x\n$$', '\\newcommand{\\id}[1] {#1}\n\\id x'],
  ['$$\nx\n {.5}\n$$', 'x\n {.5}'],
  ['so $x {.5}\ny$', 'x {.5}\ny'],
  ['so $\\def\\a#1\n{#1}\ny$', '\\def\\a#1\n{#1}\ny'],
  ['<A>\n  ```math\n  x {.5}\n  ```\n</A>', 'x {.5}'],
])('in MDX, the TeX of %j is not taken for attributes', (source, tex) => {
  const page = prepare(`# A {#a .b}\n\n${source}\n\nB { .c}\n---\n\n {.d}`, true)
  expect([page.formulas.map((formula) => formula.tex), page.messages]).toEqual([[tex], []])
})

test.each(['math', '{math}'])('a block of code in the language %s that only defines leaves nothing', (lang) => {
  const page = prepare(`\`\`\`${lang}\n\\newcommand{\\RR}{\\mathbb R}\n\`\`\`\n\n$\\RR$`)
  expect([page.shown, page.formulas[0].node, page.messages]).toEqual(['###### «0»\n\n«1»', undefined, []])
})
