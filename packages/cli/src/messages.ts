// What there is to say of a page.
import { formatMessage, isError } from '@noad/site'
import type { VFile } from 'vfile'
import { nameOf } from './read.ts'
import type { Reporter } from './terminal.ts'

export interface Message {
  readonly level: 'error' | 'warn'
  /** With its place and excerpt. */
  readonly text: string
  readonly reason: string
  /** A site's template is in all its pages, and what there is to say of it is said once. */
  readonly once: boolean
}

export function toMessages(file: VFile, input: string): Message[] {
  const source = String(file)
  return file.messages
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .map((message) => ({
      level: isError(message) ? 'error' : 'warn',
      text: formatMessage(message, nameOf(input), source),
      reason: message.reason,
      once: /^(?:old-|base-address|ignored-option)/.test(message.ruleId ?? ''),
    }))
}

export function createMessenger(reporter: Reporter): (messages: readonly Message[]) => void {
  const said = new Set<string>()
  return (messages) => {
    for (const { level, text, reason, once } of messages) {
      if (said.has(reason)) continue
      if (once) said.add(reason)
      reporter[level](text)
    }
  }
}
