import { MathError } from '@noad/core'
import { defineShape, type Shape, serializeSvg } from '@noad/render-svg'
import { toPath } from './path.ts'
import * as store from './store.ts'

export { createFontFolder } from './font-folder.ts'

// One definition to a line, sorted, so that the same shapes make the same file in whatever order they came.
const HEAD = '<svg xmlns="http://www.w3.org/2000/svg" class="noad-glyphs"><defs>\n'
const FOOT = '</defs></svg>\n'

/**
 * Returns a function that makes sure that shapes are in a site's glyph file. It never removes: an incremental build
 * does not render the pages that need the rest, and other processes may be adding their own.
 */
export function createGlyphFile(file: string | URL): (shapes: readonly Shape[]) => void {
  let stamp: string | undefined
  let content = ''
  let lines = new Map<string, string>()
  let present = new WeakSet<Shape>()
  let tidied = false

  const load = (current: string): void => {
    if (current === content) return
    lines = parse(current, file)
    present = new WeakSet()
    content = current
  }
  // A new version of a font may give an id another path, which then replaces the old one.
  const has = (shape: Shape): boolean => {
    if (present.has(shape)) return true
    if (lines.has(shape.id) && lines.get(shape.outlineId)?.endsWith(`"${shape.path}"/>`)) present.add(shape)
    return present.has(shape)
  }
  const add = (path: string, shapes: readonly Shape[]): void => {
    let next = { lines, content }
    store.update(path, (current) => {
      load(current)
      const merged = new Map(lines)
      const defined = new Set<string>()
      for (const shape of shapes) {
        for (const node of defineShape(shape, defined)) merged.set(node.properties.id as string, serializeSvg(node))
      }
      const body = [...merged.keys()].sort().map((id) => `${merged.get(id)}\n`)
      next = { lines: merged, content: HEAD + body.join('') + FOOT }
      return next.content
    })
    lines = next.lines
    content = next.content
    present = new WeakSet()
    // Another writer may have followed already, so no stamp is known to be that of this content.
    stamp = ''
  }

  return (shapes) => {
    try {
      const path = toPath(file)
      const current = store.stamp(path)
      if (current !== stamp) load(store.read(path))
      stamp = current
      if (stamp === undefined || !shapes.every(has)) add(path, shapes)
      else if (!tidied) store.tidy(path)
      tidied = true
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
