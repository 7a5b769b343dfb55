// Importing these would load all that they offer, such as streams, at every start.
const { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } =
  process.getBuiltinModule('node:fs')
const { dirname } = process.getBuiltinModule('node:path')
const { fileURLToPath } = process.getBuiltinModule('node:url')

// A lock is held for milliseconds. One this old was left by a process that was killed.
const STALE_MS = 10_000

const toPath = (file: string | URL): string => (typeof file === 'string' ? file : fileURLToPath(file))

function tryLock(lock: string): boolean {
  try {
    writeFileSync(lock, '', { flag: 'wx' })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    const stats = statSync(lock, { throwIfNoEntry: false })
    if (stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) > STALE_MS) rmSync(lock, { force: true })
    return false
  }
}

/** Changes whenever the file does; undefined if there is none. */
export function stamp(file: string | URL): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false })
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
}

/** Empty if there is no file. */
export const read = (file: string | URL): string => (existsSync(file) ? readFileSync(file, 'utf8') : '')

/** Replaces the file in one step, so that no reader sees half of it. */
export function write(file: string | URL, content: string): void {
  // Only the holder of the lock writes, so one name will do, and the next write takes up what a killed one left.
  const temporary = `${toPath(file)}.tmp`
  try {
    writeFileSync(temporary, content)
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, { force: true })
  }
}

/** Runs `action` while no other process or thread does so for this file. */
export function withLock(file: string | URL, action: () => void): void {
  const lock = `${toPath(file)}.lock`
  mkdirSync(dirname(lock), { recursive: true })
  while (!tryLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
  try {
    action()
  } finally {
    rmSync(lock, { force: true })
  }
}
