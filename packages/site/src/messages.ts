import { relative } from 'node:path'
import type { MathWarning } from '@noad/core'
import type { VFile } from 'vfile'

type Message = VFile['messages'][number]

/** Whether the message tells of math that is not on the page, rather than of a doubt about math that is. */
export function isError(message: Message): boolean {
  return message.fatal === true || message.cause !== undefined || message.ruleId === 'unclosed-math'
}

/** `name:line:column: error: reason`, then an excerpt with a caret. `source` is the text that the line is counted in. */
export function formatMessage(message: Message, name: string, source: string, lineShift = 0): string {
  const { line, column = 1, reason, ruleId } = message
  const level = isError(message) ? 'error' : message.fatal === false ? 'warning' : 'note'
  const place = line === undefined ? name : `${name}:${line + lineShift}:${column}`
  const [first, ...excerpt] = reason.split('\n')
  if (line !== undefined && excerpt.length === 0) {
    const text = lineAt(source, line)
    const from = Math.max(0, column - 40)
    excerpt.push(`  ${text.slice(from, column + 40)}`, `  ${' '.repeat(column - 1 - from)}^`)
  }
  // A terminal would obey control characters in a file's name or text.
  const lines = [`${place}: ${level}: ${first}${ruleId ? ` [${ruleId}]` : ''}`, ...excerpt]
  return lines.map((text) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ')).join('\n')
}

/** A warning of a typesetter's preamble in the same form. The name of its file is made relative to `root`, if that is given. */
export function formatPreambleWarning(
  { code, message, file, line, column }: MathWarning & { file: string | undefined; line: number; column: number },
  root?: string,
): string {
  const name = file === undefined ? 'preamble' : root ? relative(root, file) : file
  const reason = message.slice(message.indexOf(`${file ?? ''}: `) + (file?.length ?? 0) + 2)
  return `${name}:${line}:${column}: warning: ${reason} [${code}]`.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ')
}

let last = { source: '', lines: [''] }

function lineAt(source: string, line: number): string {
  if (last.source !== source) last = { source, lines: source.split(/\r\n?|\n/) }
  return last.lines[line - 1] ?? ''
}
