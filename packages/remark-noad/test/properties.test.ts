import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { markdown, reader } from './helpers.ts'

// For a longer run: FUZZ_RUNS=200000 FUZZ_SEED=7 pnpm exec vitest run --testTimeout=0 remark-noad/test/properties
const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) }

const DELIMITERS = [
  '$',
  '$',
  '$$',
  '$$',
  '$$$',
  '\\(',
  '\\)',
  '\\[',
  '\\]',
  '\\begin{align}',
  '\\end{align}',
  '\\ref{',
  '`',
]
const MARKDOWN = [
  '\n',
  '\n',
  '\n',
  '\n\n',
  '\r\n',
  ' ',
  ' ',
  '  ',
  '\t',
  '> ',
  '- ',
  '# ',
  '*',
  '{',
  '}',
  '\\',
  '^',
  '=',
  '|',
]
const page = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((all) => all.join(''))
const anyPage = page([...DELIMITERS, ...MARKDOWN, 'Q', 'Q', 'Q', 'Q^Q'])

test('no text is lost or doubled, and a formula lies where its position says', () => {
  fc.assert(
    fc.property(anyPage, (source) => {
      let text = ''
      visit(markdown.parse(source), (node) => {
        text += `${node.lang ?? ''}${node.meta ?? ''}${node.value ?? ''}`
        if (node.type !== 'math' && node.type !== 'inlineMath') return
        const written = source.slice(node.position.start.offset, node.position.end.offset)
        expect(written).toMatch(/^[$\\].*[$)\]}]$/s)
        expect(written.split('Q').length).toBe(node.value.split('Q').length)
      })
      expect(text.split('Q').length).toBe(source.split('Q').length)
    }),
    { ...settings, examples: [['- $$\r\n\n- =$$$']] },
  )
})

test('a page without math is read as if the extension were not there', () => {
  const plain = unified().use(remarkParse).use(remarkGfm)
  fc.assert(
    fc.property(page([...MARKDOWN, 'Q', '`', '|-|\n', '1. ']), (source) => {
      expect(markdown.parse(source)).toEqual(plain.parse(source))
    }),
    settings,
  )
})

/** Whether text that ends with a line ending ends before or after the next line's `>` depends on micromark's lookahead. */
function lessTextEnds(tree) {
  visit(tree, ['text', 'break'], (node) => {
    if (node.type === 'break' || /[\r\n]$/.test(node.value)) node.position.end = undefined
  })
  return tree
}

test.each([true, false])(
  "syntax: 'remark-math' gives remark-math's tree (single dollars: %s)",
  (singleDollarTextMath) => {
    const theirs = unified().use(remarkParse).use(remarkGfm).use(remarkMath, { singleDollarTextMath })
    const ours = reader({ syntax: 'remark-math', singleDollarTextMath })
    fc.assert(
      fc.property(anyPage, (source) => {
        expect(lessTextEnds(ours.parse(source))).toEqual(lessTextEnds(theirs.parse(source)))
      }),
      { ...settings, examples: [['$\n\t> \n$'], ['- $\n\t$']] },
    )
  },
)

test('inline formulas and the text around them survive remark-stringify', () => {
  const tex = page(['x', '5', ' ', '\\$', '\\text{ if $b$}', '{', '}', '^', '\\alpha', ' and ', '`', '*', '|']).filter(
    (it) => it.trim() !== '',
  )
  const text = page(['a', '5', ' b ', '$', '\\(', '\\)', '\\ref{a}', '{', '}', '`']).map((it) =>
    `.${it}.`.slice(it.length % 2).replace(/^ /, ''),
  )
  fc.assert(
    fc.property(fc.array(fc.tuple(tex, text), { minLength: 1, maxLength: 3 }), (pairs) => {
      const children = pairs.flatMap(([value, after]) => [
        { type: 'inlineMath', value },
        { type: 'text', value: after },
      ])
      const written = markdown.stringify({ type: 'root', children: [{ type: 'paragraph', children }] })
      expect(markdown.parse(written).children[0].children).toMatchObject(children)
    }),
    settings,
  )
})
