// One hostile page, from markdown to a string of HTML, as the only work of a process.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TypesetterOptions } from 'noad'
import type { PluggableList } from 'unified'
import { HOSTILE_PAGES } from './hostile-pages.ts'

export interface BuildTask {
  readonly name: string
  readonly route: 'command' | 'remark-noad' | 'rehype-noad'
  readonly options: TypesetterOptions
  readonly flags?: readonly string[]
}

export interface BuildOutcome {
  readonly milliseconds: number
  readonly bytes: number
  readonly limits: readonly string[]
}

type Built = readonly [html: string, messages: string]

async function withCommand(markdown: string, { options, flags = [] }: BuildTask): Promise<Built> {
  const folder = mkdtempSync(join(tmpdir(), 'noad-'))
  const [input, config, output] = ['page.md', 'config.json', 'page.html'].map((name) => join(folder, name))
  const { write } = process.stderr
  let messages = ''
  try {
    writeFileSync(input, markdown)
    writeFileSync(config, JSON.stringify(options))
    process.argv.splice(2, Number.POSITIVE_INFINITY, input, '--config', config, '-o', output, ...flags)
    process.stderr.write = (text) => {
      messages += text
      return true
    }
    await import(new URL('../../../packages/cli/dist/bin.js', import.meta.url).href)
    // Bad formulas are what is wanted here.
    process.exitCode = 0
    return [readFileSync(output, 'utf8'), messages]
  } finally {
    process.stderr.write = write
    rmSync(folder, { recursive: true })
  }
}

async function withPlugin(markdown: string, { route, options }: BuildTask): Promise<Built> {
  const raw = { allowDangerousHtml: true }
  const bridge: PluggableList = [[(await import('remark-rehype')).default, raw]]
  const steps: PluggableList =
    route === 'remark-noad'
      ? [[(await import('remark-noad')).default, options], ...bridge]
      : [(await import('remark-math')).default, ...bridge, [(await import('rehype-noad')).default, options]]
  const file = (await import('unified'))
    .unified()
    .use((await import('remark-parse')).default)
    .use(steps)
    .use((await import('rehype-stringify')).default, raw)
    .processSync(markdown)
  return [String(file), file.messages.join('\n')]
}

/** Since the process began. Linux tells how long its main thread has run, which other busy processes change little. */
function elapsed(): number {
  const path = '/proc/thread-self/schedstat'
  return existsSync(path) ? Number.parseInt(readFileSync(path, 'utf8'), 10) / 1e6 : performance.now()
}

export async function measureHostileBuild(task: BuildTask): Promise<BuildOutcome> {
  const [html, messages] = await (task.route === 'command' ? withCommand : withPlugin)(HOSTILE_PAGES[task.name](), task)
  const bytes = Buffer.byteLength(html)
  return { milliseconds: elapsed(), bytes, limits: [...new Set(messages.match(/(?<=limits\.)\w+/g))] }
}
