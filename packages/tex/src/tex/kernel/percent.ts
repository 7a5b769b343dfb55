// `%` starts a comment, which authors who come from markdown seldom mean.

/** A number, but not the `#1` of a definition, and the space that some languages put before the sign. */
const AFTER_NUMBER = /(?<!#)\d(?:( +)|\\[, ]|~)?$/
const REST_OF_LINE = /[^\r\n]*/y

/** Reads the `%` at an offset as a percent sign, a comment, or a comment to warn of. */
export type PercentReader = (at: number) => 'sign' | 'comment' | 'doubtful'

export function createPercentReader(source: string): PercentReader {
  const trimmed = source.trimEnd()
  const lastLine = Math.max(trimmed.lastIndexOf('\n'), trimmed.lastIndexOf('\r')) + 1
  const isOneLine = source.slice(0, lastLine).trim() === ''
  return (at) => {
    const number = AFTER_NUMBER.exec(source.slice(Math.max(0, at - 8), at))
    if (at >= lastLine) {
      // `x = 5 % in metres` is a comment.
      if (number && (!number[1] || !/^\s*[A-Za-z]/.test(source.slice(at + 1, at + 9)))) return 'sign'
      return isOneLine ? 'doubtful' : 'comment'
    }
    REST_OF_LINE.lastIndex = at
    return number && !number[1] && /\\\\|&/.test(REST_OF_LINE.exec(source)?.[0] ?? '') ? 'doubtful' : 'comment'
  }
}
