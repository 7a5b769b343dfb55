import { formatMessage } from '@noad/site'
import type { MathError } from 'noad'
import { VFile } from 'vfile'
import { FileError } from './failure.ts'

/** An error at an offset in a file of TeX, with its line, column, excerpt and caret. */
export function texError(error: MathError, name: string, tex: string, offset: number): FileError {
  const lines = tex.slice(0, offset).split('\n')
  const place = { line: lines.length, column: lines[lines.length - 1].length + 1 }
  const message = new VFile().message(error.message, { place, ruleId: error.code, cause: error })
  return Object.assign(new FileError(name, error.message), { message: formatMessage(message, name, tex) })
}
