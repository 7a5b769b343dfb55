import type { Style } from '@noad/core'

export interface Context {
  /** Whether the markup will be seen. If not, attributes that only tune its look are left out. */
  readonly visible: boolean
  readonly leqno: boolean
  readonly fleqn: boolean
}

/** The attributes that put MathML in a style. */
export const styleProperties = (style: Style): Record<string, string> => ({
  displaystyle: style < 2 ? 'true' : 'false',
  scriptlevel: style < 4 ? '0' : style < 6 ? '1' : '2',
})

/** Cramping aside, which MathML decides for itself. */
export const sameStyle = (first: Style, second: Style): boolean => first >> 1 === second >> 1
