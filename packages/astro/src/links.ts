// After a build: proves that each reference to another page leads to its equation, and mends those that do not.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import type { Config } from './host.ts'
import { filesIn, toPosix, toUrl } from './routes.ts'

interface Link {
  readonly href: string
  readonly pages: readonly string[]
}

/** Gives the sources of the pages that references lead to, but that no built page shows. */
export function mendLinks(links: readonly Link[], outDir: string, config: Config): string[] {
  const targets = new Map<string, { source: string; ids: Set<string> }>()
  for (const { href, pages } of links) {
    const [url, id] = href.split('#')
    targets.set(url, { source: pages[0], ids: (targets.get(url)?.ids ?? new Set<string>()).add(id) })
  }
  const shows = (html: string, ids: Set<string>): boolean => [...ids].every((id) => html.includes(` id="${id}"`))
  const wrong = [...targets].filter(([url, { ids }]) => !shows(builtAt(url, outDir, config), ids))
  if (wrong.length === 0) return []

  const files = filesIn(outDir, /\.html$/)
  const found = new Map<string, string[]>(wrong.map(([url]) => [url, []]))
  for (const file of files) {
    const html = readFileSync(file, 'utf8')
    for (const [url, { ids }] of wrong) if (shows(html, ids)) found.get(url)?.push(file)
  }
  const moved = new Map<string, string>()
  for (const [url, candidates] of found) {
    // A list of posts may show it too. Its own page has its name, or else is the shortest.
    const isNamed = (file: string): number => Number(routeOf(file, outDir).endsWith(posix.basename(url, '.html')))
    const [best] = candidates.sort((a, b) => isNamed(b) - isNamed(a) || statSync(a).size - statSync(b).size)
    if (best) moved.set(url, toUrl(routeOf(best, outDir), config))
  }
  for (const file of moved.size > 0 ? files : []) {
    const html = readFileSync(file, 'utf8')
    const mended = html.replace(/ href="([^"#]+)#([^"]+)"/g, (link, url: string, id: string) =>
      moved.has(url) && targets.get(url)?.ids.has(id) ? ` href="${moved.get(url)}#${id}"` : link,
    )
    if (mended !== html) writeFileSync(file, mended)
  }
  return wrong.filter(([url]) => !moved.has(url)).map(([, { source }]) => source)
}

const routeOf = (file: string, outDir: string): string =>
  toPosix(relative(outDir, file)).replace(/(?:(?:^|\/)index)?\.html$/, '')

function builtAt(url: string, outDir: string, { base }: Config): string {
  const path = join(outDir, decodeURIComponent(posix.relative(posix.join('/', base), url)))
  const file = [join(path, 'index.html'), `${path}.html`, path].find((one) => one.endsWith('.html') && existsSync(one))
  return file ? readFileSync(file, 'utf8') : ''
}
