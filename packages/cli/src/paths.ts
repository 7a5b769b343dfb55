import { realpathSync, statSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Where a path leads, if it leads anywhere. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync(path)
  } catch {
    return undefined
  }
}

/** By their names alone. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return !isAbsolute(way) && way.split(sep)[0] !== '..'
}

/** Holds for the path as it is written and for where its links lead, so that a page cannot publish other files. */
export function isFileInside(root: string, file: string): boolean {
  try {
    return isWithin(root, file) && isWithin(realpathSync(root), realpathSync(file)) && statSync(file).isFile()
  } catch {
    return false
  }
}
