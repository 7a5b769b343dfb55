// Text: shaped in its own font where that can be, in a fallback font, or else left to the browser.
import {
  type Font,
  type FontChar,
  lazyPattern,
  type Paint,
  POINT,
  roundAway,
  type Scaled,
  type TextAccent,
  type TextStyle,
} from '@noad/core'
import { textOf } from './character.ts'
import { type Context, countNodes } from './context.ts'
import { glyphNode, kernNode, type Node, shifted } from './nodes.ts'
import { hpack } from './pack.ts'
import { pageText } from './page-text.ts'
import { clustersOf, reserveRoom } from './unshaped-text.ts'

interface Stretch {
  text: string
  /** Undefined where no font has the text. */
  readonly font: Font | undefined
}

const NEUTRAL = lazyPattern('^[\\s\\p{P}]')
const RIGHT_TO_LEFT = lazyPattern('[\\p{sc=Arabic}\\p{sc=Hebrew}\\p{sc=Syriac}\\p{sc=Thaana}\\p{sc=Nko}]')

export function addText(
  context: Context,
  out: Node[],
  text: string,
  own: Font | undefined,
  size: Scaled,
  style: TextStyle | undefined,
  paint: Paint | undefined,
): void {
  countNodes(context, text.length)
  if (own?.page && style) {
    out.push(pageText(text, own.page, style, paint))
    return
  }
  if (own && coversAll(own, text)) {
    addShaped(out, text, own, paint)
    return
  }
  for (const stretch of splitByFont(context, text, own, size)) {
    if (stretch.font) addShaped(out, stretch.text, stretch.font, paint)
    else out.push(reserveRoom(stretch.text, size, style, paint))
  }
}

function coversAll(font: Font, text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number
    if (!font.covers(code)) return false
    if (code > 0xffff) i++
  }
  return true
}

function splitByFont(context: Context, text: string, own: Font | undefined, size: Scaled): Stretch[] {
  const stretches: Stretch[] = []
  // Spaces and punctuation between right-to-left words stay with them, or the words would come in the wrong order.
  let rightToLeft = false
  let neutrals = ''
  const add = (part: string, font: Font | undefined): void => {
    const last = stretches.at(-1)
    if (last && last.font === font) last.text += part
    else if (part) stretches.push({ text: part, font })
  }
  for (const cluster of clustersOf(text)) {
    const covered = own !== undefined && coversAll(own, cluster)
    if (covered && rightToLeft && NEUTRAL().test(cluster)) {
      neutrals += cluster
      continue
    }
    let font = covered ? own : context.environment.fallback(cluster.codePointAt(0) as number, size, 0)
    if (!covered && font && !coversAll(font, cluster)) font = undefined
    rightToLeft = RIGHT_TO_LEFT().test(cluster)
    add(neutrals, rightToLeft && (!font || coversAll(font, neutrals)) ? font : own)
    add(cluster, font)
    neutrals = ''
  }
  add(neutrals, own)
  return stretches
}

function addShaped(out: Node[], text: string, font: Font, paint: Paint | undefined): void {
  for (const { glyph, kern, xOffset, yOffset } of font.shape(text)) {
    if (xOffset === 0 && yOffset === 0) out.push(glyphNode(glyph, paint))
    else out.push(shifted(hpack([kernNode(xOffset), glyphNode(glyph, paint), kernNode(-xOffset)]), 0 - yOffset))
    if (kern !== 0) out.push(kernNode(kern))
  }
}

export function addFontChar(context: Context, out: Node[], char: FontChar): void {
  const glyph = char.font.glyph(char.code)
  if (glyph) out.push(glyphNode(glyph, char.paint))
  else addText(context, out, textOf(char), undefined, char.font.size, undefined, char.paint)
}

/** `\accent`. The accent was drawn for a letter of x-height; it moves up or down along the slant. */
export function addTextAccent(context: Context, out: Node[], { accent, base }: TextAccent): void {
  const letter: Node[] = []
  addText(context, letter, base.text, base.font, base.font.size, base.style, base.paint)
  const { width, height } = hpack(letter)
  const marks: Node[] = []
  addFontChar(context, marks, accent)
  const mark = hpack(marks)
  const xHeight = accent.font.dimension(5)
  const slant = (height * base.font.dimension(1) - xHeight * accent.font.dimension(1)) / POINT
  const before = roundAway((width - mark.width) / 2 + slant)
  out.push(kernNode(before), shifted(mark, xHeight - height), kernNode(-mark.width - before))
  for (const node of letter) out.push(node)
}
