// Pages read straight from their files, before or beside the site's builder.
import { createPageScanner, type SyntaxOptions, splitSyntaxOptions } from '@noad/scan'
import { load } from 'js-yaml'
import type { Root } from 'mdast'
import { createFileTypesetter, type FileTypesetter } from 'noad'
import { type PluggableList, unified } from 'unified'
import { VFile } from 'vfile'
import { findMath } from '../find.ts'
import type { Options } from '../index.ts'
import { readsHtml } from '../raw-html/write.ts'
import { addSyntax } from '../setup.ts'
import { skipAttributes } from './attributes.ts'

export type FrontMatter = Readonly<Record<string, unknown>>

/** How a builder reads its pages. */
export interface Dialect {
  /** remark-parse and the plugins that extend it. */
  plugins(mdx: boolean): PluggableList
  isMdx(path: string, frontMatter: FrontMatter): boolean
}

const FRONT_MATTER = /^\s*(---|\+\+\+)[ \t]*\r?\n((?:.*\r?\n)*?)\1[ \t]*(?:\r?\n|$)/

/** A page's YAML front matter and what follows it. Front matter that is bad is the builder's to report. */
export function splitFrontMatter(source: string): { frontMatter: FrontMatter; body: string } {
  const [whole = '', fence, yaml] = FRONT_MATTER.exec(source) ?? []
  const body = source.slice(whole.length).replace(/^\ufeff/, '')
  try {
    const fields = fence === '---' ? load(yaml) : undefined
    return { frontMatter: typeof fields === 'object' && fields !== null ? (fields as FrontMatter) : {}, body }
  } catch {
    return { frontMatter: {}, body }
  }
}

/** A comment, fenced code, a span of code, an escaped sign, or what may start a formula. */
const COMMENT_OR_COVER =
  /(<!--[\s\S]*?(?:-->|$(?![\s\S])))|^[ \t>*+\d.)-]*(`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?^[ \t>]*\2|(`+)[^`\n]+\3|\\\$|(\$\$?|\\|:::)/gm

/** Builders allow comments of HTML in MDX, which refuses them. In TeX or code, `<!--` starts none. */
function blankComments(markdown: string, options: SyntaxOptions): string {
  if (!markdown.includes('<!--')) return markdown
  const scanner = createPageScanner(markdown, options)
  const pattern = new RegExp(COMMENT_OR_COVER)
  let [result, from] = ['', 0]
  for (let found = pattern.exec(markdown); found; found = pattern.exec(markdown)) {
    const { 1: comment, 4: opening, index } = found
    if (opening) pattern.lastIndex = (scanner.block(index) ?? scanner.inText(index))?.end ?? pattern.lastIndex
    if (!comment) continue
    result += markdown.slice(from, index) + comment.replace(/./g, ' ')
    from = pattern.lastIndex
  }
  return result + markdown.slice(from)
}

export interface Reading {
  readonly tree: Root
  readonly file: VFile
  /** The readable text of each node that is a formula. A bad one is as it was written. */
  readonly texts: ReadonlyMap<object, string>
}

/** Reads markdown as a part of the page at `path`, and lays nothing out. */
export type Reader = (markdown: string, path: string, frontMatter: FrontMatter, mdx?: boolean) => Reading

export function createReader(options: Options, dialect: Dialect): Reader {
  const [syntaxOptions, rest] = splitSyntaxOptions(options)
  const syntax = { ...syntaxOptions, findLabel: undefined }
  const [markdownParser, mdxParser] = [false, true].map((mdx) => {
    const processor = unified().use(dialect.plugins(mdx))
    if (mdx) processor.use(skipAttributes)
    addSyntax(processor, syntax)
    return processor
  })
  let typeset: FileTypesetter | undefined

  function parse(markdown: string, mdx: boolean): Root {
    try {
      if (mdx) return mdxParser.parse(blankComments(markdown, syntax)) as Root
    } catch {
      // The builder reports the fault, if it is one.
    }
    return markdownParser.parse(markdown) as Root
  }

  return (markdown, path, frontMatter, mdx = dialect.isMdx(path, frontMatter)) => {
    // An option that is a function of the file finds the front matter where its builder puts it.
    const data = { frontMatter, frontmatter: frontMatter, astro: { frontmatter: frontMatter } }
    const file = new VFile({ value: markdown, path, data })
    const tree = parse(markdown, mdx)
    const { holders } = findMath(tree, file, syntaxOptions, readsHtml(markdownParser, syntaxOptions))
    const owners = holders.flatMap((holder) => holder.formulas.map(() => holder.type === 'node' && holder.node))
    const formulas = holders.flatMap((holder) => holder.formulas.map((formula) => ({ ...formula, textOnly: true })))
    typeset ??= createFileTypesetter({ ...rest, glyphs: undefined, throwOnError: false }, 'remark-noad')
    const texts = new Map<object, string>()
    typeset(file, formulas).formulas.forEach((rendered, index) => {
      const node = owners[index]
      if (!node) return
      const { start, end } = node.position ?? {}
      texts.set(node, rendered.error ? markdown.slice(start?.offset, end?.offset) : rendered.text)
    })
    return { tree, file, texts }
  }
}
