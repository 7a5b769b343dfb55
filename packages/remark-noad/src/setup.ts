import type { Root } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import { mathFromMarkdown, unclosedDisplays } from './from-markdown.ts'
import { math } from './micromark/index.ts'
import { checkSyntaxOptions, type SyntaxOptions } from './options.ts'
import { mathToMarkdown } from './to-markdown.ts'

/** Teaches a processor's parser and compiler the math syntax. */
export function addSyntax(processor: Processor, options: SyntaxOptions): void {
  checkSyntaxOptions(options)
  const data = processor.data() as Record<string, unknown[] | undefined>
  const add = (key: string, extension: unknown): void => {
    data[key] = [...(data[key] ?? []), extension]
  }
  add('micromarkExtensions', math(options))
  add('fromMarkdownExtensions', mathFromMarkdown())
  add('toMarkdownExtensions', mathToMarkdown(options))
}

/** Adds a message for each display that was never closed, and gives them. */
export function reportUnclosed(tree: Root, file: VFile): VFile['messages'] {
  return unclosedDisplays(tree).map(({ delimiter, position }) => {
    const closer = delimiter === '\\[' ? '\\]' : delimiter.replace('begin', 'end')
    const hint = delimiter === '$$' ? ', or write \\$\\$ for two dollar signs' : ''
    const reason = `This ${delimiter} is never closed, so it stays text: end the formula with ${closer}${hint}`
    return file.message(reason, { place: position, ruleId: 'unclosed-math', source: 'remark-noad' })
  })
}
