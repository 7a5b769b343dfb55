// The lock is the folder `<file>.lock`. A writer puts a draft there under a name that is never used again, and then
// lists the folder: it holds the lock if its draft is the only one, and withdraws if not. Of two writers the later
// always sees the earlier, so both cannot hold it.
//
// The draft is also a fencing token. Renaming it over the file is the only way to write, and removing it is the only way
// to break the lock, so just one of the two can happen. It is thus safe to take a slow holder for dead: its rename fails,
// and it starts again. Time decides how long a writer waits, and never what is in the file.
const fs = process.getBuiltinModule('node:fs')
const { dirname, sep } = process.getBuiltinModule('node:path')

/** How long a draft is watched before it is removed. A lock is held for milliseconds. */
const PATIENCE_MS = 1000
/** The age at which release 0.1.0 gives up a lock of its own kind, which is an empty file. */
const LOCK_FILE_MS = 10_000

const DRAFT = /^draft-/

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? ''
const isGone = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(error))

/** Waits for about this long, so that writers who met do not meet again. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds * (0.5 + Math.random()))
}

/** Whether a writer is at work on the file, or has left something beside it. */
export const isLocked = (path: string): boolean => fs.existsSync(`${path}.lock`) || fs.existsSync(`${path}.tmp`)

/**
 * Replaces a file in one step with what `compose` gives, unless that is undefined. No other writer replaces it between
 * the call of `compose` and that step; to keep that true, `compose` may be called again.
 */
export function replaceUnderLock(path: string, compose: () => string | undefined): void {
  const lock = `${path}.lock`
  fs.mkdirSync(dirname(path), { recursive: true })
  // Where all writers are slow, they must come to wait for each other.
  let patience = PATIENCE_MS
  for (;;) {
    // Threads share a pid, and so may containers.
    const name = `draft-${process.pid}-${process.hrtime.bigint().toString(36)}-${Math.random().toString(36).slice(2)}`
    const draft = lock + sep + name
    try {
      awaitTurn(lock, patience)
      if (announce(lock, draft) && draftsIn(lock).join() === name) {
        // Release 0.1.0 keeps its draft here.
        remove(`${path}.tmp`)
        const content = compose()
        if (content === undefined || commit(draft, content, path)) return
        patience *= 2
      }
    } finally {
      withdraw(lock, draft)
    }
    pause(2)
  }
}

/** Returns once the lock has been seen free, breaking it if need be. */
function awaitTurn(lock: string, patience: number): void {
  // By our own clock: that of a shared folder may differ.
  const firstSeen = new Map<string, number>()
  for (;;) {
    const stats = fs.lstatSync(lock, { throwIfNoEntry: false })
    if (!stats) return
    if (stats.isDirectory()) {
      const drafts = draftsIn(lock)
      if (drafts.length === 0) return
      for (const name of drafts) {
        const since = firstSeen.get(name) ?? Date.now()
        firstSeen.set(name, since)
        if (Math.abs(Date.now() - since) > patience) remove(lock + sep + name)
      }
    } else if (Math.abs(Date.now() - stats.mtimeMs) > LOCK_FILE_MS) remove(lock)
    pause(2)
  }
}

function draftsIn(lock: string): string[] {
  try {
    return fs.readdirSync(lock).filter((name) => DRAFT.test(name))
  } catch (error) {
    if (isGone(error)) return []
    throw error
  }
}

/** False if the folder went away meanwhile. */
function announce(lock: string, draft: string): boolean {
  try {
    fs.mkdirSync(lock)
    share(lock)
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
  }
  try {
    fs.writeFileSync(draft, '', { flag: 'wx' })
    return true
  } catch (error) {
    if (isGone(error)) return false
    throw error
  }
}

/** Whoever may replace the file, perhaps as another user, must be able to break its lock. */
function share(lock: string): void {
  try {
    fs.chmodSync(lock, fs.statSync(dirname(lock)).mode | 0o700)
  } catch {
    // The folder is another writer's by now, or the file system has no modes.
  }
}

/** False if the lock was broken. */
function commit(draft: string, content: string, path: string): boolean {
  try {
    // This flag does not bring back a draft that was removed.
    fs.writeFileSync(draft, content, { flag: 'r+' })
    fs.renameSync(draft, path)
    return true
  } catch (error) {
    if (isGone(error)) return false
    throw error
  }
}

function withdraw(lock: string, draft: string): void {
  try {
    remove(draft)
  } finally {
    try {
      fs.rmdirSync(lock)
    } catch {
      // It is gone, or holds the draft of a writer who will remove it in turn.
    }
  }
}

/** Removes a file if there is one. A folder stays, such as a lock that has just taken the place of a lock file. */
function remove(path: string): void {
  try {
    fs.unlinkSync(path)
  } catch (error) {
    if (!isGone(error) && codeOf(error) !== 'EISDIR') throw error
  }
}
