import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Nodes } from 'hast'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { type PluggableList, unified } from 'unified'
import { milliseconds } from './statistics.ts'

export type Contender =
  | 'no plugin'
  | 'rehype-noad'
  | 'rehype-noad, cache off'
  | 'rehype-noad, glyph file'
  | 'remark-noad'
  | 'rehype-katex'
  | 'rehype-mathjax'

export interface PageTask {
  readonly contender: Contender
  readonly files: readonly string[]
}

export interface Build {
  readonly milliseconds: number
  readonly peakBytes: number
}

export interface Weight {
  readonly gzipped: number
  readonly elements: number
}

// Each is imported only in its own process, so that its memory is its own.
async function pluginsOf(contender: Contender, glyphFile = ''): Promise<PluggableList> {
  if (contender === 'no plugin') return []
  if (contender === 'remark-noad') return [(await import('remark-noad')).default]
  if (contender === 'rehype-katex') return [[(await import('rehype-katex')).default, { strict: false }]]
  if (contender === 'rehype-mathjax') return [(await import('rehype-mathjax')).default]
  const { default: rehypeNoad } = await import('rehype-noad')
  if (contender === 'rehype-noad, glyph file')
    return [[rehypeNoad, { glyphs: { file: glyphFile, url: '/glyphs.svg' } }]]
  return [[rehypeNoad, { cache: contender === 'rehype-noad' }]]
}

function pipeline(contender: Contender, plugins: PluggableList): (file: string) => string {
  const steps = contender === 'remark-noad' ? [...plugins, remarkRehype] : [remarkMath, remarkRehype, ...plugins]
  const processor = unified().use(remarkParse).use(steps).use(rehypeStringify)
  return (file) => String(processor.processSync(readFileSync(file, 'utf8')))
}

/** One build from a cold start, as a site has it. */
export async function measureBuild({ contender, files }: PageTask): Promise<Build> {
  const toHtml = pipeline(contender, await pluginsOf(contender))
  const time = milliseconds(() => {
    for (const file of files) Buffer.byteLength(toHtml(file))
  })
  return { milliseconds: time, peakBytes: process.resourceUsage().maxRSS * 1024 }
}

const countElements = (node: Nodes): number =>
  'children' in node ? node.children.reduce((sum, child) => sum + countElements(child), +(node.type === 'element')) : 0

/** Pages are gzipped one by one, as they are served. The glyph file counts once. */
export async function measureWeight({ contender, files }: PageTask): Promise<Weight> {
  const folder = mkdtempSync(join(tmpdir(), 'noad-bench-'))
  try {
    const glyphFile = join(folder, 'glyphs.svg')
    let elements = 0
    const count = () => (tree: Nodes) => {
      elements += countElements(tree)
    }
    const toHtml = pipeline(contender, [...(await pluginsOf(contender, glyphFile)), count])
    let gzipped = files.reduce((sum, file) => sum + gzipSync(toHtml(file)).length, 0)
    if (contender === 'rehype-noad, glyph file') gzipped += gzipSync(readFileSync(glyphFile)).length
    return { gzipped, elements }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
