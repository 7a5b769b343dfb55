import { BASE_SIZE, type MathEnvironment, type Scaled, type Style } from '@noad/core'

export interface Context {
  /** Whether the markup will be seen. If not, attributes that only tune its look are left out. */
  readonly visible: boolean
  readonly leqno: boolean
  readonly fleqn: boolean
  /** That of the innermost formula, whose fonts say how large it is. */
  readonly environment: MathEnvironment
  /** Set on meeting anything that `reword` might change. Most formulas have nothing, and are spared that pass. */
  readonly found: { unusual: boolean }
}

/** The attributes that put MathML in a style. */
export const styleProperties = (style: Style): Record<string, string> => ({
  displaystyle: style < 2 ? 'true' : 'false',
  scriptlevel: style < 4 ? '0' : style < 6 ? '1' : '2',
})

/** Cramping aside, which MathML decides for itself. */
export const sameStyle = (first: Style, second: Style): boolean => first >> 1 === second >> 1

/** The size of the font in a style. */
export const sizeOf = (environment: MathEnvironment, style: Style): Scaled =>
  environment.family(0, style < 4 ? 0 : style < 6 ? 1 : 2)?.size ?? BASE_SIZE

export const em = (count: number): string => `${Math.round(count * 1000) / 1000}em`

/** A length in ems of the formula's text, which `\large` and its kin change. */
export const inEms = (length: Scaled, { environment }: Context): number => length / sizeOf(environment, 0)

export const lengthOf = (length: Scaled, context: Context): string => em(inEms(length, context))
