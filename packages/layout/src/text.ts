// Text: shaped in its own font where that can be, in a fallback font, or else left to the browser.
import {
  coversAll,
  type Font,
  type FontChar,
  type Paint,
  POINT,
  roundAway,
  type Scaled,
  type Stretch,
  splitByFont,
  type Text,
  type TextAccent,
  type TextStyle,
} from '@noad/core'
import { textOf } from './character.ts'
import { type Context, countNodes } from './context.ts'
import { glyphNode, kernNode, type Node, shifted } from './nodes.ts'
import { hpack } from './pack.ts'
import { pageText } from './page-text.ts'
import { reserveRoom } from './unshaped-text.ts'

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
  for (const stretch of splitByFont(text, own, (code) => context.environment.fallback(code, size, 0))) {
    if (stretch.font) addShaped(out, stretch.text, stretch.font, paint)
    else out.push(reserveRoom(stretch.text, size, style, paint))
  }
}

/** The parts of a text whose fonts are chosen already. */
export function addStretches(context: Context, out: Node[], stretches: readonly Stretch[], whole: Text): void {
  const { font: own, style, paint } = whole
  // Ordering it took time too, even for the controls that are gone by now.
  countNodes(context, whole.text.length)
  for (const { text, font } of stretches) {
    if (font || own.page) addText(context, out, text, font ?? own, own.size, style, paint)
    else out.push(reserveRoom(text, own.size, style, paint))
  }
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
