import type { VFile } from 'vfile'
import type { PageOptions } from '../page-types.ts'
import { isRecord } from '../record.ts'

/** A page's `macros`, `preamble` and `numberPrefix`, at the top of its front matter or under `math`. Their values are not checked. */
export function frontMatterOptions({ data }: VFile): PageOptions {
  // Where vfile-matter, Docusaurus, Astro and others put it.
  const { matter, frontMatter, astro, frontmatter } = data as Record<string, unknown>
  const fields = [matter, frontMatter, isRecord(astro) && astro.frontmatter, frontmatter].find(isRecord)
  if (fields === undefined) return {}
  const own = isRecord(fields.math) ? fields.math : {}
  // At the top, a field of another type belongs to something else.
  const macros = own.macros ?? (isRecord(fields.macros) ? fields.macros : undefined)
  const preamble = own.preamble ?? (typeof fields.preamble === 'string' ? fields.preamble : undefined)
  return { macros, preamble, numberPrefix: own.numberPrefix ?? fields.numberPrefix } as PageOptions
}
