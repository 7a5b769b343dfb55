import type { Root } from 'hast'
import { load } from 'js-yaml'
import type { Root as MarkdownRoot } from 'mdast'
import rehypeNoad, { type Options as MathOptions } from 'rehype-noad'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkNoadSyntax, { type SyntaxOptions } from 'remark-noad/syntax'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { type PluggableList, unified } from 'unified'
import type { VFile } from 'vfile'
import { remarkAdmonitions } from './admonitions.ts'
import { remarkHeadingAttributes } from './heading-attributes.ts'
import { hasRawHtml, remarkShowUnknownTags, SAFE_HTML } from './raw-html.ts'

export interface RenderOptions {
  readonly math: MathOptions
  readonly syntax: SyntaxOptions
  readonly html: 'safe' | 'all'
}

/** Makes a function from a markdown file to its typeset body. Front matter is left in `file.data.matter`. */
export function createRenderer({ math, syntax, html }: RenderOptions): (file: VFile) => Root {
  const safe = (...plugins: PluggableList): PluggableList => (html === 'safe' ? plugins : [])
  const parseRaw = rehypeRaw()
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkGfm)
    .use(remarkAdmonitions)
    .use(remarkNoadSyntax, syntax)
    .use(() => readFrontMatter)
    .use(remarkHeadingAttributes)
    .use(safe(remarkShowUnknownTags))
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(() => (tree: Root, file: VFile) => (hasRawHtml(tree) ? parseRaw(tree, file) : tree))
    // Before the math, which is safe as it is made and would be slow to check.
    .use(safe([rehypeSanitize, SAFE_HTML]))
    .use(rehypeNoad, { ...math, escapedTex: syntax.escapedTex })
    .use(rehypeSlug)
    .freeze()
  return (file) => processor.runSync(processor.parse(file), file) as Root
}

function readFrontMatter({ children: [first] }: MarkdownRoot, file: VFile): undefined {
  if (first?.type !== 'yaml') return
  try {
    file.data.matter = load(first.value)
  } catch (cause) {
    const { reason, mark } = cause as { reason?: string; mark?: { line: number; column: number } }
    const place = { line: 2 + (mark?.line ?? 0), column: 1 + (mark?.column ?? 0) }
    file.message(`The front matter is not valid YAML: ${reason}`, {
      place,
      ruleId: 'invalid-front-matter',
      cause: cause as Error,
    })
  }
}
