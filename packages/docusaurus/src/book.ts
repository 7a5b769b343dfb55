// The pages of a site, from what its content plugins have loaded.
import { resolve } from 'node:path'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import type { BookPage, Sources } from 'remark-noad/site'
import remarkParse from 'remark-parse'
import type { Context, SiteConfig } from './host.ts'

interface Metadata {
  readonly source?: string
  readonly permalink?: string
}

/** What the plugins for docs, the blog and pages load. */
type Content =
  | { readonly loadedVersions?: readonly { versionName: string; isLast: boolean; docs: readonly Metadata[] }[] }
  | { readonly blogPosts?: readonly { metadata: Metadata }[] }
  | readonly Metadata[]

/** By a plugin's name, and then by its id. */
export type AllContent = Readonly<Record<string, Readonly<Record<string, unknown>>>>

export function listPages(all: AllContent, { siteDir, siteConfig }: Context): BookPage[] {
  const pages: BookPage[] = []
  const add = ({ source, permalink }: Metadata, edition?: string): void => {
    if (typeof source !== 'string' || typeof permalink !== 'string' || !/^@site\/.*\.mdx?$/i.test(source)) return
    pages.push({ path: resolve(siteDir, source.slice('@site/'.length)), url: toUrl(permalink, siteConfig), edition })
  }
  for (const [id, content] of Object.values(all).flatMap((instances) => Object.entries(instances))) {
    const loaded = Object(content) as Content
    if (Array.isArray(loaded)) for (const page of loaded) add(Object(page))
    else if ('blogPosts' in loaded) for (const { metadata } of loaded.blogPosts ?? []) add(metadata)
    else if ('loadedVersions' in loaded) {
      for (const { versionName, isLast, docs } of loaded.loadedVersions ?? [])
        for (const doc of docs) add(doc, isLast ? undefined : `${id} ${versionName}`)
    }
  }
  return pages
}

export function toUrl(permalink: string, { trailingSlash, baseUrl }: SiteConfig = {}): string {
  if (trailingSlash === undefined || permalink === baseUrl) return permalink
  return permalink.replace(/\/?$/, trailingSlash ? '/' : '')
}

export const toSources = (pages: Sources['pages'], { markdown }: SiteConfig = {}): Sources => ({
  pages,
  plugins: (mdx) => [remarkParse, remarkGfm, remarkDirective, ...(mdx ? [remarkMdx] : [])],
  isMdx(path, { mdx }) {
    const format = (mdx as { format?: string } | undefined)?.format ?? markdown?.format ?? 'mdx'
    return format === 'detect' ? !/\.(?:md|markdown)$/i.test(path) : format === 'mdx'
  },
})
