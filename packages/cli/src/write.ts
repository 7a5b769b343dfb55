import { randomUUID } from 'node:crypto'
import { fstatSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { causeOf, FileError } from './failure.ts'

export type Writer = (path: string, content: string | Uint8Array) => void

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
      if (stats && !stats.isFile()) writeFileSync(path, content)
      else replace(stats ? realpathSync(path) : path, content, stats?.mode)
    } catch (error) {
      throw new FileError(path, `Cannot write it: ${causeOf(error)}`)
    }
    written.add(identity(path))
  }
}

function replace(path: string, content: string | Uint8Array, mode: number | undefined): void {
  mkdirSync(dirname(path), { recursive: true })
  const temporary = join(dirname(path), `.noad-${randomUUID()}.tmp`)
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode })
    renameSync(temporary, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}
