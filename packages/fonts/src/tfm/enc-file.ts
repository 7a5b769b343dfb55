// The `.enc` files of dvips and pdfTeX: `/Name [ /glyph … ] def`, with a glyph for each of the 256 slots.
import { Damage } from '../errors.ts'

const SLOTS = 256
const LONGEST_NAME = 127
const FORM = 'an encoding file reads /Name [ /glyph … ] def'
/** A line's end, a comment, a name, or any other word or bracket. DOS ends a file with ^Z. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: that is the ^Z
const TOKEN = /\r\n?|\n|%[^\r\n]*|\/?[^\s%/[\]{}()<>\x1a]+|[^\s\x1a]/g

interface Word {
  readonly text: string
  readonly line: number
}

/** All that counts is ASCII, so only UTF-16 needs telling apart. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  const utf16 =
    first === 0xff || (first !== 0 && second === 0) ? 'le' : first === 0xfe || first === 0 ? 'be' : undefined
  return new TextDecoder(utf16 ? `utf-16${utf16}` : 'utf-8').decode(bytes)
}

function* wordsOf(source: string): Generator<Word, undefined> {
  let line = 1
  for (const [text] of source.matchAll(TOKEN)) {
    if (text[0] === '\r' || text === '\n') line++
    else if (text[0] !== '%') yield { text, line }
  }
}

const isName = (text: string): boolean => text.length <= LONGEST_NAME + 1 && /^\/[!-~]+$/.test(text)

function unexpected({ text, line }: Word, expected: string): Damage {
  if (/[\p{C}\ufffd]/u.test(text)) return new Damage(`it is not text at line ${line}; ${FORM}`)
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text
  return new Damage(`line ${line} has "${shown}" in place of ${expected}; ${FORM}`)
}

/** The glyph's name in each slot, or nothing for `.notdef`. No PostScript is run. */
export function readEncFile(bytes: Uint8Array): string[] {
  const words = wordsOf(decode(bytes))
  const names: string[] = []
  const next = (): Word => {
    const { value } = words.next()
    if (!value) throw new Damage(`it ends after ${names.length} glyph names, with no ]; ${FORM}`)
    return value
  }
  const title = words.next().value
  if (!title) throw new Damage(`it holds no encoding; ${FORM}`)
  if (!isName(title.text)) throw unexpected(title, "the encoding's name")
  const opening = next()
  if (opening.text !== '[') throw unexpected(opening, '[')
  let word = next()
  for (; word.text !== ']'; word = next()) {
    if (!isName(word.text)) throw unexpected(word, `the glyph name for slot ${names.length}`)
    names.push(word.text === '/.notdef' ? '' : word.text.slice(1))
  }
  // One name too few or too many moves every glyph after it.
  if (names.length !== SLOTS)
    throw new Damage(
      `its encoding, which ends at line ${word.line}, has ${names.length} glyph names in place of ${SLOTS}`,
    )
  const second = Array.from(words).find(({ text }) => text === '[')
  if (second) throw new Damage(`it has a second encoding at line ${second.line}; give each a file of its own`)
  return names
}
