import { BASE_SIZE, MathError, type MathWarning, nameOverflow } from '@noad/core'
import {
  createCache,
  type Markup,
  type MarkupCache,
  NO_MARKUP,
  type PageFormula,
  placeDefinitions,
  placeStyles,
  type Settings,
  toErrorMarkup,
  toMarkup,
  toSettings,
} from '@noad/render-html'
import type { Engine, Parsed, Scope } from '@noad/tex'
import type { Assets } from './assets.ts'
import { PageBudget } from './budget.ts'
import { labelsOf } from './labels.ts'
import { sizeOfMarkup } from './markup-size.ts'
import type { TypesetterOptions } from './options.ts'
import { toPlace } from './page-place.ts'
import type { Page, PageOptions, RenderedFormula } from './page-types.ts'

interface Result {
  readonly markup: Markup
  readonly size: number
  readonly error: MathError | undefined
  readonly warnings: readonly MathWarning[]
}

/**
 * Its `text` is made on demand, by one getter for all. V8 keeps a getter of an object's own in its old generation, and
 * with it the formula's tree, long after the page is done.
 */
class Rendered implements RenderedFormula {
  static readonly #TEXT: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: Rendered) {
      return this.#text()
    },
  }

  readonly node: RenderedFormula['node']
  readonly error: MathError | undefined
  readonly warnings: readonly MathWarning[]
  declare readonly text: string
  readonly #text: () => string

  constructor({ markup, error, warnings }: Result) {
    this.node = markup.node
    this.error = error
    this.warnings = warnings
    this.#text = markup.text
    Object.defineProperty(this, 'text', Rendered.#TEXT)
  }
}

/** Makes a typesetter's `createPage`, which throws a `MathError` if the page's own macros or preamble are bad. */
export function createPageFactory(
  engine: Engine,
  options: TypesetterOptions,
  assets: Assets | undefined,
  sharedCache: MarkupCache = createCache(),
): (page?: PageOptions) => Page {
  const { cache = true } = options
  let known: Settings | undefined

  return ({ macros, preamble, idPrefix, numberPrefix, findLabel, sourceLength } = {}) => {
    known ??= toSettings(options, xHeightOf(engine), assets?.fonts)
    const settings = known
    const budget = new PageBudget(options.limits, { sourceLength, preamble })
    const scope = engine.createScope({ ...toPlace({ idPrefix, numberPrefix, findLabel }), budget: budget.work })
    if (macros !== undefined) scope.defineMacros(macros)
    if (preamble !== undefined) scope.define(preamble)
    const defined = new Set<string>()
    let styled = false

    // Pages share a cache until they define something, and then have their own until they do so again.
    let own: { version: number; cache: MarkupCache } | undefined
    const currentCache = (): MarkupCache | undefined => {
      if (!cache) return undefined
      if (scope.pristine) return sharedCache
      if (own === undefined || own.version !== scope.version) own = { version: scope.version, cache: createCache() }
      return own.cache
    }

    return {
      labels: () => labelsOf(engine, scope),
      warnings: scope.warnings,
      render(formulas) {
        budget.admit(formulas)
        const started = formulas.map((formula) => start(formula, scope, currentCache(), settings, budget))
        budget.openReserve()
        scope.resolveReferences()
        const results = started.map((item, index) =>
          'markup' in item ? item : finish(item, formulas[index], settings, budget),
        )
        const markups = results.map(({ markup }) => markup)
        assets?.keep(markups)
        if (!styled) styled = placeStyles(formulas, markups, settings)
        return {
          formulas: results.map((result) => new Rendered(result)),
          definitions: settings.glyphs === 'page' ? placeDefinitions(formulas, markups, defined, settings) : undefined,
        }
      },
    }
  }
}

const xHeightOf = (engine: Engine): number =>
  (engine.parse('', false).equation.formula.environment.family(0, 0)?.dimension(5) ?? 0) / BASE_SIZE

/** Renders a formula at once, unless it holds a reference, whose label may be further down. */
function start(
  formula: PageFormula,
  scope: Scope,
  cache: MarkupCache | undefined,
  settings: Settings,
  budget: PageBudget,
): Result | Parsed {
  let parsed: Parsed
  try {
    budget.begin()
    const markup = cache?.get(formula)
    if (markup !== undefined && budget.repeat(markup.work)) return accepted(markup, markup.size, [], budget)
    parsed = scope.parse(formula.tex, formula.display ?? false, formula.numbered)
  } catch (error) {
    return failure(error, formula, settings)
  }
  if (parsed.pending) return parsed
  const result = finish(parsed, formula, settings, budget)
  if (parsed.repeatable && !result.error && result.warnings.length === 0)
    cache?.set(formula, result.markup, { work: budget.extraWork, size: result.size })
  return result
}

function finish(
  { equation, empty, warnings }: Parsed,
  formula: PageFormula,
  settings: Settings,
  budget: PageBudget,
): Result {
  try {
    budget.check()
    const markup = empty ? NO_MARKUP : toMarkup(equation, formula, settings)
    return accepted(markup, sizeOfMarkup(markup), warnings, budget)
  } catch (error) {
    return failure(nameOverflow(error, equation.formula.environment.limits, 0), formula, settings)
  }
}

function accepted(markup: Markup, size: number, warnings: readonly MathWarning[], budget: PageBudget): Result {
  budget.accept(markup, size, warnings)
  return { markup, size, error: undefined, warnings }
}

function failure(error: unknown, formula: PageFormula, settings: Settings): Result {
  if (!(error instanceof MathError)) throw error
  return { markup: toErrorMarkup(formula, error, settings), size: 0, error, warnings: [] }
}
