// Stands for ../to-markdown.ts in the client entry, which is for showing markdown and not for writing it.
import type { Options } from 'mdast-util-to-markdown'

function refuse(): never {
  throw new Error('The client entry cannot write math as markdown; use the main entry or the syntax entry')
}

export const mathToMarkdown = (): Options => ({
  handlers: { math: refuse, inlineMath: refuse, mathGlyphs: refuse } as Options['handlers'],
})
