// A stranger's markdown to HTML, as docs/security.md advises.
import type { Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { sanitizeInputSchema } from 'rehype-noad/client'
import rehypeSanitize from 'rehype-sanitize'
import remarkGfm from 'remark-gfm'
import remarkSyntax from 'remark-noad/syntax'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { type PluggableList, unified } from 'unified'
import { visit } from 'unist-util-visit'
import { VFile } from 'vfile'
import type { Typeset } from './messages.ts'

export { default as rehypeNoad } from 'rehype-noad/client'

/** Opening a shared address must not tell another server of it, so an image is a link to itself. */
const linkImages = () => (tree: Root) =>
  visit(tree, { tagName: 'img' }, (node) => {
    const { src, alt } = node.properties
    Object.assign(node, {
      tagName: 'a',
      properties: { href: src },
      children: [{ type: 'text', value: `${alt || src}` }],
    })
  })

export function renderMarkdown(text: string, math: PluggableList): Pick<Typeset, 'html' | 'warnings'> {
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkSyntax, { mathInHtml: false })
    .use(remarkRehype, { clobberPrefix: '', handlers: { html: (_, { value }) => ({ type: 'text', value }) } })
    .use(rehypeSanitize, sanitizeInputSchema)
    .use(math)
    .use(linkImages)
  const file = new VFile(text)
  const html = toHtml(processor.runSync(processor.parse(file), file) as Root)
  // The lines after the first are an excerpt.
  const warnings = file.messages.map(
    ({ line, column, reason }) => `Line ${line}, column ${column}: ${reason.split('\n')[0]}`,
  )
  return { html, warnings }
}
