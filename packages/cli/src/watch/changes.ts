// Folders are watched, not files: editors save by renaming another file over the old one.
import { type FSWatcher, statSync, watch } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { isFolder } from '../paths.ts'

/** Lets the steps of one save come to an end. */
const SETTLE_MS = 60
/** Some file systems send no events, as network drives and containers' mounts do. */
const LOOK_EVERY_MS = 2000

/** Differs whenever a file has been written, replaced or removed. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true })
    return `${ino}:${size}:${mtimeNs}:${ctimeNs}`
  } catch {
    return ''
  }
}

export interface Changes {
  /** Watches these folders from now on, or for one that is missing the nearest above it. */
  follow(folders: readonly string[]): void
  /** Waits until something may have changed since the last call, or the signal comes. */
  next(): Promise<void>
  close(): void
}

export function watchChanges(signal: AbortSignal): Changes {
  let watchers: FSWatcher[] = []
  let known = new Set<string>()
  let stirred = new AbortController()
  const stir = (): void => stirred.abort()
  const close = (): void => {
    for (const watcher of watchers) watcher.close()
  }
  const nearest = (path: string): string => (isFolder(path) || dirname(path) === path ? path : nearest(dirname(path)))
  signal.addEventListener('abort', stir)

  return {
    follow(folders) {
      const wanted = new Set([...new Set(folders)].map((folder) => nearest(resolve(folder))))
      // All are watched anew, as a folder may have been replaced by another of its name.
      const next = [...wanted].flatMap((folder) => {
        // What came into it before now has sent no event.
        if (!known.has(folder)) stir()
        try {
          return watch(folder, stir).on('error', stir)
        } catch {
          return []
        }
      })
      close()
      watchers = next
      known = wanted
    },
    async next() {
      if (!signal.aborted) await pause(LOOK_EVERY_MS, undefined, { signal: stirred.signal }).catch(() => {})
      await pause(SETTLE_MS)
      stirred = new AbortController()
    },
    close,
  }
}
