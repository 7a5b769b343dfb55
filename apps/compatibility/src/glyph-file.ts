// A site keeps its glyph file from one release to the next, and its published pages link into it.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SaxesParser } from 'saxes'
import { draw, GLYPH_URL, linkedIds } from './probes/glyphs.ts'
import { type Product, scratch } from './product.ts'

/** A small glyph file, with outlines of both fonts and further sizes of them. */
export async function writeGlyphFile(product: Product): Promise<string> {
  const file = join(scratch(product), 'glyphs.svg')
  // No later page draws the ψ, whose line must stay all the same.
  await draw(product, { file, url: GLYPH_URL }, [String.raw`x_i^{2^k} + \psi`])
  return readFileSync(file, 'utf8')
}

/** What goes wrong when the product adds the glyphs of new pages to a released file. */
export async function glyphFileFaults(product: Product, released: string): Promise<string[]> {
  const file = join(scratch(product), 'glyphs.svg')
  writeFileSync(file, released)
  try {
    const linked = linkedIds(await draw(product, { file, url: GLYPH_URL }), GLYPH_URL)
    const extended = readFileSync(file, 'utf8')
    const lines = new Set(extended.split('\n'))
    const ids = idsOf(extended)
    return [
      ...released
        .split('\n')
        .flatMap((line) => (lines.has(line) ? [] : `A line is lost or changed: ${line.slice(0, 50)}`)),
      ...(ids.length > idsOf(released).length ? [] : ['The file was not extended']),
      ...ids.flatMap((id, index) => (ids.indexOf(id) === index ? [] : `#${id} is defined twice`)),
      ...[...new Set(linked)].flatMap((id) => (ids.includes(id) ? [] : `A page links to #${id}, which the file lacks`)),
    ]
  } catch (error) {
    return [`The file does not open: ${error}`]
  }
}

/** Throws, as a browser would, unless the file is well-formed XML. */
function idsOf(svg: string): string[] {
  const ids: string[] = []
  const parser = new SaxesParser()
  parser.on('attribute', ({ name, value }) => void (name === 'id' && ids.push(value)))
  parser.write(svg).close()
  return ids
}
