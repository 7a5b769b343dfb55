import type { ElementContent, Properties } from 'hast'
import type { Nodes, Root } from 'mdast'
import remarkNoad from 'remark-noad'
import { type Site, skipAttributes } from 'remark-noad/site'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { syntaxesOf } from './syntaxes.ts'

/** A formula's place in a page: Unicode's noncharacters around a number, which no text has and no markdown touches. */
export const PLACEHOLDER: RegExp = /\ufdd0(\d+)\.(\d+)\ufdd1/g

export interface Formula {
  /** Undefined for definitions alone. */
  readonly node: ElementContent | undefined
  readonly tex: string
  readonly block: boolean
}

export interface PreparedPage {
  /** The page with a placeholder for each formula. That of a block stands in a heading, which joins no other line. */
  readonly source: string
  readonly formulas: readonly Formula[]
  readonly definitions: ElementContent | undefined
  /** The line of the original that a line of `source` comes from. */
  originalLine(line: number): number
}

export interface PageInput {
  readonly id: number
  readonly content: string
  readonly path: string | undefined
  readonly frontmatter: unknown
}

interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** Makes a function that typesets a page's math and takes it out of the source. */
export function createPreparer(site: Site, mdx: boolean, directives: boolean): (page: PageInput) => PreparedPage {
  // Sätteri has attributes after headings, which MDX proper would refuse as JavaScript.
  const syntaxes = [...syntaxesOf(mdx, directives), ...(mdx ? [skipAttributes] : [])]
  const processor = unified().use(syntaxes).use(remarkNoad, site.options).freeze()

  return ({ id, content, path, frontmatter }) => {
    const source = content.replace(/^\ufeff/, '')
    const file = new VFile({ value: source, path, data: { frontmatter } })
    const tree = processor.parse(source) as Root
    const all = flatten(tree)
    const found = all
      .filter(isMath)
      .map((node) => ({ node, tex: (node as { value: string }).value, block: (node.type as string) !== 'inlineMath' }))
    processor.runSync(tree, file)
    site.report(file)

    const edits = found.flatMap(({ node, block }, index): Edit | [] => {
      if (node.type === 'code') return []
      const { start, end } = rangeOf(node)
      const alone = block && /^[ \t]*(?:[\r\n]|$)/.test(source.slice(end, end + 200))
      return { start, end, text: `${alone ? '###### ' : ''}\ufdd0${id}.${index}\ufdd1` }
    })
    for (const node of all) for (const edit of editsWithin(node)) edits.push(edit)
    if (mdx) edits.push(...escapeUnclosed(all, file, source))
    const glyphs = tree.children.find(({ type }: { type: string }) => type === 'mathGlyphs')
    return {
      ...applyEdits(source, edits),
      formulas: found.map(({ node, tex, block }) => ({ node: toHast(node), tex, block })),
      definitions: glyphs && toHast(glyphs),
    }
  }
}

function flatten(node: Nodes, all: Nodes[] = []): Nodes[] {
  all.push(node)
  if ('children' in node) for (const child of node.children) flatten(child, all)
  return all
}

const isMath = (node: Nodes): boolean =>
  ['math', 'inlineMath'].includes(node.type) ||
  (node.type === 'code' && (node.lang === 'math' || node.lang === '{math}'))

const rangeOf = ({ position }: Pick<Nodes, 'position'>): { start: number; end: number } => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
})

/** Math in raw HTML or in an image's text cannot be a node, so what remark-noad made of it goes into the source. */
function editsWithin(node: Nodes): Edit[] {
  const { replaced = [] } = (node.data ?? {}) as { replaced?: (Pick<Nodes, 'position'> & { value: string })[] }
  const toSource = (value: string): string => (node.type === 'html' ? value : value.replace(/[!-/:-@[-`{-~]/g, '\\$&'))
  return replaced.map((part) => ({ ...rangeOf(part), text: toSource(part.value) }))
}

/** What remark-noad has made of a node. */
function toHast(node: Nodes): ElementContent | undefined {
  const {
    hName,
    hProperties = {},
    hChildren = [],
  } = (node.data ?? {}) as { hName?: string; hProperties?: Properties; hChildren?: ElementContent[] }
  if (hName) return { type: 'element', tagName: hName, properties: hProperties, children: hChildren }
  return node.type === 'text' ? { type: 'text', value: node.value } : undefined
}

/** The TeX after an unclosed delimiter is text, and its braces must not run as JavaScript. */
function escapeUnclosed(all: readonly Nodes[], file: VFile, source: string): Edit[] {
  const places = file.messages.filter(({ ruleId }) => ruleId === 'unclosed-math')
  if (places.length === 0) return []
  return all
    .filter((node) => node.type === 'text' && !node.data && /[{<]/.test(node.value))
    .map((node) => {
      const { start, end } = rangeOf(node)
      return {
        start,
        end,
        text: source.slice(start, end).replace(/\\.|[{<]/g, (text) => (text.length > 1 ? text : `\\${text}`)),
      }
    })
}

function applyEdits(source: string, edits: Edit[]): Pick<PreparedPage, 'source' | 'originalLine'> {
  const breaks = (text: string): number => text.split(/\r\n?|\n/).length - 1
  const losses: { line: number; lost: number }[] = []
  let result = ''
  let from = 0
  let line = 1
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    if (start < from) continue
    const kept = source.slice(from, start) + text
    result += kept
    line += breaks(kept)
    losses.push({ line, lost: breaks(source.slice(start, end)) - breaks(text) })
    from = end
  }
  return {
    source: result + source.slice(from),
    originalLine: (at) => losses.reduce((sum, loss) => (loss.line < at ? sum + loss.lost : sum), at),
  }
}
