import type {
  AssemblyPart,
  Face,
  Font,
  Glyph,
  KernSteps,
  Ligature,
  MathSize,
  ParameterSetting,
  Scaled,
  ShapedGlyph,
} from '@noad/core'
import { guard } from '../errors.ts'
import { type GlyphLinks, SizedGlyph } from '../glyph.ts'
import { constantOf } from './constants.ts'
import { PART_FIELDS } from './data.ts'
import { growthOf } from './growth.ts'
import { NO_MATH } from './math-table.ts'
import { openTypeParameters } from './parameters.ts'
import type { Variant } from './variant.ts'

/** Latin and Greek are looked up in an array, and other characters in a map. */
const ARRAY_CODES = 0x400
const EMOJI_SELECTOR = 0xfe0f

/** An OpenType face at a size, with every figure rounded as LuaTeX holds it. */
export class OpenTypeFont implements Font {
  readonly face: Face
  readonly size: Scaled
  readonly hasMathTable: boolean
  readonly accentBaseHeight: Scaled
  readonly skewChar: number = -1
  private readonly variant: Variant
  private readonly constants: readonly number[] | undefined
  private readonly factor: number
  private readonly lowCodes: (Glyph | undefined)[] = new Array(ARRAY_CODES)
  private readonly highCodes = new Map<number, Glyph>()
  private readonly ids = new Map<number, Glyph>()
  private readonly settings: (readonly ParameterSetting[] | undefined)[] = [undefined, undefined, undefined]

  constructor(variant: Variant, size: Scaled) {
    const { info } = variant.source.data
    // LuaLaTeX reads the MATH table only for the math script.
    const constants = variant.features.script === 'math' ? info.constants : undefined
    this.constants = constants
    this.variant = variant
    this.face = variant.source.face
    this.size = size
    this.factor = size / info.unitsPerEm
    this.hasMathTable = constants !== undefined
    this.accentBaseHeight = constants ? this.scale(constantOf(constants, 'AccentBaseHeight')) : 0
  }

  dimension(index: number): Scaled {
    const { italicAngle, monospaced, space, xHeight, capHeight } = this.variant.source.data.info
    if (this.variant.features.fixedSpace && (index === 3 || index === 4 || index === 7)) return 0
    switch (index) {
      case 1:
        return Math.round(-Math.tan((italicAngle * Math.PI) / 180) * 65536) | 0
      case 2:
        return this.scale(space)
      case 3:
        return monospaced ? 0 : this.scale(space / 2)
      case 4:
        return monospaced ? 0 : this.scale(space / 3)
      case 5:
        return this.scale(xHeight)
      case 6:
        return this.size
      case 7:
        return this.scale(monospaced ? space : space / 3)
      case 8:
        return this.scale(capHeight)
      default:
        return 0
    }
  }

  glyph(code: number): Glyph | undefined {
    return (code < ARRAY_CODES ? this.lowCodes[code] : this.highCodes.get(code)) ?? this.load(code)
  }

  kern(left: number, right: number): Scaled {
    return this.scale(this.variant.pair(left, right).kern)
  }

  ligature(left: number, right: number): Ligature | undefined {
    const code = this.variant.pair(left, right).ligature
    return code === 0 ? undefined : { code, keepLeft: false, keepRight: false, skip: 0 }
  }

  covers(code: number): boolean {
    // A user's font keeps a character that is asked for as an emoji. A built-in one leaves it to the browser's colours.
    return code === EMOJI_SELECTOR ? this.variant.source.data.shapeRun !== undefined : this.variant.covers(code)
  }

  shape(text: string): readonly ShapedGlyph[] {
    return this.variant.shape(text).map(({ id, kern, xOffset, yOffset }) => ({
      glyph: this.byId(id),
      kern: this.scale(kern),
      xOffset: this.scale(xOffset),
      yOffset: this.scale(yOffset),
    }))
  }

  parameters(_family: number, size: MathSize): readonly ParameterSetting[] {
    const { constants } = this
    this.settings[size] ??= constants
      ? openTypeParameters(constants, this.size, (units) => this.scale(units), size)
      : []
    return this.settings[size]
  }

  private scale(units: number): Scaled {
    return Math.round(units * this.factor) + 0
  }

  private load(code: number): Glyph | undefined {
    const id = this.variant.plainId(code)
    if (id === 0) return undefined
    const glyph = this.replaced(id)
    if (code < ARRAY_CODES) this.lowCodes[code] = glyph
    else this.highCodes.set(code, glyph)
    return glyph
  }

  private replaced(id: number): Glyph {
    return this.byId(guard(this.variant.source.label, () => this.variant.replacement(id)))
  }

  private byId(id: number): Glyph {
    return this.ids.get(id) ?? guard(this.variant.source.label, () => this.create(id))
  }

  private create(id: number): Glyph {
    const all = this.variant.source.data.glyph(id)
    const units = this.hasMathTable ? all : { ...all, ...NO_MATH, italic: all.textItalic }
    const links = (): GlyphLinks => guard(this.variant.source.label, () => this.links(id))
    const glyph = new SizedGlyph(this, id, this.hasMathTable ? links : undefined)
    this.ids.set(id, glyph)
    glyph.width = this.scale(units.width)
    glyph.height = this.scale(units.height)
    glyph.depth = this.scale(units.depth)
    glyph.italic = this.scale(units.italic)
    glyph.assemblyItalic = this.scale(units.assemblyItalic)
    if (units.topAccent !== undefined) glyph.topAccent = this.scale(units.topAccent)
    if (units.mathKerns.length > 0) {
      const [topRight, topLeft, bottomRight, bottomLeft] = units.mathKerns.map((steps) => this.steps(steps))
      glyph.mathKerns = { topRight, topLeft, bottomRight, bottomLeft }
    }
    return glyph
  }

  private links(id: number): GlyphLinks {
    const { next, verticalParts, horizontalParts } = growthOf(this.variant, id)
    return {
      next: next === 0 ? undefined : this.byId(next),
      verticalParts: this.parts(verticalParts),
      horizontalParts: this.parts(horizontalParts),
    }
  }

  private steps(flat: readonly number[]): KernSteps {
    return Array.from({ length: flat.length / 2 }, (_, i) => ({
      height: this.scale(flat[2 * i]),
      kern: this.scale(flat[2 * i + 1]),
    }))
  }

  private parts(flat: readonly number[]): AssemblyPart[] | undefined {
    if (flat.length === 0) return undefined
    return Array.from({ length: flat.length / PART_FIELDS }, (_, i) => {
      const [id, start, end, advance, extender] = flat.slice(PART_FIELDS * i, PART_FIELDS * (i + 1))
      return {
        glyph: this.replaced(id),
        extender: extender === 1,
        startConnector: this.scale(start),
        endConnector: this.scale(end),
        advance: this.scale(advance),
      }
    })
  }
}
