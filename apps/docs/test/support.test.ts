import { readFileSync } from 'node:fs'
import { listCommands } from '@noad/tex'
import { createTypesetter } from 'noad'
import remarkGfm from 'remark-gfm'
import remarkSyntax from 'remark-noad/syntax'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { PHYSICS, readSections } from '../src/support/examples.ts'
import { supportPage } from '../src/support/pages.ts'

const sections = readSections()
const inSet = (set, name) => (set === PHYSICS ? `${PHYSICS} ${name}` : name)
const builtIn = listCommands().flatMap(({ name: set, commands, environments }) =>
  [...commands.map((name) => `\\${name}`), ...environments.map((name) => `{${name}}`)].map((name) => inSet(set, name)),
)
const shown = sections.flatMap(({ title, entries }) =>
  entries.flatMap(({ names }) => names.map((name) => inSet(title, name))),
)
const examples = sections.flatMap(({ title, entries }) =>
  entries.filter(({ type }) => type !== 'reason').map((entry) => ({ ...entry, title })),
)

test('every command and environment has an example or a reason in apps/docs/examples', () => {
  expect(builtIn.filter((name) => !shown.includes(name))).toEqual([])
})

test('every example uses the commands that it stands for, and they are built in', () => {
  expect(shown.filter((name) => !builtIn.includes(name))).toEqual([])
  const uses = (tex, name) =>
    (tex.match(/\\[a-z]+|\\.|(?<=\\begin)\{.*?\}/gi) ?? []).includes(name) || (name[0] === '{' && tex.includes(name))
  expect(examples.filter(({ tex, names }) => !names.every((name) => uses(tex, name)))).toEqual([])
})

test.each(['new-computer-modern', 'computer-modern'])('every example and symbol renders in %s', (font) => {
  const [plain, physics] = [[], [PHYSICS]].map((extensions) => createTypesetter({ font, extensions }))
  const symbols = listCommands().flatMap(({ name: title, symbols }) =>
    symbols.map((name) => ({ title, tex: `\\${name}` })),
  )
  const faults = [...examples, ...symbols].flatMap(({ title, tex, type }) => {
    try {
      const { glyphs, rules, texts } = (title === PHYSICS ? physics : plain).layout(tex, {
        display: type === 'display',
      })
      return glyphs.length + rules.length + texts.length > 0 ? [] : [`${tex}: draws nothing`]
    } catch (error) {
      return [`${tex}: ${error.message}`]
    }
  })
  expect(faults).toEqual([])
})

test('the markdown holds each example unchanged, as code and as math', () => {
  const found = { code: new Set(), math: new Set() }
  visit(unified().use(remarkParse).use(remarkGfm).use(remarkSyntax).parse(supportPage()), (node) => {
    if (/^(inlineMath|math)$/.test(node.type) || node.lang === 'math') found.math.add(node.value)
    else if (/^(inlineCode|code)$/.test(node.type)) found.code.add(node.value)
  })
  const changed = examples.map(({ tex }) => tex).filter((tex) => !found.code.has(tex) || !found.math.has(tex))
  expect(changed).toEqual([])
})

test('docs/support.md is current (if not: pnpm --filter @noad/docs support)', () => {
  const committed = readFileSync(new URL('../../../docs/support.md', import.meta.url), 'utf8')
  expect(committed.replaceAll('\r\n', '\n') === supportPage()).toBe(true)
})

// Notes on nodes are no part of the page, and the cache drops them.
const withoutData = (key, value) => (key === 'data' ? undefined : value)

test('no example changes a later one on the page', () => {
  const math = createTypesetter({ glyphs: 'formula' })
  // A page's first formula takes its <style>.
  const started = () => {
    const page = math.createPage()
    page.render([{ tex: 'x' }])
    return page
  }
  const page = started()
  const changed = examples.filter(({ title, tex, type }) => {
    const formula = { tex: title === PHYSICS ? `\\require{physics}${tex}` : tex, display: type === 'display' }
    const [among, alone] = [page, started()].map((target) =>
      JSON.stringify(target.render([formula]).formulas, withoutData),
    )
    // Numbers and references are meant to carry on.
    return type === 'inline' && !tex.includes('{pythagoras}') && among !== alone
  })
  expect(changed.map(({ tex }) => tex)).toEqual([])
})

test('every environment is a display where it stands bare, but those of text and of scripts', () => {
  const parser = unified().use(remarkParse).use(remarkSyntax)
  const isBare = (name) => parser.parse(`\\begin{${name}}\n\\A{$x$}\n\\end{${name}}`).children[0].type === 'math'
  const others = listCommands().flatMap(({ environments }) => environments.filter((name) => !isBare(name)))
  expect(others.sort()).toEqual(['crampedsubarray', 'math', 'minipage', 'subarray', 'tabular'])
})
