import { createTypesetter } from 'noad'
import { milliseconds } from './statistics.ts'

export const HOSTILE: Readonly<Record<string, () => string>> = {
  'A macro that calls itself': () => '\\def\\a{\\a}\\a',
  'A macro that doubles at each level': () => '\\def\\a#1{\\a{#1#1}}\\a x',
  'A macro that sets symbols without end': () => '\\def\\a{\\frac xy\\a}\\a',
  '100,000 open braces': () => '{'.repeat(100_000),
  'A huge column count': () => '\\begin{array}{*{99999999}{c}}a\\end{array}',
  'A delimiter 16,000pt high': () => '\\left(\\vrule height16000pt\\right)',
}

export interface Outcome {
  readonly milliseconds: number
  readonly limit: string | undefined
}

/** The first formula of a new process, on a page. */
export function measureHostile({ name }: { readonly name: string }): Outcome {
  const tex = HOSTILE[name]()
  let message = ''
  const time = milliseconds(() => {
    const { formulas } = createTypesetter()
      .createPage()
      .render([{ tex, display: true }])
    message = formulas[0].error?.message ?? ''
  })
  return { milliseconds: time, limit: /limits\.(\w+)/.exec(message)?.[1] }
}
