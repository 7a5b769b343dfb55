// The list of a folder's pages, for a folder that has no index of its own.
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Element, Root } from 'hast'
import type { SharedFiles } from '../shared-files.ts'
import { element, lines, text, toDocument } from './document.ts'
import { toUrl } from './links.ts'

export const INDEX = 'index.html'
const CLASS = 'noad-index'

export interface Listed {
  /** The path from the index's folder. */
  readonly name: string
  readonly title: string
}

const { compare } = new Intl.Collator('en', { numeric: true })

export function toIndexPage(title: string, pages: readonly Listed[], shared: SharedFiles): string {
  const groups = new Map<string, Element[]>([['.', []]])
  for (const page of pages.toSorted((a, b) => compare(a.name, b.name))) {
    const items = groups.get(dirname(page.name)) ?? []
    items.push(element('li', {}, element('a', { href: toUrl(page.name) }, text(page.title))))
    groups.set(dirname(page.name), items)
  }
  const sections = [...groups].flatMap(([folder, items]) => [
    ...(folder === '.' ? [] : [element('h2', {}, text(folder))]),
    ...(items.length > 0 ? [element('ul', {}, ...lines(items))] : []),
  ])
  const body: Root = { type: 'root', children: [element('nav', { className: [CLASS] }, ...lines(sections))] }
  return toDocument(body, { title }, title, shared)
}

/** Whether a file is absent or is such a list, and so may be written. */
export function isFreeForIndex(path: string): boolean {
  try {
    return readFileSync(path).includes(`<nav class="${CLASS}">`)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT'
  }
}
