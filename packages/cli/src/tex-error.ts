import { formatMessage } from '@noad/site'
import type { MathError, MathWarning } from 'noad'
import { VFile } from 'vfile'
import { FileError } from './failure.ts'

/** A problem at an offset in a file of TeX, with its line, column, excerpt and caret. */
export function formatProblem(problem: MathError | MathWarning, name: string, tex: string, offset: number): string {
  const lines = tex.slice(0, offset).split('\n')
  const place = { line: lines.length, column: lines[lines.length - 1].length + 1 }
  const cause = problem instanceof Error ? problem : undefined
  return formatMessage(new VFile().message(problem.message, { place, ruleId: problem.code, cause }), name, tex)
}

export const texError = (error: MathError, name: string, tex: string, offset: number): FileError =>
  Object.assign(new FileError(name, error.message), { message: formatProblem(error, name, tex, offset) })
