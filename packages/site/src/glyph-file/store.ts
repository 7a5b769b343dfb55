import { isLocked, pause, replaceUnderLock } from './lock.ts'
import { followLinks } from './path.ts'

const fs = process.getBuiltinModule('node:fs')

const REFUSALS = ['EPERM', 'EACCES', 'EBUSY']
const PERSISTENCE_MS = 2000

/**
 * A refusal may pass. Windows refuses a file that a reader or a virus scanner has open, and a folder that is being
 * removed; any system refuses the lock that another user has made and not yet shared.
 */
function persist<Result>(action: () => Result): Result {
  for (let waited = 0; ; waited += 20) {
    try {
      return action()
    } catch (error) {
      if (waited >= PERSISTENCE_MS || !REFUSALS.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
      pause(20)
    }
  }
}

/** Tells one state of the file from the next; undefined if there is none. */
export function stamp(path: string): string | undefined {
  const stats = persist(() => fs.statSync(path, { throwIfNoEntry: false }))
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
}

/** Empty if there is no file. */
export function read(path: string): string {
  try {
    return persist(() => fs.readFileSync(path, 'utf8'))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return ''
    throw error
  }
}

/** Replaces the file with what `change` makes of its content. No reader sees half of it, and no other change is lost. */
export function update(path: string, change: (content: string) => string): void {
  persist(() => {
    const target = followLinks(path)
    replaceUnderLock(target, () => change(read(target)))
  })
}

/** Clears away what a killed writer left beside the file, which the site would publish. */
export function tidy(path: string): void {
  try {
    const target = followLinks(path)
    if (isLocked(target)) replaceUnderLock(target, () => undefined)
  } catch {
    // A file that lacks nothing may be in a folder that cannot be written.
  }
}
