// Sites built on markdown-it show no messages of its plugins, so these are printed.
import { formatMessage } from '@noad/site/messages'
import type { VFile } from 'vfile'

export type Message = VFile['messages'][number]

/** A message, and the text in which its line is counted. */
export interface Told {
  readonly message: Message
  readonly text: string
}

type PlaceMap = (line: number, column: number) => { line: number; column: number }

const FRONT_MATTER = /^---[^\n]*\n(?:[^\n]*\n)*?---[^\n]*\n/

/** A page as its author sees it. There is none in a browser, or for a path that is only a name. */
function readPage(path: string | undefined): string | undefined {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs')
  try {
    if (path === undefined || !fs?.statSync(path).isFile()) return undefined
    return fs
      .readFileSync(path, 'utf8')
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n')
  } catch {
    return undefined
  }
}

/**
 * Makes a function from the lines of a text to those of the file that it came from. A site has taken the front matter
 * off, and may have run templates and includes, after which a line is known by what it says.
 */
function createLineMap(text: string, file: string | undefined): (line: number) => number {
  if (file === undefined) return (line) => line
  const [lines, written] = [text.split('\n'), file.split('\n')]
  if (file.endsWith(text)) return (line) => line + written.length - lines.length
  const shift = (FRONT_MATTER.exec(file)?.[0].split('\n').length ?? 1) - 1
  const places = new Map<string, number[]>()
  written.forEach((content, index) => {
    if (!places.get(content)?.push(index + 1)) places.set(content, [index + 1])
  })
  const seen = new Map<string, number>()
  const found = lines.map((content) => {
    const count = seen.get(content) ?? 0
    seen.set(content, count + 1)
    const same = places.get(content)
    return same?.[Math.min(count, same.length - 1)]
  })
  return (line) => found[line - 1] ?? line + shift
}

function createPlaceMap(text: string, file: string | undefined): PlaceMap {
  // Part of a line, as a title in the front matter is.
  const at = text.includes('\n') ? -1 : (file?.indexOf(text) ?? -1)
  const before = at < 0 ? undefined : file?.slice(0, at).split('\n')
  if (before) return (_, column) => ({ line: before.length, column: column + before[before.length - 1].length })
  const lineInFile = createLineMap(text, file)
  return (line, column) => ({ line: lineInFile(line), column })
}

function nameOf(path: string | undefined): string {
  if (path === undefined) return '<markdown>'
  const folder = globalThis.process?.cwd?.() ?? '.'
  const inside = [folder, folder.replaceAll('\\', '/'), '.'].find(
    (start) => path.startsWith(start) && /[\\/]/.test(path[start.length] ?? ''),
  )
  return inside === undefined ? path : path.slice(inside.length + 1)
}

/** Moves messages to their lines in the file, and gives each with the form in which it is printed, in order. */
export function placeInFile(all: readonly Told[], path: string | undefined): [Message, string][] {
  if (all.length === 0) return []
  const file = readPage(path)
  const name = nameOf(path)
  const maps = new Map<string, PlaceMap>()
  const placed = all.map(({ message, text }): [Message, string] => {
    const { line, column = 1, place } = message
    // One about the front matter has a line of the file already, and no offset in the text.
    if (line === undefined || !place || ('start' in place ? place.start : place).offset === undefined) {
      return [message, formatMessage(message, name, file ?? '')]
    }
    if (!maps.has(text)) maps.set(text, createPlaceMap(text, file))
    const point = maps.get(text)?.(line, column) ?? { line, column }
    if (point.line === line && point.column === column) return [message, formatMessage(message, name, text)]
    // The excerpt is from the text that the column is counted in.
    const [source, shift] = point.column === column ? [text, point.line - line] : [file ?? '', 0]
    Object.assign(message, { column: point.column, line: point.line - shift })
    const printed = formatMessage(message, name, source, shift)
    Object.assign(message, { ...point, place: point, name: `${point.line}:${point.column}` })
    return [message, printed]
  })
  return placed.sort(([a], [b]) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}

/** Makes a function that prints a page's messages, but not those of its last time: sites render a page for each use. */
export function createPrinter(): (page: string | undefined, texts: readonly string[]) => void {
  const last = new Map<string, ReadonlySet<string>>()
  return (page, texts) => {
    const known = page === undefined ? undefined : last.get(page)
    for (const text of texts) if (!known?.has(text)) console.warn(text)
    if (page === undefined) return
    if (texts.length > 0) last.set(page, new Set(texts))
    else last.delete(page)
  }
}
