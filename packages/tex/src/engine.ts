import {
  BASE_SIZE,
  type Box,
  type Budget,
  DEFAULT_LIMITS,
  type Equation,
  type FontSet,
  type Limits,
  type MathEnvironment,
  MathError,
  nameOverflow,
} from '@noad/core'
import { type Parsed, parseFormula, parsePreamble } from './formula.ts'
import { FORMAT } from './latex/format/index.ts'
import { createLibrary } from './latex/library.ts'
import type { Extension, Package } from './latex/package.ts'
import { defineMacros, type Macros } from './macros-option.ts'
import { applyMathOptions, type MathOptions } from './settings-option.ts'
import { derivingCost } from './tex/fonts/environment.ts'
import { profileOf, ROMAN } from './tex/fonts/profile.ts'
import type { BoxSize, Numbering, Setup, TraceEvent, Trust } from './tex/kernel/context.ts'
import type { Library } from './tex/kernel/library.ts'
import type { PreambleFile, PreambleWarning } from './tex/kernel/preamble.ts'
import { type Attributes, State } from './tex/kernel/state.ts'
import { type Label, Ledger, type PagePlace, PageRecord } from './tex/page/ledger.ts'
import { chargeMaterial } from './tex/page/material.ts'

export interface TexOptions extends MathOptions {
  /** TeX run once in text mode: definitions and parameter settings. */
  readonly preamble?: string
  readonly macros?: Macros
  /** More commands, which hide built-in ones of the same name. `'physics'` is built in. */
  readonly extensions?: readonly (Extension | 'physics')[]
  readonly numbering?: Numbering
  readonly trust?: Trust
  readonly limits?: Partial<Limits>
  /** Hears of math parameter changes while `\tracingassigns` or `\tracingrestores` is 2 or more. */
  readonly trace?: (event: TraceEvent) => void
}

export interface EngineOptions extends TexOptions {
  readonly fonts: FontSet
  /** More of the preamble, read after the option `preamble`. */
  readonly preambleFiles?: readonly PreambleFile[]
  /** Lays out a box, for `\wd`, `\sideset` and the few others that measure while they read. */
  readonly measure?: (box: Box, environment: MathEnvironment, budget?: Budget) => BoxSize
}

/** One page: definitions, numbers and labels carry from formula to formula. What throws leaves no trace. */
export interface Scope {
  define(preamble: string): void
  /** What `define` has passed over. */
  readonly warnings: readonly PreambleWarning[]
  defineMacros(macros: Macros): void
  /** A display that is `numbered` has one number as a whole, and none from its environments. */
  parse(tex: string, display: boolean, numbered?: boolean): Parsed
  /** After the page's last formula: fills in every reference, and warns of those that have no label. */
  resolveReferences(): void
  readonly labels: ReadonlyMap<string, Label>
  /** Whether macros and settings are still the engine's. */
  readonly pristine: boolean
  /** Changes whenever they do. */
  readonly version: number
}

export interface Engine {
  /** What was passed over in the preamble. */
  readonly warnings: readonly PreambleWarning[]
  /** Parses a formula that stands alone. It leaves no trace. */
  parse(tex: string, display: boolean): Parsed
  /** The scope's reading, and the layout of its formulas, are charged to `budget`. */
  createScope(options?: PagePlace & { readonly budget?: Budget }): Scope
}

const PLAIN: Attributes = {
  family: -1,
  alphabet: undefined,
  bold: false,
  paint: undefined,
  textStyle: ROMAN,
  size: BASE_SIZE,
  font: undefined,
}

/** The libraries of a list of packages, plain and classic, are shared by all engines that add nothing to them. */
const libraries = new WeakMap<readonly Package[], Library[]>()

function libraryOf(
  packages: readonly Package[],
  classic: boolean,
  extensions: NonNullable<TexOptions['extensions']>,
): Library {
  if (extensions.length > 0) return createLibrary(packages, classic, extensions)
  const both = libraries.get(packages) ?? []
  libraries.set(packages, both)
  both[+classic] ??= createLibrary(packages, classic, [])
  return both[+classic]
}

/** Runs a change to a state. If it throws, the state is as before, and a stack overflow is named as the limit it is. */
function attempt<T>(state: State, { limits, budget }: Setup, run: () => T): T {
  const { attributes, environments } = state
  try {
    return run()
  } catch (error) {
    state.rollBack(attributes)
    throw nameOverflow(error, limits, 0)
  } finally {
    // The next formula will have to derive its environment again.
    if (budget && state.environments !== environments) budget.left -= derivingCost(state)
  }
}

/**
 * Parses a formula, and once more if it turns out to be an alignment or to have a tag that replaces numbers. The ledger
 * holds its changes to the page.
 */
function read(
  tex: string,
  display: boolean,
  numbered: boolean,
  state: State,
  setup: Setup,
  page: PageRecord,
): [Omit<Parsed, 'repeatable'>, Ledger] {
  const { attributes } = state
  let aligned = false
  let yielding: ReadonlySet<number> | undefined
  for (;;) {
    const ledger = new Ledger(page, yielding)
    const reading = { display, numbered, aligned }
    const parsed = attempt(state, setup, () => parseFormula(tex, reading, state, setup, ledger))
    const { overruled } = ledger.displays
    if (parsed && !overruled) return [parsed, ledger]
    if (parsed) yielding = overruled
    else aligned = true
    state.rollBack(attributes)
  }
}

function createScope(state: State, setup: Setup, page: PageRecord): Scope {
  let version = 0
  const waiting: Equation[] = []
  const passedOver: PreambleWarning[] = []
  const change = (run: (ledger: Ledger) => void): void => {
    const { attributes } = state
    const ledger = new Ledger(page)
    attempt(state, setup, () => run(ledger))
    ledger.commit()
    if (state.commit() || state.attributes !== attributes) version++
  }
  return {
    define(preamble) {
      if (typeof preamble !== 'string') throw new MathError('invalid-option', 'preamble must be TeX text')
      change((ledger) => passedOver.push(...parsePreamble([{ text: preamble }], state, setup, ledger)))
    },
    warnings: passedOver,
    defineMacros: (macros) => change(() => defineMacros(state, macros, setup)),
    parse(tex, display, numbered = false) {
      const [{ equation, empty, pending, warnings }, ledger] = read(
        tex,
        display,
        display && numbered,
        state,
        setup,
        page,
      )
      const changed = state.commit()
      if (changed) version++
      ledger.commit()
      if (pending && setup.budget) waiting.push(equation)
      return { equation, empty, pending, warnings, repeatable: !changed && !ledger.touched && !setup.trace }
    },
    resolveReferences() {
      page.resolveReferences()
      for (const { formula, tag } of waiting.splice(0)) chargeMaterial([formula, tag], setup.budget as Budget)
    },
    labels: page.labels,
    get pristine() {
      return version === 0
    },
    get version() {
      return version
    },
  }
}

export function engineWith(packages: readonly Package[], options: EngineOptions): Engine {
  const { fonts, extensions = [], numbering = 'ams', trust = false, trace, measure } = options
  const limits = options.limits ? { ...DEFAULT_LIMITS, ...options.limits } : DEFAULT_LIMITS
  const profile = profileOf(fonts)
  const library = libraryOf(packages, profile.classic, extensions)
  const setup: Setup = {
    fonts,
    profile,
    format: FORMAT,
    library,
    limits,
    numbering,
    trust,
    trace,
    measure,
    budget: undefined,
  }
  const state = new State(PLAIN)
  const first = new PageRecord()
  applyMathOptions(state, setup, options)
  const scope = createScope(state, setup, first)
  if (options.macros) scope.defineMacros(options.macros)
  const { preamble, preambleFiles = [] } = options
  if (preamble && typeof preamble !== 'string') throw new MathError('invalid-option', 'preamble must be TeX text')
  const files = preamble ? [{ text: preamble }, ...preambleFiles] : preambleFiles
  const opening = new Ledger(first)
  const warnings = files.length > 0 ? attempt(state, setup, () => parsePreamble(files, state, setup, opening)) : []
  opening.commit()
  state.commit()
  const newPage = (place?: PagePlace): PageRecord => Object.assign(new PageRecord(place), { counter: first.counter })

  return {
    warnings,
    parse(tex, display) {
      const { attributes } = state
      const [{ equation, empty, warnings }, ledger] = read(tex, display, false, state, setup, first)
      state.rollBack(attributes)
      if (ledger.references.length > 0) {
        const page = newPage()
        ledger.commit(page)
        page.resolveReferences()
      }
      return { equation, empty, pending: false, warnings, repeatable: !trace }
    },
    createScope: ({ budget, ...place } = {}) =>
      createScope(new State(state.attributes, state), { ...setup, budget }, newPage(place)),
  }
}
