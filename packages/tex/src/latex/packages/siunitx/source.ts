// Numbers and units are put together as TeX text. Whatever makes that text longer than its input is charged first.

import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import type { Options } from './defaults.ts'

/** One use of a command. */
export interface Job {
  readonly p: Parser
  readonly owner: Token
  readonly options: Options
}

export const entryOf = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined

export function fail({ p, owner }: Job, problem: string): never {
  return p.fail('invalid-argument', `${showToken(owner)} ${problem}`, owner.offset)
}

export function written(p: Parser, tokens: readonly Token[]): string {
  let text = ''
  for (const t of tokens) {
    const shown = showToken(t)
    p.spend(shown.length)
    if (/^\\[a-zA-Z@]+$/.test(shown)) text += `${shown} `
    else text += t.category === Category.other && /[%#$&{}\\]/.test(shown) ? `\\char${t.code} ` : shown
  }
  return text
}

export function zeros({ p }: Job, count: number): string {
  if (count <= 0) return ''
  p.spend(count)
  return '0'.repeat(count)
}

export function joined({ p }: Job, parts: readonly string[], separator: string): string {
  p.spend(parts.reduce((sum, part) => sum + part.length + separator.length, 0))
  return parts.join(apart(separator))
}

/** Keeps a command at the end of some text from running into the letters after it. */
export const apart = (tex: string): string => (/\\[a-zA-Z]+$/.test(tex.slice(-40)) ? `${tex} ` : tex)

/** What stands between two units, or before the first. */
export const productOf = (tex: string): string => (tex === '\\,' ? '\\@siproduct ' : apart(tex))

export const colored = (color: string, tex: string): string => (color && tex ? `\\textcolor{${color}}{${tex}}` : tex)
