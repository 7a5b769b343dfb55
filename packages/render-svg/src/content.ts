import type { Drawing, Glyph, Paint, PlacedGlyph, PlacedRule, Spelling } from '@noad/core'
import type { Element, Properties } from 'hast'
import { assemblyEnd, joinPieces } from './assembly.ts'
import { EMBOLDEN, toUnits, UNITS } from './bounds.ts'
import { element } from './element.ts'
import { linkedRuns, toLink } from './links.ts'
import { nameShape, type Shape, shapeOf, sharedShape, textShape } from './shapes.ts'
import { joinsPath, pathOf, toStroke } from './stroke.ts'
import { TextBuilder, textEnd, toReadersText } from './text.ts'
import { matrixOf, transformed } from './transform.ts'
import { setFill, withFallback } from './variables.ts'

export interface ContentOptions {
  /** Gives the address of a shape that is defined elsewhere. Without it, outlines are written in place. */
  readonly share?: ((shape: Shape) => string) | undefined
  /** Name shapes by font and glyph number, which compresses better where the outlines are not in the page. */
  readonly compactIds?: boolean | undefined
  /** Gives the accessible name of a link. */
  readonly linkText?: ((href: string) => string | undefined) | undefined
  /** Gives the glyphs that are text in web fonts. */
  readonly spell?: ((glyph: Glyph) => Spelling | undefined) | undefined
  /** Draw each such glyph by reference too, so that the picture holds no text. */
  readonly shareText?: boolean | undefined
  /** Present for a picture in a page. */
  readonly page?: PageContent | undefined
}

export interface PageContent {
  /** Styles a rule so that it does not fade. Its thickness is in user units. */
  thinRule(properties: Properties, thickness: number): void
  /** Keeps the colour of a background, or of what stands on one, where the reader forces others. */
  keepColor(properties: Properties): void
}

/** The children of an `<svg>` that show a drawing. They take their fill from it. */
export function toSvgContent(drawing: Drawing, options: ContentOptions = {}): Element[] {
  const content: Element[] = []
  let links: Map<string, Element> | undefined
  let runs: Map<string, PlacedGlyph[][]> | undefined
  let group: Element[] = content
  let groupPaint: Paint | undefined
  const backed = options.page && drawing.backgrounds.length > 0 ? backedPaints(drawing) : undefined

  // Neighbours of one paint share a group, and all that links to one address shares a link.
  const target = (paint: Paint | undefined): Element[] => {
    if (paint === groupPaint) return group
    groupPaint = paint
    group = content
    if (paint?.href !== undefined) {
      links ??= new Map()
      let link = links.get(paint.href)
      if (link === undefined) {
        runs ??= linkedRuns(drawing)
        link = toLink(paint.href, options.linkText?.(paint.href), runs.get(paint.href) ?? [])
        links.set(paint.href, link)
        content.push(link)
      }
      group = link.children as Element[]
    }
    if (paint !== undefined && (paint.color !== undefined || paint.embolden)) {
      const children: Element[] = []
      const properties = paintProperties(paint)
      if (!options.page) withFallback(properties)
      if (paint.color !== undefined && backed?.has(paint)) options.page?.keepColor(properties)
      group.push(element('g', properties, children))
      group = children
    }
    return group
  }

  for (const background of drawing.backgrounds) {
    const properties = rectangle(background)
    if (background.paint?.color !== undefined) setFill(properties, background.paint.color)
    if (!options.page) withFallback(properties)
    options.page?.keepColor(properties)
    content.push(transformed(element('rect', properties), background))
  }
  const { glyphs } = drawing
  const spell = options.shareText ? undefined : options.spell
  let text: TextBuilder | undefined
  let textPaint: Paint | undefined
  for (let index = 0; index < glyphs.length; ) {
    const placed = glyphs[index]
    // The pieces of a long brace would show seams as text, and joined they overflow a font's coordinates.
    const spelling = placed.piece || placed.mirrored || placed.transform ? undefined : spell?.(placed.glyph)
    if (spelling !== undefined && shapeOf(placed.glyph).path !== '') {
      if (text === undefined || placed.paint !== textPaint) {
        text?.finish()
        text = new TextBuilder()
        textPaint = placed.paint
        target(textPaint).push(text.node)
      }
      text.add(spelling, placed.x * UNITS, toUnits(placed.y))
      index++
      continue
    }
    const end = placed.piece ? assemblyEnd(glyphs, index) : index + 1
    const joined = end > index + 1 ? joinPieces(glyphs.slice(index, end)) : undefined
    const node = toGlyph(placed, joined, options)
    if (node !== undefined) target(placed.paint).push(node)
    index = end
  }
  text?.finish()
  for (const rule of drawing.rules) target(rule.paint).push(toRule(rule, options))
  drawing.strokes.forEach((stroke, index, strokes) => {
    const siblings = target(stroke.paint)
    if (index > 0 && joinsPath(strokes[index - 1], stroke)) siblings[siblings.length - 1].properties.d += pathOf(stroke)
    else siblings.push(toStroke(stroke))
  })
  for (const placed of drawing.texts) {
    const node = transformed(toReadersText(placed), placed)
    if (options.page) node.children.push(textEnd())
    target(placed.paint).push(node)
  }
  return content
}

/** Beyond this many backgrounds, everything is taken to stand on one: comparing would take too long. */
const MANY_BACKGROUNDS = 50

function backedPaints({ backgrounds, glyphs, rules, texts }: Drawing): Set<Paint | undefined> {
  const isBacked = ({ x, y }: { x: number; y: number }): boolean =>
    backgrounds.length > MANY_BACKGROUNDS ||
    backgrounds.some((back) => x >= back.x && x < back.x + back.width && y >= back.y && y <= back.y + back.height)
  return new Set([...glyphs, ...rules, ...texts].filter(isBacked).map(({ paint }) => paint))
}

function paintProperties({ color, embolden }: Paint): Properties {
  const properties: Properties = color === undefined ? {} : { color, fill: 'currentColor' }
  if (embolden) {
    properties.stroke = 'currentColor'
    properties.strokeWidth = `${2 * EMBOLDEN}`
    properties.strokeLineJoin = 'round'
  }
  return properties
}

export function toGlyph(
  placed: PlacedGlyph,
  joined: string | undefined,
  { share, compactIds, spell }: ContentOptions,
): Element | undefined {
  const shape = shapeOf(placed.glyph)
  const { scale } = shape
  const d = joined ?? shape.path
  if (d === '') return undefined
  const x = toUnits(placed.x + (placed.mirrored ? placed.glyph.width : 0))
  const y = toUnits(placed.y)

  const { transform } = placed
  if (share === undefined) {
    if (transform) return element('path', { transform: matrixOf(transform, x, y, scale), d })
    if (placed.mirrored) return element('path', { transform: `matrix(${-scale} 0 0 ${scale} ${x} ${y})`, d })
    const start = scale === 1 ? 'translate(' : shape.matrix
    return element('path', { transform: y === 0 && scale === 1 ? `${start}${x})` : `${start}${x} ${y})`, d })
  }
  const spelling = placed.piece ? undefined : spell?.(placed.glyph)
  const whole = spelling ? textShape(spelling, scale) : undefined
  const href = share(whole ?? (joined === undefined ? sharedShape(placed.glyph, compactIds) : nameShape(joined, scale)))
  if (transform) return element('use', { href, transform: matrixOf(transform, x, y) })
  if (placed.mirrored) return element('use', { href, transform: `matrix(-1 0 0 1 ${x} ${y})` })
  if (y === 0) return element('use', x === 0 ? { href } : { x: `${x}`, href })
  return element('use', { x: `${x}`, y: `${y}`, href })
}

function rectangle({ x, y, width, height }: PlacedRule): Properties {
  return {
    x: `${toUnits(x)}`,
    width: `${Math.max(1, toUnits(width))}`,
    y: `${toUnits(y)}`,
    height: `${Math.max(1, toUnits(height))}`,
  }
}

// A rule thicker than this is a pixel wide at any size that can be read.
const THIN = 125

export function toRule(rule: PlacedRule, { share, page }: ContentOptions): Element {
  const properties = rectangle(rule)
  const thickness = toUnits(Math.min(rule.width, rule.height))
  // The styles of a thin rule take the place of a transform.
  if (thickness >= THIN || rule.transform) return transformed(element('rect', properties), rule)
  // A program that shows a file may not know calc().
  if (share === undefined) properties.strokeWidth = '0'
  if (page) page.thinRule(properties, thickness)
  else {
    // A stroke in screen pixels makes up what the rule lacks of one pixel.
    properties.style = `stroke:currentColor;stroke-width:calc(1px - ${thickness / 1000}em);vector-effect:non-scaling-stroke`
  }
  return element('rect', properties)
}
