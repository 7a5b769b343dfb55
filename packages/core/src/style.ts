import type { Extensible } from './noads.ts'

/** One of the eight math styles, numbered as `\mathstyle` reports them. Odd styles are cramped. */
export type Style = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7

export const Style = {
  display: 0,
  crampedDisplay: 1,
  text: 2,
  crampedText: 3,
  script: 4,
  crampedScript: 5,
  scriptScript: 6,
  crampedScriptScript: 7,
} as const

export type StyleName = keyof typeof Style
export const STYLE_NAMES = Object.keys(Style) as readonly StyleName[]

/** Which of a family's three fonts a style uses: text, script or scriptscript. */
export type MathSize = 0 | 1 | 2

export const sizeOf = (style: Style): MathSize => (style < 4 ? 0 : style < 6 ? 1 : 2)
export const cramped = (style: Style): Style => (style | 1) as Style
export const uncramped = (style: Style): Style => (style & 6) as Style
export const superscriptStyle = (style: Style): Style => ((style < 4 ? 4 : 6) | (style & 1)) as Style
export const subscriptStyle = (style: Style): Style => (style < 4 ? 5 : 7)
export const numeratorStyle = (style: Style): Style => (style < 6 ? style + 2 : style) as Style
export const denominatorStyle = (style: Style): Style => cramped(numeratorStyle(style))

/** The style of what `\Uoverdelimiter` and its kin put with their delimiter. */
export function extensibleBaseStyle(kind: Extensible['kind'], style: Style): Style {
  if (kind === 'overDelimiter') return superscriptStyle(style)
  if (kind === 'underDelimiter') return subscriptStyle(style)
  return kind === 'delimiterOver' ? cramped(style) : style
}
