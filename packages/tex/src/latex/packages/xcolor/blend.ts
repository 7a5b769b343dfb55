import { parseCss, type Rgba, toCss } from './css.ts'

const NUMBER = /^\d+(?:\.\d*)?$|^\.\d+$/

/**
 * xcolor's weighted sum, as the quiver editor writes colours: `rgb,255:red,214;green,92;blue,92`. Without a divisor the
 * weights are shares of their sum. Undefined for anything else.
 */
export function blend(written: string, named: (name: string) => unknown): string | undefined {
  const [, divisor, list] = /^rgb(?:,([^:]*))?:(.*)$/.exec(written.replace(/\s+/g, '')) ?? []
  if (list === undefined || (divisor !== undefined && !NUMBER.test(divisor))) return undefined
  const terms: [Rgba, number][] = []
  for (const term of list.split(';')) {
    const [name, weight = ''] = term.split(',')
    // These sums mean xcolor's green, which is brighter than that of CSS.
    const color = name === 'green' ? '#0f0' : named(name)
    const channels = typeof color === 'string' ? parseCss(color) : undefined
    if (channels === undefined || !NUMBER.test(weight)) return undefined
    terms.push([channels, Number(weight)])
  }
  const total = divisor === undefined ? terms.reduce((sum, [, weight]) => sum + weight, 0) : Number(divisor)
  const channel = (i: number): number =>
    Math.min(terms.reduce((sum, [color, weight]) => sum + color[i] * weight, 0) / total, 1)
  return total > 0 ? toCss([channel(0), channel(1), channel(2), 1]) : undefined
}
