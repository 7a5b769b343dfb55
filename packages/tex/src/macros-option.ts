import { limitError, MathError } from '@noad/core'
import type { Setup } from './tex/kernel/context.ts'
import { macroFromText } from './tex/kernel/macros.ts'
import type { Macro } from './tex/kernel/meanings.ts'
import { categoryKey, type State } from './tex/kernel/state.ts'
import { Category } from './tex/kernel/tokens.ts'

/**
 * Macros by name. KaTeX's form is `{ '\\RR': '\\mathbb{R}' }`, where a name may also be one character. MathJax's is
 * `{ RR: '\\mathbb{R}', norm: ['\\|#1\\|', 1] }`, with an optional default for the first argument last.
 */
export type Macros = Readonly<Record<string, string | readonly [body: string, count: number, optional?: string]>>

/** What a character of a macro's text takes to read and keep, in the steps of `limits.pageWork`. */
const CHARACTER_WORK = 3

function compile(name: string, value: unknown, { budget, limits }: Setup): Macro {
  const [body, count, optional] = Array.isArray(value) ? value : [typeof value === 'number' ? String(value) : value]
  const hasCount = count === undefined || (typeof count !== 'object' && /^\d$/.test(String(count)))
  if (typeof body !== 'string' || !hasCount || (optional !== undefined && typeof optional !== 'string')) {
    throw new MathError(
      'invalid-option',
      `The macro ${name} in macros must be TeX text, or [text, number of arguments]`,
    )
  }
  // YAML's aliases can give one long text to many names.
  if (budget) budget.left -= CHARACTER_WORK * (body.length + (optional?.length ?? 0))
  if (budget && budget.left < 0) throw limitError('pageWork', limits, 0)
  try {
    return macroFromText(body, count === undefined ? undefined : Number(count), optional)
  } catch (cause) {
    if (!(cause instanceof MathError)) throw cause
    throw new MathError('invalid-option', `In the macro ${name} in macros: ${cause.message}`, 0, { cause })
  }
}

export function defineMacros(state: State, macros: Macros, setup: Setup): void {
  if (typeof macros !== 'object' || macros === null || Array.isArray(macros)) {
    throw new MathError('invalid-option', 'macros must be an object of TeX text by name')
  }
  for (const [name, value] of Object.entries(macros)) {
    const definition = compile(name, value, setup)
    // A lone letter is MathJax's way to name \R; any other lone character is KaTeX's way to replace it.
    const isCharacter = [...name].length === 1 && !/[a-zA-Z]/.test(name)
    if (isCharacter) state.assign(categoryKey(name.codePointAt(0) as number), Category.active, true)
    state.define(isCharacter || name.startsWith('\\') ? name : `\\${name}`, definition, true)
  }
}
