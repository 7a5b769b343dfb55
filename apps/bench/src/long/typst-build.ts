// Typst has a syntax of its own. Formulas are converted beforehand, and every build looks its own form of them up.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import type { Element, Root, Text } from 'hast'
import type { Nodes } from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { type PluggableList, unified } from 'unified'
import { distinct, type Formula, formulasOfPages } from '../input.ts'
import { type Build, pluginsOf } from '../pages.ts'

export type TypstContender = 'no plugin' | 'rehype-noad' | 'rehype-katex' | 'rehype-typst'

interface Place {
  readonly files: readonly string[]
  /** Where the peers are installed. */
  readonly folder: string
}

/** The counts include repeats. */
export interface Conversion {
  readonly offered: number
  readonly compiled: number
  readonly used: number
  /** The Typst of each formula that all contenders set, by its key. */
  readonly sources: Record<string, string>
}

export interface TypstBuild extends Build {
  readonly gzipped: number
}

const keyOf = ({ tex, display }: Formula): string => `${display} ${tex}`

const load = (folder: string, name: string) =>
  import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve(name)).href)

const plugins = async (contender: TypstContender, folder: string): Promise<PluggableList> =>
  contender === 'rehype-typst' ? [(await load(folder, '@myriaddreamin/rehype-typst')).default] : pluginsOf(contender)

/** Whether a plugin sets a formula without a fault. */
async function createJudge(contender: TypstContender, folder: string): Promise<(formula: Formula) => Promise<boolean>> {
  const processor = unified().use(await plugins(contender, folder))
  return ({ tex, display }) =>
    new Promise((resolve) => {
      const properties = { className: ['language-math', display ? 'math-display' : 'math-inline'] }
      const code: Element = { type: 'element', tagName: 'code', properties, children: [{ type: 'text', value: tex }] }
      const tree: Root = { type: 'root', children: [code] }
      processor.run(tree, tex, (error, _, file) => {
        resolve(!error && !file?.messages.some(({ cause }) => cause))
      })
    })
}

export async function convertFormulas({ files, folder }: Place): Promise<Conversion> {
  // rehype-typst prints the compiler's complaints.
  console.error = () => {}
  const { tex2typst } = await load(folder, 'tex2typst')
  const [typst, noad, katex] = await Promise.all(
    (['rehype-typst', 'rehype-noad', 'rehype-katex'] as const).map((name) => createJudge(name, folder)),
  )
  const all = formulasOfPages(files)
  const compiled = new Set<string>()
  const sources: Conversion['sources'] = {}
  for (const formula of distinct(all)) {
    let source: string
    try {
      source = tex2typst(formula.tex).trim()
    } catch {
      continue
    }
    if (!(await typst({ ...formula, tex: source }))) continue
    compiled.add(keyOf(formula))
    if ((await noad(formula)) && (await katex(formula))) sources[keyOf(formula)] = source
  }
  const keys = all.map(keyOf)
  return {
    offered: all.length,
    compiled: keys.filter((key) => compiled.has(key)).length,
    used: keys.filter((key) => key in sources).length,
    sources,
  }
}

export async function measureTypstBuild(
  task: Place & Pick<Conversion, 'sources'> & { readonly contender: TypstContender },
): Promise<TypstBuild> {
  const { files, folder, sources, contender } = task
  /** Gives a formula the contender's syntax, and tells whether it takes part. */
  function keep(node: Nodes): boolean {
    if ('children' in node) node.children = node.children.filter(keep) as never
    // remark-math did not find it, so it has not been converted.
    if (node.type === 'code') return node.lang !== 'math'
    if (node.type !== 'math' && node.type !== 'inlineMath') return true
    const source = sources[keyOf({ tex: node.value, display: node.type === 'math' })]
    if (source === undefined) return false
    const [child] = (node.data?.hChildren ?? []) as (Element | Text)[]
    const text = (child.type === 'element' ? child.children[0] : child) as Text
    if (contender === 'rehype-typst') text.value = source
    return true
  }
  const steps: PluggableList = [
    remarkMath,
    () => (tree: Nodes) => void keep(tree),
    remarkRehype,
    ...(await plugins(contender, folder)),
  ]
  const processor = unified().use(remarkParse).use(steps).use(rehypeStringify)

  let [milliseconds, gzipped] = [0, 0]
  for (const file of files) {
    const start = performance.now()
    const html = Buffer.from(String(await processor.process(readFileSync(file, 'utf8'))))
    milliseconds += performance.now() - start
    gzipped += gzipSync(html).length
  }
  return { milliseconds, gzipped, peakBytes: process.resourceUsage().maxRSS * 1024 }
}
