// CSS colours as numbers, and back in the few forms that SVG renderers outside browsers know too.
import { keywordValue } from './keywords.ts'

/** Red, green, blue and opacity, each from 0 to 1. */
export type Rgba = readonly [number, number, number, number]

const clamp = (share: number): number => Math.min(1, Math.max(0, share))

function fromHex(digits: string): Rgba {
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f')
  const channel = (index: number): number => Number.parseInt(pairs.slice(2 * index, 2 * index + 2), 16) / 255
  return [channel(0), channel(1), channel(2), channel(3)]
}

/** CSS Color 4, section 7. */
function fromHsl(degrees: number, saturation: number, lightness: number, alpha: number): Rgba {
  const reach = saturation * Math.min(lightness, 1 - lightness)
  // A channel is full within 60° of its own hue, and empty from 120° on.
  const channel = (own: number): number => {
    const distance = Math.abs(((degrees - own + 540) % 360) - 180)
    return lightness + reach * (2 * clamp(2 - distance / 60) - 1)
  }
  return [channel(0), channel(120), channel(240), alpha]
}

function fromFunction(name: string, list: string): Rgba | undefined {
  const parts = list.trim().split(/\s*[,/]\s*|\s+/)
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^(\d+(\.\d*)?|\.\d+)%?$/.test(part)))
    return undefined
  const share = (part: string, whole: number): number =>
    clamp(Number.parseFloat(part) / (part.endsWith('%') ? 100 : whole))
  const [first, second, third, opacity = '1'] = parts
  const alpha = share(opacity, 1)
  if (name === 'rgb') return [share(first, 255), share(second, 255), share(third, 255), alpha]
  const hue = Number(first)
  return Number.isFinite(hue) ? fromHsl(hue % 360, share(second, 100), share(third, 100), alpha) : undefined
}

const LATER_KEYWORDS: Record<string, string> = { rebeccapurple: '663399', transparent: '00000000' }

/** A keyword, hexadecimal digits after `#`, `rgb()` or `hsl()`. */
export function parseCss(written: string): Rgba | undefined {
  const text = written.toLowerCase()
  const [, name, list] = /^(rgb|hsl)a?\((.*)\)$/s.exec(text) ?? []
  if (name !== undefined) return fromFunction(name, list)
  const digits = Object.hasOwn(LATER_KEYWORDS, text)
    ? LATER_KEYWORDS[text]
    : (keywordValue(text) ?? /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1])
  return digits === undefined ? undefined : fromHex(digits)
}

export function toCss([red, green, blue, alpha]: Rgba): string {
  const bytes = [red, green, blue].map((share) => Math.round(share * 255))
  const opacity = Math.round(alpha * 1000) / 1000
  if (opacity < 1) return `rgba(${bytes.join()},${opacity})`
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

/** Whether SVG 1.1 has a colour just as it is written. */
export const isPortable = (written: string): boolean =>
  /^#([\da-f]{3}){1,2}$/i.test(written) || keywordValue(written.toLowerCase()) !== undefined

/** `share` of the first colour and the rest of the second. Each tints the result as far as it is opaque. */
export function mix(first: Rgba, share: number, second: Rgba): Rgba {
  const [one, other] = [share * first[3], (1 - share) * second[3]]
  const alpha = one + other
  const channel = (index: number): number => (alpha === 0 ? 0 : (one * first[index] + other * second[index]) / alpha)
  return [channel(0), channel(1), channel(2), alpha]
}
