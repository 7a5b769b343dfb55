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
  | 'rehype-noad, web fonts'
  | 'remark-noad'
  | "remark-noad, remark-math's syntax"
  | 'rehype-katex'
  | "no plugin, Noad's syntax"
  | "rehype-katex, Noad's syntax"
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
  readonly raw: number
  readonly gzipped: number
  readonly elements: number
}

// Each is imported only in its own process, so that its memory is its own.
export async function pluginsOf(contender: Contender, folder = ''): Promise<PluggableList> {
  if (contender === 'no plugin') return []
  if (contender === "no plugin, Noad's syntax") return [(await import('remark-noad/syntax')).default]
  if (contender === "rehype-katex, Noad's syntax")
    return [...(await pluginsOf("no plugin, Noad's syntax")), ...(await pluginsOf('rehype-katex'))]
  if (contender === "remark-noad, remark-math's syntax")
    return [[(await import('remark-noad')).default, { syntax: 'remark-math' }]]
  if (contender === 'remark-noad') return [(await import('remark-noad')).default]
  if (contender === 'rehype-katex') return [[(await import('rehype-katex')).default, { strict: false }]]
  if (contender === 'rehype-mathjax') return [(await import('rehype-mathjax')).default]
  const { default: rehypeNoad } = await import('rehype-noad')
  if (contender === 'rehype-noad, glyph file')
    return [[rehypeNoad, { glyphs: { file: join(folder, 'glyphs.svg'), url: '/glyphs.svg' } }]]
  if (contender === 'rehype-noad, web fonts') return [[rehypeNoad, { glyphs: { directory: folder, url: '/fonts/' } }]]
  return [[rehypeNoad, { cache: contender === 'rehype-noad' }]]
}

/** Where a contender parses the math in place of remark-math, its first plugin does that. */
export function pipeline(contender: Contender, plugins: PluggableList): (file: string) => string {
  const parsesMath = contender.startsWith('remark-noad') || contender.endsWith("Noad's syntax")
  const steps = parsesMath ? plugins.toSpliced(1, 0, remarkRehype) : [remarkMath, remarkRehype, ...plugins]
  const processor = unified().use(remarkParse).use(steps).use(rehypeStringify)
  return (file) => String(processor.processSync(readFileSync(file, 'utf8')))
}

/** One build from a cold start, as a site has it. */
export const measureBuild = ({ contender, files }: PageTask): Promise<Build> =>
  inFolder(async (folder) => {
    const toHtml = pipeline(contender, await pluginsOf(contender, folder))
    const time = milliseconds(() => {
      for (const file of files) Buffer.byteLength(toHtml(file))
    })
    return { milliseconds: time, peakBytes: process.resourceUsage().maxRSS * 1024 }
  })

export async function inFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'noad-bench-'))
  try {
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const countElements = (node: Nodes): number =>
  'children' in node ? node.children.reduce((sum, child) => sum + countElements(child), +(node.type === 'element')) : 0

/** Pages are gzipped one by one, as they are served. The glyph file counts once. */
export const measureWeight = ({ contender, files }: PageTask): Promise<Weight> =>
  inFolder(async (folder) => {
    let elements = 0
    const count = () => (tree: Nodes) => {
      elements += countElements(tree)
    }
    const toHtml = pipeline(contender, [...(await pluginsOf(contender, folder)), count])
    let [raw, gzipped] = [0, 0]
    const add = (content: string | Buffer): void => {
      raw += Buffer.byteLength(content)
      gzipped += gzipSync(content).length
    }
    for (const file of files) add(toHtml(file))
    if (contender === 'rehype-noad, glyph file') add(readFileSync(join(folder, 'glyphs.svg')))
    return { raw, gzipped, elements }
  })
