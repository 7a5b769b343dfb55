// resvg, as WebAssembly: one package for every platform, with no install script. Only this file loads it.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { crc32 } from 'node:zlib'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { causeOf, FileError, UsageError } from './failure.ts'
import type { Flags } from './flags.ts'

const DEFAULT_DPI = 300
/** Ten of TeX's points. */
const INCHES_PER_EM = 10 / 72.27
const MOST_PIXELS = 100e6
/** The signature and the header chunk. */
const PNG_HEAD = 33
const SIZE = /^<svg [^>]*?width="([\d.]+)em" height="([\d.]+)em" viewBox="(\S+) (\S+) (\S+) (\S+)"/

let ready: Promise<void> | undefined

/** Draws a formula's SVG document. `name` is the formula's place, for errors. */
export async function toPng(svg: string, name: string, { dpi: given, background }: Flags): Promise<Uint8Array> {
  // A browser would find a font for such text. A picture would have a gap.
  const unset = Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, text]) => text).join(' ')
  if (unset.trim() !== '')
    throw new FileError(name, `No font has "${unset}", so a PNG cannot show it. Name one with --fallback-font`)

  const dpi = Number(given ?? DEFAULT_DPI)
  ready ??= initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')))
  await ready
  const sized = inPixels(svg, dpi, name)
  try {
    // resvg's own error would not say which value it means.
    new Resvg('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', { background }).render()
  } catch {
    throw new UsageError(`--background must be a CSS colour, such as white or #ffe, not ${background}`)
  }
  try {
    return withResolution(new Resvg(sized, { background }).render().asPng(), dpi)
  } catch (error) {
    throw new FileError(name, `Cannot draw it: ${causeOf(error)}`)
  }
}

/** The view grows to whole pixels, with one more on each side for smoothed edges, so that the scale stays exact. */
function inPixels(svg: string, dpi: number, name: string): string {
  const [head, ...numbers] = SIZE.exec(svg) as RegExpExecArray
  const [emsWide, emsHigh, left, top, unitsWide, unitsHigh] = numbers.map(Number)
  const perUnit = dpi * INCHES_PER_EM * ((emsWide + emsHigh) / (unitsWide + unitsHigh) || 0.001)
  const [width, height] = [unitsWide, unitsHigh].map((units) => Math.ceil(units * perUnit) + 2)
  if (width * height > MOST_PIXELS)
    throw new FileError(name, `The picture would be ${width} by ${height} pixels, which is too large. Lower --dpi`)
  const view = [left - 1 / perUnit, top - 1 / perUnit, width / perUnit, height / perUnit].join(' ')
  const rest = svg.slice(head.length).replace(/ style="[^"]*"/, '')
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${view}"${rest}`
}

/** With a pHYs chunk, word processors place the picture at its true size. */
function withResolution(png: Uint8Array, dpi: number): Uint8Array {
  const chunk = Buffer.alloc(21)
  chunk.writeUInt32BE(9)
  chunk.write('pHYs', 4)
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round(dpi / 0.0254), at)
  // The unit is the metre.
  chunk[16] = 1
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17)
  return Buffer.concat([png.subarray(0, PNG_HEAD), chunk, png.subarray(PNG_HEAD)])
}
