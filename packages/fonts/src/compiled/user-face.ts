// A user's OpenType font, compiled glyph by glyph as it is used. fontkit is loaded only for what no earlier process read.
import { Cache } from '../cache.ts'
import type { FaceData, LayoutTag, Tables } from '../opentype/data.ts'
import { type FileData, readOpenType } from '../opentype/file.ts'
import { rulesIn } from '../opentype/rules.ts'
import { Table } from '../table.ts'
import { readAhead } from './ahead.ts'
import { type Journal, openJournal } from './journal.ts'

export interface UserFace {
  readonly data: FaceData
  /** For work on every glyph. Its outlines are not kept, because they would slow each later start. */
  whole(): FileData
}

const LONGEST_KEPT_RUN = 200
const VALUES_KEPT = 8192

export function openUserFace(bytes: Uint8Array): UserFace {
  const journal = openJournal(bytes)
  if (journal) return journaled(bytes, journal)
  const data = readOpenType(bytes)
  return { data, whole: () => data }
}

/** Where a table stands in the file, or the table itself if that is packed, or false for one that the font lacks. */
type KeptTable = readonly [start: number, length: number] | string | false

function keepTable(table: Table | undefined, file: Uint8Array): KeptTable {
  if (!table) return false
  const { buffer, byteOffset, length } = table.bytes
  const start = byteOffset - file.byteOffset
  // Small buffers may be parts of one.
  const isInFile = buffer === file.buffer && start >= 0 && start + length <= file.length
  return isInFile ? [start, length] : Buffer.from(table.bytes).toString('base64')
}

function tableFrom(kept: KeptTable, tag: LayoutTag, file: Uint8Array): Table | undefined {
  if (kept === false) return undefined
  const bytes = typeof kept === 'string' ? Buffer.from(kept, 'base64') : file.subarray(kept[0], kept[0] + kept[1])
  return new Table(`${tag} table`, bytes)
}

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new Cache<Key, Value>(VALUES_KEPT)
  return (key) => cache.get(key) ?? cache.set(key, make(key))
}

function journaled(bytes: Uint8Array, journal: Journal): UserFace {
  let opened: FileData | undefined
  let mayGoAhead = journal.get('info') !== undefined

  function read<Value>(ask: (file: FileData) => Value): Value {
    try {
      opened ??= readOpenType(bytes)
      return ask(opened)
    } catch (error) {
      // A fault is never kept, so that every run reports it; nor is what a reader says after one.
      journal.close()
      throw error
    }
  }

  function recall<Value>(key: string, ask: (file: FileData) => Value): Value {
    const kept = journal.get<Value>(key)
    if (kept !== undefined) return kept
    const value = read(ask)
    journal.set(key, value)
    return value
  }

  /** The first process reads only what it draws. A later one that needs more shows that the formulas vary. */
  function goAhead(): void {
    mayGoAhead = false
    if (journal.get('ahead')) return
    journal.set('ahead', true)
    try {
      if (journal.isOpen()) journal.batch(() => readAhead(data))
    } catch {
      // The formula that needs a damaged glyph will meet the fault, with a reader that has not met it yet.
      opened = undefined
    }
  }

  const tables = remembered((tag: LayoutTag) => {
    const kept = recall(tag, (file) => keepTable(file.table(tag), bytes))
    return [tableFrom(kept, tag, bytes)]
  })
  const table: Tables = (tag) => tables(tag)[0]

  const data: FaceData = {
    info: recall('info', ({ info }) => info),
    glyphId: remembered((code) => recall(`c${code}`, (file) => file.glyphId(code))),
    glyph: remembered((id) => recall(`g${id}`, (file) => file.glyph(id))),
    outline(id) {
      if (mayGoAhead && opened) goAhead()
      return recall(`o${id}`, (file) => file.outline(id))
    },
    rules: rulesIn(table),
    shapeRun(...request) {
      const key = JSON.stringify(request)
      const shape = (file: FileData) => (file.shapeRun as NonNullable<FaceData['shapeRun']>)(...request)
      return key.length > LONGEST_KEPT_RUN ? read(shape) : recall(key, shape)
    },
  }

  function whole(): FileData {
    const codePoints = (): number[] => recall('codes', (file) => file.codePoints())
    const glyphCount = recall('count', (file) => file.glyphCount)
    let ids: Map<number, number> | undefined
    let larger: number[] | undefined
    return {
      ...data,
      table,
      glyphCount,
      codePoints,
      notice: () => recall('notice', (file) => file.notice()),
      glyphId(code) {
        ids ??= new Map(recall('ids', (file) => codePoints().map((each) => [each, file.glyphId(each)] as const)))
        return ids.get(code) ?? data.glyphId(code)
      },
      larger(id) {
        larger ??= recall('larger', (file) => Array.from({ length: glyphCount }, (_, each) => file.larger(each)))
        return larger[id] ?? 0
      },
      glyph: (id) => read((file) => file.glyph(id)),
      outline: (id) => read((file) => file.outline(id)),
    }
  }

  return { data, whole }
}
