// One markdown file to the body of a page, with Noad for its math.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Element, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { toString as textOf } from 'hast-util-to-string'
import rehypeHighlight from 'rehype-highlight'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkNoad from 'remark-noad'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { SKIP, visit } from 'unist-util-visit'
import { VFile } from 'vfile'
import type { Source } from './sources.ts'
import { remarkSpecimens } from './specimens.ts'

export interface Article {
  readonly source: Source
  readonly title: string
  readonly html: string
  readonly headings: readonly { readonly id: string; readonly text: string }[]
  readonly ids: ReadonlySet<string>
  /** Addresses within the site, each with its fragment. */
  readonly links: readonly string[]
  /** Paths from the repository's root, which are also their paths in the site. */
  readonly images: readonly string[]
  readonly faults: readonly string[]
}

const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm)
  .use(remarkNoad)
  .use(remarkSpecimens)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeSlug)
  .use(rehypeHighlight)

export function toArticle(source: Source, sources: readonly Source[], root: string): Article {
  const file = new VFile({ path: source.path, value: source.markdown })
  const tree = processor.runSync(processor.parse(file), file) as Root
  // Code in a language that the highlighter lacks stays plain, which is no fault.
  const faults = file.messages
    .filter(({ ruleId }) => ruleId !== 'missing-language')
    .map((message) => `${source.path}:${message.line}: ${message.reason}`)
  const [links, images, ids] = [[] as string[], [] as string[], new Set<string>()]
  const headings: { id: string; text: string }[] = []
  let title = source.path

  /** Points an address that was written for the repository at the same thing in the site. */
  function relink(node: Element, property: 'href' | 'src'): void {
    const written = String(node.properties[property])
    if (/^([a-z]+:|\/\/|\.\/$)/i.test(written)) return
    const [address, fragment] = decodeURI(written).split('#')
    const path = address ? posix.join(posix.dirname(source.path), address).replace(/\/$/, '') : source.path
    const page = sources.find((other) => other.path === path || other.path === `${path}/readme.md`)
    if (page) {
      const hash = fragment ? `#${fragment}` : ''
      node.properties[property] = (address ? page.url : '') + hash
      links.push(page.url + hash)
    } else if (!existsSync(join(root, path))) faults.push(`${source.path}: there is no ${path}`)
    else if (/\.(png|svg|jpg)$/.test(path)) {
      node.properties[property] = path
      images.push(path)
    } else {
      // Source files are not part of the site, so the link's text stays and says where to look.
      Object.assign(node, { tagName: 'span', properties: { title: `${path} in the repository` } })
    }
  }

  visit(tree, 'element', (node) => {
    const { tagName, properties } = node
    if (properties.id) ids.add(String(properties.id))
    if (tagName === 'h1') title = textOf(node)
    if (tagName === 'h2') headings.push({ id: String(properties.id), text: textOf(node) })
    if (tagName === 'a' && properties.href) relink(node, 'href')
    if (tagName === 'img') relink(node, 'src')
    // What scrolls must be within the keyboard's reach.
    if (tagName === 'pre' || tagName === 'table') properties.tabIndex = 0
    return tagName === 'math' ? SKIP : undefined
  })
  return { source, title, html: toHtml(tree), headings, ids, links, images, faults }
}

/** Links whose page lacks the heading or label that they name. */
export function brokenFragments(articles: readonly Article[]): string[] {
  return articles.flatMap(({ source, links }) =>
    links.flatMap((link) => {
      const [url, fragment] = link.split('#')
      const target = articles.find((article) => article.source.url === url) as Article
      return fragment && !target.ids.has(fragment) ? [`${source.path}: ${target.source.path} has no #${fragment}`] : []
    }),
  )
}
