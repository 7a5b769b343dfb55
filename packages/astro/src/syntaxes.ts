import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import type { PluggableList } from 'unified'

/** The parser that finds math where Astro's own will. */
export const syntaxesOf = (mdx: boolean, directives: boolean): PluggableList => [
  remarkParse,
  remarkGfm,
  ...(mdx ? [remarkMdx] : []),
  ...(directives ? [remarkDirective] : []),
]
