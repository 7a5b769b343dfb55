import type { Store } from './types.ts'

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

export const store: Store = {
  stamp(file) {
    const stats = statSync(file, { throwIfNoEntry: false })
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
  },
  read: (file) => (existsSync(file) ? readFileSync(file, 'utf8') : ''),
  write(file, content) {
    // Only the holder of the lock writes, so one name will do, and the next write takes up what a killed one left.
    const temporary = `${toPath(file)}.tmp`
    try {
      writeFileSync(temporary, content)
      renameSync(temporary, file)
    } finally {
      rmSync(temporary, { force: true })
    }
  },
  lock(file, action) {
    const lock = `${toPath(file)}.lock`
    mkdirSync(dirname(lock), { recursive: true })
    while (!tryLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
    try {
      action()
    } finally {
      rmSync(lock, { force: true })
    }
  },
}
