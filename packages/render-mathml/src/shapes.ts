// Chromium stretches no tilde, check or breve, whatever the font. So a wide accent is cut out of a thick border.

/** From a place along the accent to how high it is there, both from 0 to 1. */
type Curve = (along: number) => number

const peak: Curve = (along) => 1 - Math.abs(2 * along - 1)
const wave: Curve = (along) => (1 + Math.sin((along * 1.2 - 0.1) * 2 * Math.PI)) / 2

const CURVES = new Map<number, readonly [curve: Curve, steps: number]>([
  [0x302, [peak, 2]],
  [0x303, [wave, 12]],
  [0x306, [(along) => (2 * along - 1) ** 4, 12]],
  [0x30c, [(along) => 1 - peak(along), 2]],
  [0x330, [wave, 12]],
])

// In ems. The border is a little thicker than the band, because it is rounded down to whole pixels.
const [BAND, STROKE] = [0.25, 0.06]

/** The style of a row that has a wide accent, if that is one of those which are drawn. */
export function wideAccentStyle(code: number, over: boolean): string | undefined {
  const shape = CURVES.get(code)
  if (shape === undefined) return undefined
  const [curve, steps] = shape
  const y = (inset: number): string => (over ? `${+inset.toFixed(2)}em` : `calc(100% - ${+inset.toFixed(2)}em)`)
  const edge = (offset: number): string[] =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const height = curve(step / steps)
      return `${Math.round((100 * step) / steps)}% ${y((over ? 1 - height : height) * (BAND - STROKE) + offset)}`
    })
  const [outer, inner] = [edge(0), edge(STROKE).reverse()]
  // The same outline goes on, by a seam of no width, around all that lies beyond the border.
  const [near, far] = [y(BAND + 0.06), over ? 'calc(100% + 9em)' : '-9em']
  const rest = [
    `0 ${near}`,
    `calc(100% + 9em) ${near}`,
    `calc(100% + 9em) ${far}`,
    `-9em ${far}`,
    `-9em ${near}`,
    `0 ${near}`,
  ]
  const side = over ? 'top' : 'bottom'
  return `border-${side}:${BAND + 0.05}em solid;padding-${side}:0.06em;clip-path:polygon(${[...outer, ...inner, ...rest]})`
}
