import { getSystemErrorMap } from 'node:util'

/** A fault in how the command was called. It ends the run with status 2. */
export class UsageError extends Error {}

/** A fault of one file, whose message starts with its place. The run goes on, and ends with status 1. */
export class FileError extends Error {
  constructor(place: string, reason: string) {
    super(`${printable(place)}: error: ${printable(reason)}`)
  }
}

/** A terminal would obey control characters. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, ' ')

/** An error's cause in words: "no such file or directory" rather than a code and a system call. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException
  return (errno && getSystemErrorMap().get(errno)?.[1]) || message || String(error)
}
