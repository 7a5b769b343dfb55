// The math in a page that was built for MathJax or KaTeX to typeset in the browser.
import { type Span, span } from '../span.ts'
import {
  classMath,
  hasOwnNumber,
  isFinished,
  isIgnored,
  isImitation,
  isSkipped,
  scriptMath,
  type Wrapper,
  wholeOf,
  withoutNumbers,
  wrapperOf,
} from './markup.ts'
import { scanText } from './text.ts'
import { type HtmlNode, hasClass, joinsRun, type Run, runAt, type TreePoint, textOf } from './tree.ts'

export interface BuiltOptions {
  /** Whether `$…$` is math. Default: false. */
  readonly dollars?: boolean | undefined
  /** The TeX in the headings of the site's other pages, which navigation may repeat between dollars. */
  readonly headings?: ReadonlySet<string> | undefined
  /** The typesetter's option. With `'all'`, the displays that Sphinx counts must decline a number. */
  readonly numbering?: string | undefined
}

/** A stretch of an element's children. */
export interface TreeRange {
  readonly parent: HtmlNode
  readonly from: TreePoint
  readonly to: TreePoint
}

interface Surroundings {
  readonly heading: boolean
  readonly linked: boolean
  /** In an element that takes its accessible name from its content. */
  readonly naming: boolean
  /** In an element that may be hidden or dropped. */
  readonly transient: boolean
  /** In `<title>`, which holds text alone. */
  readonly title: boolean
  readonly navigation: boolean
}

export interface BuiltFormula extends TreeRange, Surroundings {
  readonly tex: string
  readonly kind: Span['kind']
  readonly label?: string | undefined
  /** An element that has one of remark-math's classes. */
  readonly classed?: boolean
}

export interface BuiltMath {
  /** In document order. */
  readonly formulas: BuiltFormula[]
  /** Each `\$` that stands for a dollar sign. */
  readonly escapes: TreeRange[]
  readonly doubts: (TreeRange & { readonly message: string })[]
}

interface Context extends Surroundings {
  readonly ignored: boolean
  /** The id of the heading that it is in, or that its link leads to. */
  readonly anchor?: string | undefined
}

const OUTSIDE: Context = {
  heading: false,
  linked: false,
  naming: false,
  transient: false,
  title: false,
  navigation: false,
  ignored: false,
}
const NAMED = /^(?:a|th|summary|button|label)$/
const TRANSIENT = /^(?:a|nav|aside|header|footer|details|dialog|button|label)$|-/
const IMITATION = 'pandoc has written this math as plain HTML, which stays as it is. Give pandoc --mathjax or --katex'

function inside(node: HtmlNode, around: Context): Context {
  const { tagName = '', properties = {} } = node
  const heading = /^h[1-6]$/.test(tagName)
  const href = tagName === 'a' ? String(properties.href ?? '') : undefined
  const id = properties.id === undefined ? around.anchor : String(properties.id)
  return {
    heading: around.heading || heading,
    linked: around.linked || tagName === 'a',
    naming: around.naming || NAMED.test(tagName),
    transient: around.transient || TRANSIENT.test(tagName) || Boolean(properties.hidden),
    title: tagName === 'title',
    navigation: around.navigation || tagName === 'nav' || /navigation|doc-toc/.test(String(properties.role)),
    ignored: isIgnored(node, around.ignored),
    anchor: heading ? id : href?.includes('#') ? href.slice(href.indexOf('#') + 1) : around.anchor,
  }
}

/** Less the space at its ends, but for that of a closing `\ `. Editors type no-break spaces for plain ones. */
function tidy(written: string): string {
  const tex = written.replaceAll('\u00a0', ' ').trim()
  return /(?<!\\)\\$/.test(tex.slice(-2)) && /\s/.test(written.slice(-1)) ? `${tex} ` : tex
}

const whole = (parent: HtmlNode, first: number, last: number): TreeRange => ({
  parent,
  from: { index: first, offset: 0 },
  to: { index: last, offset: 1 },
})

/** The index of the preview that stands before a script, or else of the script. */
function previewBefore(children: readonly HtmlNode[], index: number): number {
  const before = children[index - 1]?.type === 'text' && !textOf(children[index - 1]).trim() ? index - 2 : index - 1
  return before >= 0 && hasClass(children[before], /^MathJax_Preview$/) ? before : index
}

export function findBuiltMath(tree: HtmlNode, options: BuiltOptions = {}): BuiltMath {
  const escapes: BuiltMath['escapes'] = []
  const doubts: BuiltMath['doubts'] = []
  /** What depends on the rest of the page is read after it, and keeps its place in the order. */
  const found: (BuiltFormula[] | (() => BuiltFormula[]))[] = []
  const headings = new Set<string>()
  /** By the id of a heading, the TeX of its scripts that have previews. */
  const previewed = new Map<string | undefined, string[]>()
  let imitated = false

  function formula(range: TreeRange, written: string, kind: Span['kind'], context: Context): BuiltFormula {
    const { ignored, anchor, ...around } = context
    const tex = tidy(written)
    if (around.heading) headings.add(tex)
    const inLine = kind === 'display' && (around.heading || around.title || (around.navigation && around.linked))
    return { ...range, ...around, tex, kind: inLine ? 'inline' : kind }
  }

  /** MkDocs takes a page's title from its markdown, dollars and all. */
  function repeatsHeading(text: string, at: number): boolean {
    const end = text.indexOf('$', at + 1)
    const tex = end < 0 ? '' : text.slice(at + 1, end).trim()
    return headings.has(tex) || (options.headings?.has(tex) ?? false)
  }

  /** A table of contents that is made of a heading's text has the TeX twice: from the preview, and from the script. */
  function doubled(text: string, { anchor, heading }: Context): Span[] {
    const spans: Span[] = []
    for (const tex of (anchor !== undefined && !heading && previewed.get(anchor)) || []) {
      const start = text.indexOf(tex + tex, spans.at(-1)?.end)
      if (start >= 0) spans.push(span('inline', start, start + 2 * tex.length, 0, tex.length))
    }
    return spans
  }

  function read(parent: HtmlNode, { text, between }: Run, context: Context, wrapper?: Wrapper): BuiltFormula[] {
    const range = (start: number, end: number): TreeRange => ({ parent, ...between(start, end) })
    const all = wrapper && wholeOf(text, wrapper)
    if (all && imitated && wrapper !== 'other' && all.start === all.bodyStart) return []
    let spans = all ? [all] : doubled(text, context)
    if (spans.length === 0) {
      const echo = context.title || context.linked || context.navigation
      const findings = scanText(text, options.dollars ?? false, (at) => echo && repeatsHeading(text, at))
      spans = findings.spans
      if (!context.title) for (const at of findings.escapes) escapes.push(range(at, at + 2))
      for (const { message, start, end } of findings.doubts) doubts.push({ ...range(start, end), message })
    }
    return spans.map(({ kind, start, bodyStart, bodyEnd, end, label, tex = text.slice(bodyStart, bodyEnd) }) => {
      const counted = wrapper === 'sphinx' && (hasOwnNumber(parent) || !tex.includes('\\label'))
      const declines = kind === 'display' && options.numbering === 'all' ? '\\notag ' : ''
      return { ...formula(range(start, end), counted ? declines + withoutNumbers(tex) : tex, kind, context), label }
    })
  }

  function visit(parent: HtmlNode, context: Context): void {
    const { children = [] } = parent
    let wrapper = wrapperOf(parent)
    // What is left beside a formula that is set, or beside other markup, is not one formula.
    if ((wrapper && children.some(isFinished)) || (wrapper?.startsWith('pandoc') && !children.every(joinsRun)))
      wrapper = undefined
    for (let index = 0; index < children.length; index++) {
      const node = children[index]
      if (joinsRun(node)) {
        const run = runAt(children, index)
        index = run.next - 1
        if (context.ignored || !(wrapper || context.linked || /[\\$]/.test(run.text))) continue
        const now = (): BuiltFormula[] => read(parent, run, context, wrapper)
        found.push(context.heading && !wrapper?.startsWith('pandoc') ? now() : now)
        continue
      }
      const script = scriptMath(node)
      const marked = script ?? (context.ignored ? undefined : classMath(node))
      if (marked) {
        const first = script ? previewBefore(children, index) : index
        const one = formula(whole(parent, first, index), marked.tex, marked.display ? 'display' : 'inline', context)
        found.push([{ ...one, classed: !script }])
        if (first < index && context.heading && one.tex)
          previewed.set(context.anchor, [...(previewed.get(context.anchor) ?? []), one.tex])
      } else if (wrapperOf(node)?.startsWith('pandoc') && isImitation(node)) {
        if (!imitated) doubts.push({ ...whole(parent, index, index), message: IMITATION })
        imitated = true
      } else if (node.children && !isSkipped(node)) visit(node, inside(node, context))
    }
  }

  visit(tree, OUTSIDE)
  return { formulas: found.flatMap((item) => (typeof item === 'function' ? item() : item)), escapes, doubts }
}
