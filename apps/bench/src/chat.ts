// A chat renders its whole answer again for every few characters that arrive, with new plugins and options each time.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import rehypeKatex from 'rehype-katex'
import rehypeNoad from 'rehype-noad/client'
import remarkMath from 'remark-math'
import remarkNoad from 'remark-noad/client'
import type { PluggableList } from 'unified'
import { interleave, median } from './statistics.ts'

export interface ChatResult {
  readonly texts: number
  readonly renders: number
  readonly milliseconds: Readonly<Record<string, number>>
}

const TEXTS = 5
const LENGTH = 3000
const STEP = 30

// React chooses its build when it is loaded.
process.env.NODE_ENV = 'production'
const require = createRequire(import.meta.url)
const { createElement } = require('react')
const { renderToString } = require('react-dom/server')
const { default: Markdown } = require('react-markdown')

type Plugins = { remarkPlugins: PluggableList; rehypePlugins?: PluggableList }

/** The macro differs between rounds, so that none starts with what an earlier one has cached. */
const CONTENDERS: Record<string, (options: object) => Plugins> = {
  'no plugin': () => ({ remarkPlugins: [remarkMath] }),
  'rehype-noad/client': (options) => ({ remarkPlugins: [remarkMath], rehypePlugins: [[rehypeNoad, options]] }),
  'remark-noad/client': (options) => ({ remarkPlugins: [[remarkNoad, options]] }),
  'rehype-katex': (options) => ({ remarkPlugins: [remarkMath], rehypePlugins: [[rehypeKatex, options]] }),
}

/** From pages spread over the folder, the stretch that starts at the paragraph of the first display. */
function textsOf(files: readonly string[]): string[] {
  const texts = files.flatMap((file) => {
    const page = readFileSync(file, 'utf8')
    const at = page.indexOf('$$')
    return at < 0 ? [] : page.slice(page.lastIndexOf('\n\n', at) + 1).slice(0, LENGTH)
  })
  if (texts.length === 0) throw new Error('No page has a display between $$')
  const every = Math.ceil(texts.length / TEXTS)
  return texts.filter((_, index) => index % every === 0)
}

export function measureChat({ files, rounds }: { files: readonly string[]; rounds: number }): ChatResult {
  const texts = textsOf(files)
  const states = texts.flatMap((text) =>
    Array.from({ length: Math.ceil(text.length / STEP) }, (_, index) => text.slice(0, (index + 1) * STEP)),
  )
  // Whoever came first would pay for warming up what all share.
  for (const plugins of Object.values(CONTENDERS)) {
    for (const text of states.slice(0, LENGTH / STEP)) renderToString(createElement(Markdown, plugins({}), text))
  }
  let run = 0
  const times = interleave(Object.keys(CONTENDERS), rounds, (name) => {
    const value = `${run++}`
    const start = process.cpuUsage()
    for (const text of states) {
      renderToString(createElement(Markdown, CONTENDERS[name]({ macros: { '\\run': value } }), text))
    }
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  })
  const milliseconds = Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]))
  return { texts: texts.length, renders: states.length, milliseconds }
}
