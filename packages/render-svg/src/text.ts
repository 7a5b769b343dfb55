import type { PlacedText, Spelling } from '@noad/core'
import type { Element, ElementContent, Properties } from 'hast'
import { toUnits } from './bounds.ts'
import { element, xmlSafe } from './element.ts'

/** The class of the default font's main sheet, which a `<text>` has without saying so. */
const IMPLIED = 'n0'
/** A gap of this many user units parts two words. A thin space has 167. */
const WORD_GAP = 160

interface Run {
  readonly className: string
  readonly size: number | undefined
  /** Set where the run starts a chunk of its own. */
  readonly x: number | undefined
  text: string
}

const isImplied = ({ className, size }: Run): boolean => className === IMPLIED && size === undefined

const isLetter = (character: string): boolean => (character >= 'a' && character <= 'z') || /[\dA-Z]/.test(character)

/** A glyph may stand this far from its place, in user units, so that equal spaces are written alike. */
const TOLERANCE = 1.5

/**
 * Collects glyphs into one `<text>`, in which a browser's search finds words across changes of font. Each is placed by
 * its step from where the one before left the pen: mostly none or one of TeX's few spaces, which compresses well.
 */
export class TextBuilder {
  readonly node: Element = element('text', {})
  private readonly runs: Run[] = []
  private readonly dx: number[] = []
  private readonly dy: number[] = []
  private previous: Spelling | undefined
  /** Where the browser's pen is, and where the last glyph ends in the layout. */
  private pen = 0
  private end = 0
  private y = 0
  /** Where the current chunk starts. */
  private start = Number.NEGATIVE_INFINITY

  /** `x` is not rounded. */
  add(spelling: Spelling, x: number, y: number): void {
    const { previous } = this
    if (previous && y === this.y) this.addSpace(previous, spelling, x - this.end)
    let step = Math.round(x - this.end)
    if (Math.abs(step) === 1) step = 0
    if (Math.abs(this.pen + step - x) > TOLERANCE) step = Math.round(x - this.pen)
    // A browser moves a chunk so that nothing in it stands left of its first glyph, such as a wider denominator.
    const restarts = this.pen + step < this.start
    if (restarts) [this.pen, step] = [Math.round(x), 0]
    if (restarts || !previous) this.start = this.pen + step
    this.append(spelling, step, y - this.y, restarts ? this.pen : undefined)
    let { advance } = spelling
    for (const letter of spelling.rest ?? []) {
      this.append(letter, 0, 0)
      advance += letter.advance
    }
    this.previous = spelling.rest?.at(-1) ?? spelling
    this.pen += step + advance
    this.end = x + advance
    this.y = y
  }

  /** A space is written between words, for a search to find, and wherever it is just the step. */
  private addSpace(before: Spelling, after: Spelling, gap: number): void {
    const sameRun = before.className === after.className && before.size === after.size
    // Words of math letters have no spaces.
    const inText = !sameRun || before.className !== IMPLIED
    const partsWords = gap >= WORD_GAP && inText && isLetter(before.character) && isLetter(after.character)
    if (!partsWords && !(sameRun && Math.abs(gap - before.space) < 1)) return
    // A minifier may drop a plain space beside a tag, and every later step would then go to the wrong glyph.
    this.append({ ...before, character: sameRun ? ' ' : '\u00a0' }, 0, 0)
    this.pen += before.space
    this.end += before.space
  }

  private append({ character, className, size }: Spelling, dx: number, dy: number, x?: number): void {
    const run = this.runs.at(-1)
    if (x === undefined && run?.className === className && run.size === size) run.text += character
    else this.runs.push({ className, size, x, text: character })
    this.dx.push(dx)
    this.dy.push(dy)
  }

  finish(): void {
    const { runs, dx, dy, node } = this
    const outer = runs.find(isImplied) ?? commonest(runs)
    const properties = isImplied(outer) ? node.properties : toFont(outer, node)
    while (dx.at(-1) === 0) dx.pop()
    while (dy.at(-1) === 0) dy.pop()
    if (dy.length > 0) properties.dy = dy.join(' ')
    if (dx.length > 0) properties.dx = dx.join(' ')
    node.children = runs.map((run): ElementContent => {
      const text = { type: 'text', value: run.text } as const
      const inherits = run.className === outer.className && run.size === outer.size
      if (inherits && run.x === undefined) return text
      const span = element('tspan', {}, [text])
      if (!inherits || !isImplied(run)) toFont(run, span)
      if (run.x !== undefined) span.properties.x = `${run.x}`
      return span
    })
    node.children.push(textEnd())
  }
}

function toFont({ className, size }: Run, { properties }: Element): Properties {
  properties.className = [className]
  if (size !== undefined) properties.fontSize = `${size}`
  return properties
}

/** The first or second run, whichever font has more runs: letters and their scripts take turns. */
function commonest(runs: readonly Run[]): Run {
  const count = ({ className, size }: Run): number =>
    runs.reduce((sum, run) => sum + +(run.className === className && run.size === size), 0)
  return runs.length > 2 && count(runs[1]) > count(runs[0]) ? runs[1] : runs[0]
}

/** One glyph, to be drawn by reference. Not every engine applies classes to what `<use>` shows. */
export const toLetter = (id: string, { character, family }: Pick<Spelling, 'character' | 'family'>): Element =>
  element('text', { id, fontFamily: `${family},serif`, fontSize: '1000' }, [
    { type: 'text', value: character },
    textEnd(),
  ])

/** Chromium copies a line break after a `<text>`, even one that cannot be selected, unless its last child has no box. */
export const textEnd = (): Element => element('desc', {})

const FAMILIES = { roman: 'serif', sans: 'sans-serif', mono: 'monospace' }

/** Text that no font has, in the reader's fonts. */
export function toReadersText({ text, x, y, width, size, style }: PlacedText): Element {
  const properties: Properties = {
    x: `${toUnits(x)}`,
    y: `${toUnits(y)}`,
    fontSize: `${toUnits(size)}`,
    fontFamily: style?.inherits && style.family === 'roman' ? 'inherit' : FAMILIES[style?.family ?? 'roman'],
    fontWeight: style?.bold ? 'bold' : 'normal',
    fontStyle: style?.shape === 'italic' || style?.shape === 'slanted' ? 'italic' : 'normal',
    direction: 'ltr',
  }
  if (style?.inherits && style.shape === 'smallcaps') properties.fontVariant = 'small-caps'
  if (width > 0) {
    // Whatever font the reader has, the text fills the room reserved for it and no more.
    properties.textLength = `${toUnits(width)}`
    properties.lengthAdjust = 'spacingAndGlyphs'
  }
  return element('text', properties, [{ type: 'text', value: xmlSafe(text) }])
}
