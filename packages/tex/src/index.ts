import { type Engine, type EngineOptions, engineWith } from './engine.ts'
import { PACKAGES } from './latex/registry.ts'

export { type CommandGroup, listCommands } from './catalogue.ts'
export type { Engine, EngineOptions, Scope, TexOptions } from './engine.ts'
export type { Parsed } from './formula.ts'
export type { Extension } from './latex/package.ts'
export type { Macros } from './macros-option.ts'
export type { ByStyle, MathOptions } from './settings-option.ts'
export type { BoxSize, CommandContext, Numbering, TraceEvent, Trust } from './tex/kernel/context.ts'
export type { PreambleFile, PreambleWarning } from './tex/kernel/preamble.ts'
export type { OutsideLabel, PagePlace } from './tex/page/ledger.ts'

export function createEngine(options: EngineOptions): Engine {
  return engineWith(PACKAGES, options)
}
