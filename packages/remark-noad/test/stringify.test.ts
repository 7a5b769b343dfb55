import { texOfCode } from '@noad/scan'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import remarkNoad from '../src/index.ts'
import remarkNoadSyntax from '../src/syntax.ts'

const t = (strings) => `${strings.raw[0].replaceAll('⏎', '\n').replaceAll('´', '`')}\n`

const PAGES = [
  t`# T $\alpha$`,
  t`$$⏎\def\a{x}⏎$$⏎⏎Text $\a$.⏎⏎$\def\b{y}$ $\def\c{z}$⏎⏎$$⏎\def\d{w}⏎$$`,
  t`* $\def\a{x}$ a⏎* $\def\b{y}$⏎⏎> $$⏎> \def\c{z}⏎> $$`,
  t`so $$x$$ and [\eqref{a}](u), $\zzz$⏎⏎$$⏎y \tag{1} \label{a}⏎$$`,
  t`´´´math⏎x⏎´´´⏎⏎´´´{math}⏎:label: a⏎y⏎´´´⏎⏎{eq}´a´`,
  t`$$⏎x⏎$$ (eq-a)⏎⏎$$⏎y⏎$$ {#eq-b}⏎⏎so $$z$$ {#eq-c} by @eq-b, [-@eq-c] and \@ref(eq:d)`,
  t`:::{math}⏎:label: E1⏎x⏎:::⏎⏎> :::{math}⏎> :label: a⏎>⏎> :b: c⏎> :::`,
  t`$$⏎x⏎$$ (E1)⏎⏎$$⏎y⏎$$ (a)⏎⏎{eq}´E1´ and $\eqref{a}$`,
  t`<div>$x$ and $$y$$</div>⏎⏎* <p>⏎  $z$⏎  </p>`,
  t`![a $\alpha$ b](u "t") ![$x$][r]⏎⏎[r]: u`,
  t`\@eq-b and \{eq}´a´⏎⏎$$⏎y⏎$$ {#eq-b}`,
]

describe.each([
  ['remark-noad', [remarkNoad]],
  ['the syntax', [remarkNoadSyntax]],
  ['both', [remarkNoadSyntax, remarkNoad]],
])('%s', (_, plugins) => {
  const processor = unified().use(remarkParse).use(remarkGfm).use(plugins).use(remarkStringify)

  test.each(PAGES)('gives %j back', (source) => {
    expect(String(processor.processSync(source))).toBe(source)
    expect(processor.stringify(structuredClone(processor.runSync(processor.parse(source), source)))).toBe(source)
  })
})

test("another plugin's changes are kept", () => {
  const edit = () => (tree) => {
    tree.children.unshift({ type: 'thematicBreak' })
    tree.children.at(-1).children[0].value = 'New '
  }
  const processor = unified().use(remarkParse).use([remarkNoad, edit, remarkStringify])
  expect(String(processor.processSync(t`$\def\a{x}$⏎⏎# Old $\a$`))).toBe(t`***⏎⏎$\def\a{x}$⏎⏎# New $\a$`)
})

test('the messages of the parser survive a clone of the tree', () => {
  const processor = unified().use(remarkParse).use(remarkNoad, { throwOnError: true })
  expect(() => processor.runSync(structuredClone(processor.parse('$$x')))).toThrow(/never closed/)
})

test.each(['x', 'x\n::: y', '\nx', ''])('a label that nothing refers to stays with the TeX %j', (value) => {
  const processor = unified().use(remarkParse).use([remarkNoad, remarkStringify])
  const written = processor.stringify({ type: 'root', children: [{ type: 'math', value, label: '2.3' }] })
  const [node, ...rest] = processor.parse(written).children
  expect([node.type === 'code' ? texOfCode(node, {}) : { tex: node.value.trim(), label: node.label }, rest]).toEqual([
    { tex: value.trim(), label: '2.3' },
    [],
  ])
})
