// Starlight shows titles and descriptions from front matter as plain text. A route middleware makes their math readable.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { type Site, splitFrontMatter } from 'remark-noad/site'
import type { Config } from './host.ts'
import { filesIn, MARKDOWN } from './routes.ts'

/** The module that lists a site's route middleware, which Starlight has since 0.32. */
export const MIDDLEWARE = '\0virtual:starlight/route-middleware'

/** Each text with math in the docs' front matter, and how it reads. */
export function readTitles({ srcDir }: Config, { readable }: Site): [string, string][] {
  return filesIn(fileURLToPath(new URL('content/docs/', srcDir)), MARKDOWN).flatMap((path) => {
    const { frontMatter } = splitFrontMatter(readFileSync(path, 'utf8'))
    const { title, description, sidebar, prev, next } = frontMatter
    return [title, description, sidebar, prev, next].flatMap((field): [string, string][] => {
      const text: unknown = typeof field === 'object' ? Object(field).label : field
      if (typeof text !== 'string') return []
      const read = readable?.field(text, path, frontMatter) ?? text
      return read === text ? [] : [[text, read]]
    })
  })
}

/** Ours comes first, so that the site's own middleware sees what readers will. */
export const withMiddleware = (code: string, titles: readonly [string, string][]): string =>
  `${code}\nrouteMiddleware.unshift((${toMiddleware})(new Map(${JSON.stringify(titles)})))\n`

interface Entry {
  label: string
  entries?: Entry[]
}

interface RouteData {
  entry: { data: { title: string; description?: string } }
  sidebar: Entry[]
  pagination: { prev?: Entry; next?: Entry }
  head?: { tag: string; content?: string; attrs?: { content?: string } }[]
}

/** Its source goes into the site's server code, so it may use nothing from outside itself. */
function toMiddleware(titles: Map<string, string>): (context: { locals: { starlightRoute: RouteData } }) => void {
  return ({ locals }) => {
    const { entry, sidebar, pagination, head = [] } = locals.starlightRoute
    const { title, description } = entry.data
    const entries = [...sidebar, pagination.prev, pagination.next]
    for (const item of entries) {
      if (!item) continue
      item.label = titles.get(item.label) ?? item.label
      entries.push(...(item.entries ?? []))
    }
    entry.data.title = titles.get(title) ?? title
    if (description) entry.data.description = titles.get(description) ?? description
    for (const item of head) {
      if (item.attrs?.content) item.attrs.content = titles.get(item.attrs.content) ?? item.attrs.content
      if (item.tag !== 'title' || !titles.has(title) || !item.content?.startsWith(title)) continue
      // This one is written as HTML.
      item.content =
        entry.data.title.replaceAll('&', '&amp;').replaceAll('<', '&lt;') + item.content.slice(title.length)
    }
  }
}
