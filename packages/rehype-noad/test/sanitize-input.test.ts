// What the schema stops is shown in a browser, by apps/browser-tests.
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import rehypeNoad, { sanitizeInputSchema } from '../src/index.ts'

const processor = unified()
  .use([remarkParse, remarkMath, [remarkRehype, { allowDangerousHtml: true }], rehypeRaw])
  .use(rehypeSanitize, sanitizeInputSchema)
  .use(rehypeNoad)
  .use(rehypeSlug, { prefix: 'user-content-' })
  .use(rehypeStringify)
const html = (markdown: string) => String(processor.processSync(markdown))
const names = (page: string) => Array.from(page.matchAll(/ (?:id|name)="([^"]*)"/g), ([, name]) => name)

test('no element, formula or heading can take the id of a glyph or a label', () => {
  const math = '$$\n1 \\tag{a}\\label{a}\n$$'
  const own = names(html(math))
  expect(own).toEqual(expect.arrayContaining(['eq-a', expect.stringMatching(/^n-/)]))
  const tags = sanitizeInputSchema.tagNames
  const claims = own.flatMap((id) => [
    `# ${id}`,
    `<code class="math-inline" id="${id}">{}</code>`,
    tags.map((tag) => `<${tag} id="${id}" name="${id}"></${tag}>`).join(''),
  ])
  const taken = names(html([...claims, math].join('\n\n')))
  expect(taken.filter((name) => !name.startsWith('user-content-'))).toEqual(own)
})

test.each([
  '<code class="math-inline" data-position="9999999999 9999999999 9999999999 0 0 0">\\bad</code>',
  '<code class="math-display" data-label="&quot;><b id=x>}\\bad">x</code>',
  '<code class="math-inline math-reference">\\rule{9in}{9in}<b id=x></code>',
  `<img data-math-alt='["\\"><b id=x>","\\\\bad",""]'>`,
  `<img data-math-alt='{"length":1}'>`,
])('a forged mark adds no markup: %s', (mark) => {
  const page = html(mark).replace(/="[^"]*"/g, '')
  expect(page).toMatch(/<(?:span|a|img)\b/)
  expect(page).not.toContain('<b id')
})
