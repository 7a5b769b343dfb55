import type {
  AssemblyPart,
  Face,
  Font,
  Glyph,
  Ligature,
  MathSize,
  ParameterSetting,
  Scaled,
  ShapedGlyph,
  SlotEncoding,
} from '@noad/core'
import { atSizes } from '../cache.ts'
import { guard } from '../errors.ts'
import { createFace } from '../face.ts'
import { type GlyphLinks, SizedGlyph } from '../glyph.ts'
import type { PackedOutline } from '../outline.ts'
import type { Encoding } from './encoding.ts'
import { type Metrics, scaleFixWord, type TfmCharacter } from './metrics.ts'
import { tfmParameters } from './parameters.ts'
import { ligatureOf, setWord } from './word.ts'

export interface TfmSource {
  readonly name: string
  /** What errors call the metrics, and the outlines. */
  readonly label: string
  readonly outlineLabel: string
  readonly metrics: Metrics
  readonly encoding: Encoding | undefined
  readonly skewChar: number
  outline(slot: number): PackedOutline
}

/** A TFM font at any size; without one, at its design size. */
export function tfmFonts(source: TfmSource): (size?: Scaled) => Font {
  const face = createFace(source.name, 'tfm', source.outlineLabel, source.outline)
  const at = atSizes((size) => new TfmFont(source, face, size))
  return (size = source.metrics.designSize) => at(size)
}

const ownSlot = (code: number): number => (code < 256 && code !== 32 ? code : -1)

class TfmFont implements Font {
  readonly face: Face
  readonly size: Scaled
  readonly hasMathTable = false
  readonly accentBaseHeight = 0
  readonly skewChar: number
  readonly encoding: SlotEncoding | undefined
  private readonly label: string
  private readonly metrics: Metrics
  private readonly slotOf: (code: number) => number
  private readonly glyphs: (Glyph | undefined)[] = new Array(256)

  constructor({ label, metrics, encoding, skewChar }: TfmSource, face: Face, size: Scaled) {
    this.face = face
    this.size = size
    this.skewChar = skewChar
    this.label = label
    this.metrics = metrics
    this.encoding = encoding?.origin === 'knuth' ? undefined : encoding
    this.slotOf = encoding?.slotOf ?? ownSlot
  }

  dimension(index: number): Scaled {
    const word = this.metrics.dimensions[index - 1] ?? 0
    // The slant is a pure number.
    return index === 1 ? word >> 4 : this.scale(word)
  }

  glyph(code: number): Glyph | undefined {
    return this.glyphs[code] ?? this.load(code)
  }

  kern(left: number, right: number): Scaled {
    const step = left < 256 ? this.metrics.step(left, right) : undefined
    return step && 'kern' in step ? this.scale(step.kern) : 0
  }

  ligature(left: number, right: number): Ligature | undefined {
    const step = left < 256 ? this.metrics.step(left, right) : undefined
    return step && 'slot' in step ? ligatureOf(step.operation, step.slot) : undefined
  }

  covers(code: number): boolean {
    return this.glyph(this.slotOf(code)) !== undefined
  }

  shape(text: string): readonly ShapedGlyph[] {
    const slots = Array.from(text, (character) => this.slotOf(character.codePointAt(0) ?? 0))
    return guard(this.label, () => setWord(this.metrics, slots)).flatMap(({ slot, before, after }) => {
      const glyph = this.glyph(slot)
      const xOffset = this.scale(before)
      return glyph ? { glyph, kern: xOffset + this.scale(after), xOffset, yOffset: 0 } : []
    })
  }

  parameters(family: number, size: MathSize, partner?: Font): readonly ParameterSetting[] {
    return tfmParameters(this, this.metrics.dimensions.length, family, size, partner)
  }

  private scale(word: number): Scaled {
    return scaleFixWord(word, this.size)
  }

  private load(slot: number): Glyph | undefined {
    const character = this.metrics.character(slot)
    if (!character) return undefined
    const grows = character.successor !== undefined || character.recipe !== undefined
    const glyph = new SizedGlyph(this, slot, grows ? () => this.links(character) : undefined)
    glyph.width = this.scale(character.width)
    glyph.height = this.scale(character.height)
    glyph.depth = this.scale(character.depth)
    glyph.italic = this.scale(character.italic)
    this.glyphs[slot] = glyph
    return glyph
  }

  private links({ successor, recipe }: TfmCharacter): GlyphLinks {
    return {
      next: successor === undefined ? undefined : this.glyph(successor),
      verticalParts: recipe && this.parts(recipe),
      horizontalParts: undefined,
    }
  }

  private parts([top, middle, bottom, repeated]: Uint8Array): AssemblyPart[] {
    const part = (slot: number, extender: boolean): AssemblyPart[] => {
      const glyph = slot === 0 && !extender ? undefined : this.glyph(slot)
      return glyph ? [{ glyph, extender, startConnector: 0, endConnector: 0, advance: 0 }] : []
    }
    const extender = part(repeated, true)
    // LuaTeX gives a recipe of the repeated piece alone one fixed copy of it.
    if (top === 0 && middle === 0 && bottom === 0) return [...part(repeated, false), ...extender]
    return [
      ...part(bottom, false),
      ...extender,
      ...(middle ? [...part(middle, false), ...extender] : []),
      ...part(top, false),
    ]
  }
}
