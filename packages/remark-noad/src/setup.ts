import { checkSyntaxOptions, type SyntaxOptions } from '@noad/scan'
import type { Processor } from 'unified'
import { mathFromMarkdown } from './from-markdown.ts'
import { math } from './micromark/index.ts'
import { mathToMarkdown } from './to-markdown.ts'

/** Teaches a processor's parser and compiler the math syntax. */
export function addSyntax(processor: Processor, options: SyntaxOptions): void {
  checkSyntaxOptions(options)
  const data = processor.data() as Record<string, unknown[] | undefined>
  const add = (key: string, extension: unknown): void => {
    data[key] = [...(data[key] ?? []), extension]
  }
  add('micromarkExtensions', math(options))
  add('fromMarkdownExtensions', mathFromMarkdown(options))
  add('toMarkdownExtensions', mathToMarkdown(options))
}
