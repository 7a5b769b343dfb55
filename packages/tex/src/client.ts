// The engine with the everyday packages alone.
import { type Engine, type EngineOptions, engineWith } from './engine.ts'
import type { Package } from './latex/package.ts'
import { withEveryday } from './latex/registry/everyday.ts'
import { missing } from './latex/registry/missing.ts'
import { SUMMARIES } from './latex/registry/summaries.ts'

/** The default export of `@noad/tex/packages/<name>`. */
export interface RarePackage {
  readonly name: string
}

export function createEngine(options: EngineOptions, imported: readonly RarePackage[] = []): Engine {
  const found = SUMMARIES.map(({ name }) => imported.find((one) => one.name === name) as Package | undefined)
  // Those that are missing come last, so that a symbol which unicode-math has too is still set.
  const absent = SUMMARIES.filter((_, index) => !found[index]).map(missing)
  return engineWith([...withEveryday(found.filter((one) => one !== undefined)), ...absent], options)
}
