import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { FeedOptions } from 'rehype-noad/feed'

/** The parts of a loaded blog plugin that say which feeds it writes. */
export interface LoadedPlugin {
  readonly name: string
  readonly options?: {
    readonly routeBasePath?: string
    readonly feedOptions?: { readonly type?: readonly string[] | null }
  }
  readonly content?: { readonly blogPosts?: readonly { metadata: { frontMatter: Record<string, unknown> } }[] }
}

const FILES: Readonly<Record<string, string>> = { rss: 'rss.xml', atom: 'atom.xml', json: 'feed.json' }
const PATIENCE_MS = 120_000

export function feedFiles(plugins: readonly LoadedPlugin[], outDir: string): string[] {
  return plugins.flatMap(({ name, options, content }) => {
    if (name !== 'docusaurus-plugin-content-blog') return []
    if (!content?.blogPosts?.some(({ metadata: { frontMatter } }) => !frontMatter.draft && !frontMatter.unlisted))
      return []
    return (options?.feedOptions?.type ?? []).map((type) => join(outDir, options?.routeBasePath ?? '', FILES[type]))
  })
}

/** Rewrites the math in a feed, and tells whether the blog has written it. */
export async function rewriteFeed(file: string, options: FeedOptions): Promise<boolean> {
  // Plugins finish a build side by side, and none can wait for another. The blog takes its options before we see them.
  let feed = readWhole(file)
  for (let waited = 0; feed === undefined; waited += 50) {
    if (waited >= PATIENCE_MS) return false
    await setTimeout(50)
    feed = readWhole(file)
  }
  if (!feed.includes('noad')) return true

  const { toFeed } = await import('rehype-noad/feed')
  const inJson = (key: string, value: unknown): unknown =>
    key === 'content_html' && typeof value === 'string' ? toFeed(value, options) : value
  const inXml = (sections: string): string => {
    const html = sections.slice('<![CDATA['.length, -']]>'.length).replaceAll(']]><![CDATA[', '')
    return `<![CDATA[${toFeed(html, options).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
  }
  const isJson = file.endsWith('.json')
  writeFileSync(
    file,
    isJson ? JSON.stringify(JSON.parse(feed), inJson, 4) : feed.replace(/(?:<!\[CDATA\[.*?\]\]>)+/gs, inXml),
  )
  return true
}

function readWhole(file: string): string | undefined {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
  return /(?:<\/rss>|<\/feed>|\n\})\s*$/.test(text.slice(-20)) ? text : undefined
}
