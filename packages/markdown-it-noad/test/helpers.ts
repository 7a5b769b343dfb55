import MarkdownIt14 from 'markdown-it'
import MarkdownIt13 from 'markdown-it-13'
import MarkdownIt15 from 'markdown-it-15'
import footnote from 'markdown-it-footnote'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkNoad from 'remark-noad'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import noad from '../src/index.ts'

export const VERSIONS = { 13: MarkdownIt13, 14: MarkdownIt14, 15: MarkdownIt15 }

export const parser = (options = {}, settings = {}, Parser = MarkdownIt14) =>
  new Parser({ html: true, linkify: true, ...settings }).use(noad, { onMessage() {}, ...options })

/** The markup of each formula and reference, and the messages. */
function digest(html, messages) {
  const formulas = []
  const opening = /<(span|a) class="noad(?:-ref|-error| [^"]*)?"/g
  for (let start = opening.exec(html); start; start = opening.exec(html)) {
    const tags = new RegExp(`<(/?)${start[1]}\\b(?:"[^"]*"|[^">])*>`, 'g')
    tags.lastIndex = start.index
    let depth = 0
    do depth += tags.exec(html)[1] ? -1 : 1
    while (depth > 0)
    formulas.push(html.slice(start.index, tags.lastIndex).replaceAll('&#10;', '\n').replaceAll('&#123;', '{'))
    opening.lastIndex = tags.lastIndex
  }
  const told = messages.map(({ line, column, ruleId, reason }) => `${line}:${column} ${ruleId} ${reason}`)
  return { formulas, messages: told.sort() }
}

export function withMarkdownIt(options, Parser?) {
  const md = parser(options, {}, Parser).use(footnote)
  return (source) => {
    const env = {}
    return digest(md.render(source, env), env.mathMessages)
  }
}

export function withRemark(options?) {
  const raw = { allowDangerousHtml: true }
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkNoad, options)
    .use(remarkRehype, raw)
    .use(rehypeStringify, raw)
  return (source) => {
    const file = processor.processSync(source)
    // markdown-it has one line ending.
    return digest(String(file).replace(/\r\n?/g, '\n'), file.messages)
  }
}
