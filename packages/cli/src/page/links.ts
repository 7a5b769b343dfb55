import { dirname, relative, resolve, sep } from 'node:path'
import type { Root } from 'hast'
import { visit } from 'unist-util-visit'
import { MARKDOWN_EXTENSION, type PlannedPage } from '../plan.ts'

const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|webm|ogg|mp3|wav|pdf)$/i

export const toUrl = (path: string): string => path.split(sep).map(encodeURIComponent).join('/')

/**
 * Points links to markdown files at their pages; `outputs` maps the absolute path of each input to its page. Gives the
 * pictures and other media that the page uses.
 */
export function relink(body: Root, { input, output }: PlannedPage, outputs: ReadonlyMap<string, string>): string[] {
  const media = new Set<string>()
  visit(body, 'element', ({ properties }) => {
    const local = toLocal(properties.href ?? properties.src, input)
    if (local) {
      const { file, path, rest } = local
      const page = outputs.get(file)
      if (page && output && properties.href) properties.href = toUrl(relative(dirname(output), page)) + rest
      else if (MARKDOWN_EXTENSION.test(path) && properties.href)
        properties.href = path.replace(MARKDOWN_EXTENSION, '.html') + rest
      else if (MEDIA.test(path)) media.add(file)
    }
    return Array.isArray(properties.className) && properties.className.includes('noad') ? 'skip' : undefined
  })
  return [...media]
}

/** The file that a relative address in a page leads to, with the address cut before its query or fragment. */
export function toLocal(url: unknown, page: string): { file: string; path: string; rest: string } | undefined {
  const [, path, rest] =
    (typeof url === 'string' && !/^(?:[a-z][a-z\d+.-]*:|[/#?])/i.test(url) && /^([^?#]+)(.*)$/s.exec(url)) || []
  return path ? { file: resolve(dirname(page), decode(path)), path, rest } : undefined
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
