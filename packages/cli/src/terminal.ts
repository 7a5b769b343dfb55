/** The standard streams. */
export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean }
  readonly stdout: { write(content: string | Uint8Array): unknown }
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean; readonly columns?: number }
  /** Ends `--watch`, as an interrupt does, and with it a build that is under way. */
  readonly signal?: AbortSignal
}

/** Everything that goes to standard error. */
export interface Reporter {
  error(text: string): void
  warn(text: string): void
  /** What is no problem, and so is not counted. */
  note(text: string): void
  progress(done: number, total: number, name: string): void
  /** Ends the progress line with a count of pages and problems. */
  summarize(pages: number, folder: string): void
  readonly failed: boolean
}

const CLEAR_LINE = '\r\x1b[K'
const LOG_EVERY_MS = 2000

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

export function createReporter({ stderr }: Terminal, quiet: boolean): Reporter {
  const started = Date.now()
  let logged = started
  let errors = 0
  let warnings = 0
  const line = (text: string): void => void stderr.write(`${stderr.isTTY ? CLEAR_LINE : ''}${text}\n`)

  return {
    get failed() {
      return errors > 0
    },
    error(text) {
      errors++
      line(text)
    },
    warn(text) {
      warnings++
      if (!quiet) line(text)
    },
    note(text) {
      if (!quiet) line(text)
    },
    progress(done, total, name) {
      if (quiet) return
      const text = `[${done}/${total}] ${name}`
      if (stderr.isTTY) stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1))
      else if (Date.now() - logged >= LOG_EVERY_MS) {
        logged = Date.now()
        line(text)
      }
    },
    summarize(pages, folder) {
      if (quiet) return
      const problems = [errors && count(errors, 'error'), warnings && count(warnings, 'warning')].filter(Boolean)
      const seconds = ((Date.now() - started) / 1000).toFixed(1)
      line(
        `Wrote ${count(pages, 'page')} to ${folder} in ${seconds} s${problems.length > 0 ? `, with ${problems.join(' and ')}` : ''}`,
      )
    },
  }
}
