import { MathError } from '@noad/core'
import { defineShape, type Shape, serializeSvg } from '@noad/render-svg'
import * as store from './store.ts'

// One definition to a line, sorted, so that the same shapes make the same file in whatever order they came.
const HEAD = '<svg xmlns="http://www.w3.org/2000/svg" class="noad-glyphs"><defs>\n'
const FOOT = '</defs></svg>\n'

/**
 * Returns a function that makes sure that shapes are in a site's glyph file. It never removes: an incremental build
 * does not render the pages that need the rest, and other processes may be adding their own.
 */
export function createGlyphFile(file: string | URL): (shapes: readonly Shape[]) => void {
  let stamp: string | undefined
  let lines = new Map<string, string>()
  let present = new WeakSet<Shape>()

  const refresh = (): void => {
    const current = store.stamp(file)
    if (current === stamp) return
    lines = parse(store.read(file), file)
    present = new WeakSet()
    stamp = current
  }
  // A new version of a font may give an id another path, which then replaces the old one.
  const has = (shape: Shape): boolean => {
    if (present.has(shape)) return true
    if (lines.has(shape.id) && lines.get(shape.outlineId)?.endsWith(`"${shape.path}"/>`)) present.add(shape)
    return present.has(shape)
  }

  return (shapes) => {
    try {
      refresh()
      if (stamp !== undefined && shapes.every(has)) return
      store.withLock(file, () => {
        refresh()
        const next = new Map(lines)
        const defined = new Set<string>()
        for (const shape of shapes) {
          for (const node of defineShape(shape, defined)) next.set(node.properties.id as string, serializeSvg(node))
        }
        const body = [...next.keys()].sort().map((id) => `${next.get(id)}\n`)
        store.write(file, HEAD + body.join('') + FOOT)
        lines = next
        stamp = store.stamp(file)
      })
    } catch (error) {
      if (error instanceof MathError) throw error
      const message = `The option glyphs.file names ${file}, which cannot be written: ${(error as Error).message}`
      throw new MathError('invalid-option', message, 0, { cause: error })
    }
  }
}

function parse(content: string, file: string | URL): Map<string, string> {
  // Version control may have changed the line ends.
  const text = content.replaceAll('\r\n', '\n')
  if (text !== '' && !text.startsWith(HEAD)) {
    const message = `The option glyphs.file names ${file}, which is not a glyph file of Noad's. Choose another path, or remove it`
    throw new MathError('invalid-option', message)
  }
  return new Map(Array.from(text.matchAll(/^<(?:path|use) id="([\w-]+)".*\/>$/gm), ([line, id]) => [id, line]))
}
