// What has been read from a font, kept on disk for later processes. The file is named after the font's bytes and all the
// code that reads them. Each line is a checksum, a key and a value, and stands alone: so any number of processes may
// append, and a line that is cut short or damaged is only one that is missing.
import { fontkitPath } from '#platform'
import { fileSystem } from '../platform/files.ts'
import { cacheFolder, EXTENSION, prune } from './cache-folder.ts'
import { compilerVersion } from './version.ts'

export interface Journal {
  get<Value>(key: string): Value | undefined
  /** A key has no tab and no line break. */
  set(key: string, value: unknown): void
  /** Writes all that `fill` sets at once. */
  batch(fill: () => void): void
  /** Whether the file still takes what is set. */
  isOpen(): boolean
  close(): void
}

/** A file that has reached this size is begun again by the next process. */
const MOST_BYTES = 8 * 2 ** 20
const SUM_LENGTH = 12

/** JSON writes null for the numbers that it cannot hold. */
const HAS_NULL = /(?:^|[[,:])null\b/

let readers: string | undefined

/** Tells the code that reads fonts from any other version of it. */
function readersVersion(): string | undefined {
  const path = readers === undefined && fontkitPath()
  if (path) {
    const folder = path.replace(/(?<=[\\/])dist[\\/](?!.*[\\/]dist[\\/]).*/, '')
    const { version } = JSON.parse(process.getBuiltinModule('node:fs').readFileSync(`${folder}package.json`, 'utf8'))
    readers = `${compilerVersion()} ${version} ${process.versions.unicode}`
  }
  return readers
}

/** Undefined where there is no cache. */
export function openJournal(font: Uint8Array): Journal | undefined {
  try {
    const version = fileSystem() && readersVersion()
    const folder = version && cacheFolder()
    if (!version || !folder) return undefined
    const hash = process.getBuiltinModule('node:crypto').createHash('sha256')
    return journalAt(folder, hash.update(version).update(font).digest('hex').slice(0, 32))
  } catch {
    return undefined
  }
}

function readLines(path: string): Map<string, string> {
  const { readFileSync, rmSync, statSync } = process.getBuiltinModule('node:fs')
  const lines = new Map<string, string>()
  const status = statSync(path, { throwIfNoEntry: false })
  if (status && (status.size >= MOST_BYTES || !status.isFile())) rmSync(path)
  else if (status) {
    for (const line of readFileSync(path, 'utf8').split('\n'))
      lines.set(line.slice(SUM_LENGTH, line.indexOf('\t')), line)
  }
  return lines
}

function journalAt(folder: string, name: string): Journal {
  const { closeSync, fstatSync, openSync, writeSync } = process.getBuiltinModule('node:fs')
  const { hash } = process.getBuiltinModule('node:crypto')
  const path = `${folder}/${name}${EXTENSION}`
  const lines = readLines(path)
  const sumOf = (entry: string): string => hash('sha256', name + entry, 'base64').slice(0, SUM_LENGTH)
  let isOpen = true
  let pruned = false
  let waiting: string[] | undefined

  function append(text: string): void {
    try {
      const file = openSync(path, 'a', 0o600)
      try {
        writeSync(file, text)
        if (fstatSync(file).size >= MOST_BYTES) isOpen = false
      } finally {
        closeSync(file)
      }
      if (!pruned) prune(folder)
      pruned = true
    } catch {
      isOpen = false
    }
  }

  return {
    get(key) {
      const line = lines.get(key)
      if (line === undefined || !line.startsWith(sumOf(line.slice(SUM_LENGTH)))) return undefined
      return JSON.parse(line.slice(SUM_LENGTH + key.length + 1))
    },
    set(key, value) {
      const json = isOpen && JSON.stringify(value)
      if (!json || json.length > MOST_BYTES / 2 || HAS_NULL.test(json)) return
      const entry = `${key}\t${json}`
      const line = sumOf(entry) + entry
      lines.set(key, line)
      // The break comes first, to end whatever a killed process has left.
      if (waiting) waiting.push(`\n${line}`)
      else append(`\n${line}`)
    },
    batch(fill) {
      waiting = []
      try {
        fill()
      } finally {
        append(waiting.join(''))
        waiting = undefined
      }
    },
    isOpen: () => isOpen,
    close() {
      isOpen = false
    },
  }
}
