import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { causeOf, FileError, printable, UsageError } from '../failure.ts'
import type { Flags } from '../flags.ts'
import { STDIN } from '../read.ts'
import type { Terminal } from '../terminal.ts'
import { watchChanges } from './changes.ts'
import { startPreview } from './preview.ts'
import { createSession } from './session.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Builds pages again as their files change, and serves them, until it is interrupted. */
export async function watchPages(flags: Flags, paths: readonly string[], terminal: Terminal): Promise<void> {
  if (paths.length === 0 || paths.includes(STDIN) || flags.output === '-')
    throw new UsageError('--watch needs files or folders, not standard input or output')
  for (const path of paths)
    if (!existsSync(path)) throw new FileError(path, 'Cannot watch it: no such file or directory')

  const preview = await startPreview(flags.port === undefined ? undefined : Number(flags.port))
  const ending = new AbortController()
  const end = (): void => ending.abort()
  for (const name of SIGNALS) process.once(name, end)
  terminal.signal?.addEventListener('abort', end)
  const changes = watchChanges(ending.signal)
  const scratch = flags.output === undefined ? mkdtempSync(join(tmpdir(), 'noad-')) : undefined
  const { stdin, stdout, stderr } = terminal
  const ended = { stdin, stdout, stderr, signal: ending.signal }
  const session = createSession({ ...flags, output: flags.output ?? scratch }, paths, ended)

  let fault: string | undefined
  try {
    for (let first = true; !ending.signal.aborted; first = false) {
      try {
        const published = await session.update()
        if (published) preview.publish(published)
        fault = undefined
      } catch (error) {
        // Editing a file can mend anything but the command line.
        if (first && (error instanceof UsageError || (error as { code?: string }).code === 'invalid-option'))
          throw error
        const text = error instanceof FileError ? error.message : `noad: ${printable(causeOf(error))}`
        if (text !== fault) terminal.stderr.write(`${text}\n`)
        fault = text
      }
      if (ending.signal.aborted) break
      changes.follow(session.folders())
      if (first) terminal.stderr.write(`Preview at ${preview.url} (Ctrl+C ends it)\n`)
      await changes.next()
    }
  } finally {
    for (const name of SIGNALS) process.off(name, end)
    changes.close()
    preview.close()
    if (scratch) rmSync(scratch, { recursive: true, force: true })
  }
}
