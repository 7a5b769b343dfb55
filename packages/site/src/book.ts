// The labels of all the pages of a site, for references from one to another.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'

export interface BookPage {
  /** The absolute path of its source. */
  readonly path: string
  readonly url: string
  /** An earlier version or a translation. Its pages look among themselves first, and no other page looks there. */
  readonly edition?: string | undefined
}

export type Labels = ReadonlyMap<string, { readonly text: string; readonly id: string }>

export interface BookSource {
  /** Not called until a page asks for a label that it lacks. */
  pages(): readonly BookPage[]
  /** Typesets a page to learn its labels. */
  labelsOf(path: string, source: string): Labels | undefined
  /** The address of a page as seen from another, if that is not its `url`. */
  addressOf?(page: BookPage, from: string): string
}

export interface Answer {
  readonly text: string
  readonly href: string
  /** The pages that define the label, by their paths from the root. The answer is the first one's. */
  readonly pages: readonly string[]
}

export interface Book {
  /** A label of a page other than `from`. */
  find(name: string, from?: string): Answer | undefined
  /** The labels of a page as it now stands on disk. */
  labelsAt(path: string): Labels
  /** The labels that other pages were told of, if the page was read for them. */
  toldOf(path: string): Labels | undefined
  /** Makes the next question list the pages and read them again. */
  forget(): void
}

const NONE: Labels = new Map()

const LABEL = /\\label|\\#eq:|\{ ?#eq|\{math\}|\$\$[ \t]*\(/

/** Whether a page is worth reading for labels: it has one in some tool's syntax, or the site's commands may make them. */
export function mayHaveLabels(source: string, { macros, preamble, extensions = [] }: Definitions): boolean {
  if (LABEL.test(source)) return true
  const hasOwn = extensions.some((extension) => typeof extension !== 'string')
  // A preamble's files are not looked into.
  return /[$\\]/.test(source) && (hasOwn || /label|"path":|"file:/.test(JSON.stringify([macros, preamble])))
}

interface Definitions {
  readonly macros?: unknown
  readonly preamble?: unknown
  readonly extensions?: readonly unknown[] | undefined
}

export const nameFrom = (root: string, path: string): string => relative(root, path).replaceAll(sep, '/')

export function createBook(root: string, source: BookSource): Book {
  const known = new Map<string, { digest: string; labels: Labels }>()
  let index: { byLabel: Map<string, BookPage[]>; editions: Map<string, string | undefined> } | undefined

  function labelsAt(path: string): Labels {
    let text: string
    try {
      text = readFileSync(path, 'utf8')
    } catch {
      // It has just gone, or else the builder will say why it cannot be read.
      return NONE
    }
    // To keep the text would be to keep the whole site in memory.
    const digest = createHash('sha256').update(text).digest('base64')
    if (known.get(path)?.digest !== digest) known.set(path, { digest, labels: source.labelsOf(path, text) ?? NONE })
    return known.get(path)?.labels ?? NONE
  }

  function readAll(): NonNullable<typeof index> {
    const byLabel = new Map<string, BookPage[]>()
    // In an order that is the same on every machine.
    const pages = source.pages().toSorted((a, b) => (a.path < b.path ? -1 : 1))
    for (const page of pages) {
      for (const name of labelsAt(page.path).keys()) {
        if (!byLabel.get(name)?.push(page)) byLabel.set(name, [page])
      }
    }
    return { byLabel, editions: new Map(pages.map(({ path, edition }) => [path, edition])) }
  }

  return {
    labelsAt,
    toldOf: (path) => (index && known.has(path) ? labelsAt(path) : undefined),
    forget() {
      index = undefined
    },
    find(name, from) {
      index ??= readAll()
      const others = index.byLabel.get(name)?.filter(({ path }) => path !== from) ?? []
      const within = (wanted: string | undefined): BookPage[] => others.filter(({ edition }) => edition === wanted)
      const own = from === undefined ? others : within(index.editions.get(from))
      const pages = own.length > 0 ? own : within(undefined)
      const label = pages.length > 0 ? known.get(pages[0].path)?.labels.get(name) : undefined
      if (!label) return undefined
      const address = (from !== undefined && source.addressOf?.(pages[0], from)) || pages[0].url
      return { text: label.text, href: `${address}#${label.id}`, pages: pages.map(({ path }) => nameFrom(root, path)) }
    },
  }
}
