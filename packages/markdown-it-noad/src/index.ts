import type MarkdownIt from 'markdown-it'
import { type Options, type Settings, toSettings } from './options.ts'
import { install } from './plugin.ts'

export type { Options }

/** An instance of markdown-it, of any version and under any of its declarations. */
type Parser = Readonly<Record<'core' | 'block' | 'inline' | 'renderer', object>>

const installed = new WeakMap<Parser, { settings: Settings }>()

/** Reads the math in markdown and typesets it. Used again on one parser, it only changes the options. */
export default function markdownItNoad(md: Parser, options?: Readonly<Options> | null): void {
  const settings = toSettings(options)
  const current = installed.get(md) ?? { settings }
  current.settings = settings
  if (!installed.has(md)) install(md as MarkdownIt, current)
  installed.set(md, current)
}
