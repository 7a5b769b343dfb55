import { realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import type { Root } from 'hast'
import { visit } from 'unist-util-visit'
import { MARKDOWN_EXTENSION, type PlannedPage } from '../plan.ts'

const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|webm|ogg|mp3|wav|pdf)$/i

export const toUrl = (path: string): string => path.split(sep).map(encodeURIComponent).join('/')

/**
 * Points links to markdown files at their pages; `outputs` maps the absolute path of each input to its page. Gives the
 * pictures and other media that the page uses from within its root folder, as paths from that folder.
 */
export function relink(
  body: Root,
  { input, output, root }: PlannedPage,
  outputs: ReadonlyMap<string, string>,
): string[] {
  const media = new Set<string>()
  visit(body, 'element', ({ properties }) => {
    const url = properties.href ?? properties.src
    // Only relative addresses are ours.
    const [, path, rest] =
      (typeof url === 'string' && !/^(?:[a-z][a-z\d+.-]*:|[/#?])/i.test(url) && /^([^?#]+)(.*)$/s.exec(url)) || []
    if (path) {
      const file = resolve(dirname(input), decode(path))
      const page = outputs.get(file)
      if (page && output && properties.href) properties.href = toUrl(relative(dirname(output), page)) + rest
      else if (MARKDOWN_EXTENSION.test(path) && properties.href)
        properties.href = path.replace(MARKDOWN_EXTENSION, '.html') + rest
      else if (MEDIA.test(path) && isFileInside(root, file)) media.add(relative(root, file))
    }
    return Array.isArray(properties.className) && properties.className.includes('noad') ? 'skip' : undefined
  })
  return [...media]
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** Holds for the path as it is written and for where its links lead, so that a page cannot publish other files. */
function isFileInside(root: string, file: string): boolean {
  const within = (folder: string, path: string): boolean => {
    const way = relative(folder, path)
    return !isAbsolute(way) && way.split(sep)[0] !== '..'
  }
  try {
    return within(root, file) && within(realpathSync(root), realpathSync(file)) && statSync(file).isFile()
  } catch {
    return false
  }
}
