// Typesets the math in a built HTML page, and leaves every other byte as it is.
import { type BuiltFormula, findBuiltMath } from '@noad/scan'
import type { Element, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { toString as textOf } from 'hast-util-to-string'
import { type FileFormula, type FileTypesetter, holdsLink, type RenderedFormula } from 'noad'
import { visit } from 'unist-util-visit'
import { VFile } from 'vfile'
import type { PageJob } from '../job.ts'
import { toLocal } from '../page/links.ts'
import { nameOf, notUtf8 } from '../read.ts'
import { adviseOn } from './advice.ts'
import { decodeHtml, type Edit } from './encoding.ts'
import { findOldRenderer } from './old-renderer.ts'
import { closingOf, createLocator, createPointFinder, type Offsets, offsetsOf, parseHtml } from './parse.ts'

export interface BuiltContext {
  readonly job: PageJob
  readonly typeset: FileTypesetter
  /** The address of the stylesheet that math needs, if it needs one. */
  readonly stylesheet: string | undefined
  /** The TeX in the main headings of the site. */
  readonly headings: ReadonlySet<string>
}

export interface BuiltPage {
  readonly content: Buffer
  /** The page's text, with its messages. */
  readonly file: VFile
  readonly title: string | undefined
  /** The files that it refers to by relative addresses. */
  readonly uses: string[]
}

type Located = BuiltFormula & Offsets

export function renderBuilt(bytes: Buffer, input: string, context: BuiltContext): BuiltPage {
  const { job, typeset, stylesheet, headings } = context
  const source = decodeHtml(bytes, nameOf(input), job.flags.encoding)
  const { text } = source
  const file = new VFile(text)
  const tree = parseHtml(file)
  const [locate, point] = [createLocator(text), createPointFinder(text)]
  const warn = (message: string, at: number | undefined, ruleId: string): void =>
    void file.message(message, { place: at === undefined ? undefined : point(at), ruleId })

  const found = findBuiltMath(tree, { dollars: job.dollars, headings, numbering: job.options.numbering })
  for (const doubt of found.doubts) warn(doubt.message, locate(doubt)?.start, 'possible-math')
  const located: Located[] = []
  for (const formula of found.formulas) {
    const offsets = locate(formula)
    // The parser moves text out of a table's frame, and joins what it has moved.
    if (
      offsets &&
      !/<\/?(?:table|t[rdh])[\s>]/i.test(text.slice(offsets.start, offsets.end).replace(/<(script|!--).*/is, ''))
    )
      located.push({ ...formula, ...offsets })
    else warn(`The HTML around ${formula.tex} is broken, so it stays text`, offsets?.start, 'possible-math')
  }
  if (source.unknown && located.some(({ start, end }) => /\P{ASCII}/u.test(text.slice(start, end))))
    throw notUtf8(bytes, nameOf(input))

  // The title and the navigation repeat headings, whose macros the page may define after them.
  const repeats = ({ title, navigation }: Located): number => Number(title || navigation)
  located.sort((a, b) => repeats(a) - repeats(b))
  const { formulas, definitions } = typeset(
    file,
    located.map((formula) => toFormula(formula, text, point)),
  )
  const edits: Edit[] = located.flatMap((formula, index) =>
    // A title cannot mark a bad formula, so it keeps the delimiters.
    formula.title && formulas[index].error ? [] : { ...formula, html: toMarkup(formula, formulas[index]) },
  )
  const insert = (at: number, html: string): void => void edits.unshift({ start: at, end: at, html })
  const first = located.find(({ title }, index) => !title && formulas[index].node)
  if (first && definitions) insert(first.start, toHtml(definitions))

  const frame = readFrame(tree, input)
  if (first && stylesheet !== undefined && !frame.stylesheets.has(stylesheet)) {
    const properties = { rel: ['stylesheet'], href: stylesheet }
    insert(frame.headEnd ?? first.start, toHtml({ type: 'element', tagName: 'link', properties, children: [] }))
  }
  if (first && frame.base && (job.flags.glyphs === 'site' || job.flags.glyphs === 'font')) {
    const message = 'With <base>, the relative address of the shared glyphs leads elsewhere. Use --glyphs page'
    warn(message, offsetsOf(frame.base)?.start, 'base-address')
  }
  // On its own, the sign can pair with no other in a later run.
  for (const offsets of found.escapes.map(locate)) if (offsets) edits.push({ ...offsets, html: '<span>$</span>' })

  const parts = findOldRenderer(tree)
  for (const { node, message, ruleId } of adviseOn(parts, input, located.length > 0, job))
    warn(message, offsetsOf(node)?.start, ruleId)
  for (const { node, mixed } of job.flags['drop-renderer'] ? parts : []) {
    const offsets = offsetsOf(node)
    if (offsets && !mixed) edits.push({ ...offsets, html: '' })
  }

  const titled = located.flatMap(({ title, from, to }, index) => (title ? { from, to, ...formulas[index] } : []))
  const title = titled.reduceRight(
    (whole, { from, to, text }) => whole?.slice(0, from.offset) + text + whole?.slice(to.offset),
    frame.title,
  )
  edits.sort((a, b) => a.start - b.start || a.end - b.end)
  return { content: source.splice(edits), file, title, uses: frame.uses }
}

function toFormula(formula: Located, text: string, point: ReturnType<typeof createPointFinder>): FileFormula {
  const { tex, kind, label, heading, naming, transient, navigation, title, start, end } = formula
  return {
    tex,
    label,
    heading,
    naming,
    display: kind === 'display',
    reference: kind === 'reference',
    transient: transient || navigation,
    textOnly: title,
    spaceBefore: text[start - 1] === ' ',
    spaceAfter: text[end] === ' ',
    position: { start: point(start), end: point(end) },
  }
}

function toMarkup({ title, kind, linked }: Located, rendered: RenderedFormula): string {
  // A link cannot hold another.
  if (title || (kind === 'reference' && linked && holdsLink(rendered.node)))
    return toHtml({ type: 'text', value: rendered.text })
  return rendered.node ? toHtml(rendered.node) : ''
}

interface Frame {
  title?: string
  headEnd?: number | undefined
  base?: Element
  readonly stylesheets: Set<unknown>
  readonly uses: string[]
}

function readFrame(tree: Root, input: string): Frame {
  const frame: Frame = { stylesheets: new Set(), uses: [] }
  visit(tree, 'element', (node) => {
    const { tagName, properties } = node
    if (tagName === 'svg' || tagName === 'math') return 'skip'
    if (tagName === 'head') frame.headEnd = closingOf(node)
    else if (tagName === 'title') frame.title ??= textOf(node)
    else if (tagName === 'base' && properties.href) frame.base = node
    else if (tagName === 'link') frame.stylesheets.add(properties.href)
    const local = toLocal(properties.href ?? properties.src, input)
    if (local) frame.uses.push(local.file)
  })
  return frame
}

/** The TeX in a page's `<h1>`, if MkDocs built it. Other pages have that title in their navigation as markdown. */
export function headingMath(bytes: Buffer): string[] {
  const start = bytes.indexOf('<h1')
  const heading = start < 0 ? '' : bytes.toString('utf8', start, bytes.indexOf('</h1>', start))
  return heading.includes('arithmatex')
    ? findBuiltMath(parseHtml(new VFile(heading))).formulas.map(({ tex }) => tex)
    : []
}
