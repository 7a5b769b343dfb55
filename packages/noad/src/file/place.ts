import type { Point, Position } from 'unist'

/**
 * The point in a file of an offset in a formula. Markdown has taken away delimiters, indentation, quote marks and some
 * escapes, so the formula's characters are matched with those of its node, from the end: the start may be a fence's name.
 */
export function pointOf(source: string, { start, end }: Position, tex: string, offset: number): Point {
  if (start.offset === undefined || end.offset === undefined) return start
  const node = source.slice(start.offset, end.offset)
  let index = node.lastIndexOf(tex)
  if (index >= 0) index += offset
  else {
    index = node.length
    // An offset at the very end, as for a missing brace, is just after the last character.
    const last = Math.min(offset, tex.trimEnd().length - 1)
    for (let at = tex.length - 1; at >= last && at >= 0; at--) {
      if (/\s/.test(tex[at])) continue
      index = index === 0 ? -1 : node.lastIndexOf(tex[at], index - 1)
      if (index < 0) return start
    }
    if (offset > last) index++
  }
  const lines = node.slice(0, index).split(/\r\n?|\n/)
  const column = lines[lines.length - 1].length + (lines.length === 1 ? start.column : 1)
  return { line: start.line + lines.length - 1, column, offset: start.offset + index }
}

const REACH = 36

/** The line of `tex` around an offset, with a caret under it. */
export function excerpt(tex: string, offset: number): string {
  const before = tex.slice(Math.max(0, offset - REACH), offset).split(/[\r\n]/)
  const after = tex.slice(offset, offset + REACH).split(/[\r\n]/)
  const left = (before.length === 1 && offset > REACH ? '…' : '') + before[before.length - 1].trimStart()
  const right = after[0] + (after.length === 1 && offset + REACH < tex.length ? '…' : '')
  // A terminal would obey control characters, and gives marks no column and East Asian characters two.
  const line = (left + right).replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, ' ')
  const indent = left.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/./gsu, ' ')
  return `  ${line}\n  ${indent}^`
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\u{1f300}-\u{1faff}]/gu
