// Docusaurus takes titles and descriptions from a page's source as plain text, before any markdown plugin runs.
import type { Site } from 'remark-noad/site'
import type { ParseFrontMatter } from './host.ts'

const FIELDS = ['title', 'title_meta', 'description', 'sidebar_label', 'pagination_label']

/** Gives those fields with their math readable, and fills in the two that would be taken from math in the body. */
export function withReadableTitles(parse: ParseFrontMatter, readable: NonNullable<Site['readable']>): ParseFrontMatter {
  return async (page) => {
    const parsed = await parse(page)
    const own = parsed.frontMatter
    const whole = own.title !== undefined && own.description !== undefined
    const frontMatter = { ...(whole ? {} : readable.opening(parsed.content, page.filePath, own)), ...own }
    for (const name of FIELDS) {
      const text = own[name]
      if (typeof text === 'string') Object.assign(frontMatter, { [name]: readable.field(text, page.filePath, own) })
    }
    return { ...parsed, frontMatter }
  }
}
