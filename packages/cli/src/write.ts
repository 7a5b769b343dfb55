import { randomUUID } from 'node:crypto'
import {
  chmodSync,
  copyFileSync,
  fstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { causeOf, FileError } from './failure.ts'

/** A file's content, or the file that has it. */
type Content = string | Uint8Array | { readonly copyOf: string }

export type Writer = (path: string, content: Content) => void

/** What a path leads to, whatever links, hard links or letter case it goes through. */
export function identity(path: string | number): string | undefined {
  try {
    const { dev, ino } = typeof path === 'number' ? fstatSync(path, { bigint: true }) : statSync(path, { bigint: true })
    return `${dev}:${ino}`
  } catch {
    return undefined
  }
}

/** Makes a function that writes a file whole or not at all, and never one of `inputs` (paths or file descriptors). */
export function createWriter(inputs: readonly (string | number)[]): Writer {
  const kept = new Set(inputs.map(identity))
  const written = new Set<string | undefined>()

  return (path, content) => {
    const before = identity(path)
    const stats = before === undefined ? undefined : statSync(path)
    if (stats?.isDirectory()) throw new FileError(path, 'Cannot write it: it is a folder')
    if (stats?.isFile() && kept.has(before))
      throw new FileError(path, 'Not written, because it is an input. Choose another output')
    if (stats?.isFile() && written.has(before))
      throw new FileError(path, 'Not written, because this run has written the same file under another name')
    try {
      // A device or a pipe, such as /dev/stdout, cannot be replaced.
      if (stats && !stats.isFile()) fill(path, content, 'w')
      else replace(stats ? realpathSync(path) : path, content, stats?.mode)
    } catch (error) {
      throw new FileError(path, `Cannot write it: ${causeOf(error)}`)
    }
    written.add(identity(path))
  }
}

function fill(path: string, content: Content, flag: string, mode?: number): void {
  if (typeof content === 'object' && 'copyOf' in content) copyFileSync(content.copyOf, path)
  else {
    writeFileSync(path, content, { flag, mode })
    // The umask is for new files.
    if (mode !== undefined) chmodSync(path, mode)
  }
}

function replace(path: string, content: Content, mode: number | undefined): void {
  mkdirSync(dirname(path), { recursive: true })
  const temporary = join(dirname(path), `.noad-${randomUUID()}.tmp`)
  try {
    fill(temporary, content, 'wx', mode)
    renameSync(temporary, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}
