import { readFileSync } from 'node:fs'
import rehypeNoad from 'rehype-noad'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import remarkNoad from '../src/index.ts'
import remarkNoadSyntax from '../src/syntax.ts'

const RAW = { allowDangerousHtml: true }

export const pipeline = (remark, rehype = [], bridge = RAW, stringify = RAW) =>
  unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remark)
    .use(remarkRehype, bridge)
    .use(rehype)
    .use(rehypeStringify, stringify)

/** Every way to typeset a page whose raw HTML is kept. */
export const routes = (options = {}) => {
  const { escapedTex, mathInHtml, ...rest } = options
  const [alone, syntax] = [[[remarkNoad, options]], [[remarkNoadSyntax, { escapedTex, mathInHtml }]]]
  const rehype = [rehypeNoad, { ...rest, escapedTex }]
  return [
    ['remark-noad', pipeline(alone)],
    ['remark-noad, then rehype-raw', pipeline(alone, [rehypeRaw], RAW, {})],
    ['the syntax and rehype-noad', pipeline(syntax, [rehype])],
    ['the syntax, rehype-raw and rehype-noad', pipeline(syntax, [rehypeRaw, rehype], RAW, {})],
    ['the syntax, rehype-noad and rehype-raw', pipeline(syntax, [rehype, rehypeRaw], RAW, {})],
  ]
}

const decode = (html) =>
  html.replace(/&#(x?)(\w+);/g, (_, hex, code) => String.fromCodePoint(Number.parseInt(code, hex ? 16 : 10)))

// A formula's other forms, its joiners and the page's styles.
const UNSEEN = /<(math|style).*?<\/\1>|<span (?:aria-)?hidden[^>]*>[^<]*|\u2060/gs

/** What a page comes to: the TeX of its formulas, its text without them, and its messages. */
export function render(processor, source) {
  const file = processor.processSync(source)
  const html = String(file)
  return {
    html,
    formulas: Array.from(html.matchAll(/<annotation[^>]*>([^<]*)/g), (match) => decode(match[1])),
    text: decode(html.replace(UNSEEN, '').replace(/<[^>]*>/g, ''))
      .replace(/\s+/g, ' ')
      .trim(),
    messages: file.messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`),
    reasons: file.messages.map(({ reason }) => reason).join('\n'),
  }
}

export const undefinedGlyphs = (html) =>
  [...html.matchAll(/<use[^>]* href="#([^"]+)"/g)].filter(([, id]) => !html.includes(`id="${id}"`))

export const fixture = (name) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
