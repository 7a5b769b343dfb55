// Outlines in the form that gzip makes least of. Each point is a step from the one before, and its sign is kept apart,
// so that a piece and its mirror image have the same figures.
import { ARITY } from '../outline.ts'
import { listsIn, readColumn } from './columns.ts'

export type PackedPaths = readonly [commands: string, sizes: string, signs: string]

/** Each number in the column of signs has so many, the first in its lowest bit. A step of zero has none. */
export const SIGNS = 4

/** Takes the paths of the glyphs in turn. */
export function pathsIn(packed: PackedPaths): () => number[] {
  const commands = listsIn(packed[0])
  const [sizes, signs] = [packed[1], packed[2]].map(readColumn)
  let [at, signed] = [0, 0]
  function step(): number {
    const size = sizes[at++]
    return size && (signs[Math.floor(signed / SIGNS)] >> (signed++ % SIGNS)) & 1 ? -size : size
  }
  return () =>
    commands().flatMap((command) => {
      const args: number[] = []
      while (args.length < ARITY[command]) args.push(step() + (args.at(-2) ?? 0))
      return [command, ...args]
    })
}
