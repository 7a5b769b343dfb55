import { type Equation, MathError, nameOverflow } from '@noad/core'
import { loadFontSet } from '@noad/fonts'
import { draw, layoutFormula, showBox, showNoads } from '@noad/layout'
import { toMathmlString } from '@noad/render-mathml'
import { toSvgString } from '@noad/render-svg'
import { createEngine, type PreambleWarning } from '@noad/tex'
import { createAssets } from './assets.ts'
import { type FileOptions, type FileTypesetter, fileTypesetterOf } from './file/index.ts'
import { measure } from './measure.ts'
import { checkOptions, type TypesetterOptions } from './options.ts'
import { createPageFactory } from './page.ts'
import type { Page, PageOptions } from './page-types.ts'
import { type Layout, toLayout } from './plain-layout.ts'
import { toPreambleFiles } from './preamble.ts'

export interface FormulaOptions {
  /** Display style, as between `$$`. Default: false. */
  readonly display?: boolean | undefined
}

/** Every method is synchronous, throws only `MathError`, and leaves no trace in the typesetter. */
export interface Typesetter {
  /** The packages and statements of the preamble that were passed over. */
  readonly warnings: readonly PreambleWarning[]
  /** The files that were read for the preamble, for a build to watch. */
  readonly preamblePaths: readonly string[]
  /** Where each glyph and rule stands. */
  layout(tex: string, options?: FormulaOptions): Layout
  /** A self-contained SVG document, sized in em. */
  toSvg(tex: string, options?: FormulaOptions): string
  toMathml(tex: string, options?: FormulaOptions): string
  /** The noads and the boxes, in the manner of `\showlists` and `\showbox`. */
  show(tex: string, options?: FormulaOptions): { noads: string; boxes: string }
  /** Formulas that share definitions, numbers, labels and outlines. */
  createPage(options?: PageOptions): Page
}

export function createTypesetter(options: TypesetterOptions = {}): Typesetter {
  checkOptions(options)
  const paths = new Set<string>()
  const preambles = { preamble: undefined, preambleFiles: toPreambleFiles(options.preamble, paths) }
  const engine = createEngine({ ...options, ...preambles, fonts: loadFontSet(options), measure })
  // What only pages need is not loaded until there is one.
  const assets = typeof options.glyphs === 'object' ? createAssets(options) : undefined
  let pages: Typesetter['createPage'] | undefined

  const method =
    <Result>(render: (equation: Equation, tex: string) => Result) =>
    (tex: string, formula?: FormulaOptions): Result => {
      if (typeof tex !== 'string') {
        throw new MathError('invalid-argument', `A formula must be a string, not ${typeof tex}`)
      }
      const { equation } = engine.parse(tex, Boolean(formula?.display))
      try {
        return render(equation, tex)
      } catch (error) {
        throw nameOverflow(error, equation.formula.environment.limits, 0)
      }
    }

  return {
    warnings: engine.warnings,
    preamblePaths: [...paths],
    layout: method((equation) => toLayout(draw(equation))),
    toSvg: method((equation, tex) => toSvgString(draw(equation), { label: tex, scale: options.scale })),
    toMathml: method((equation, tex) => toMathmlString(equation, tex)),
    show: method(({ formula }) => ({ noads: showNoads(formula.list), boxes: showBox(layoutFormula(formula)) })),
    createPage(page) {
      pages ??= createPageFactory(engine, options, assets)
      return pages(page)
    },
  }
}

/**
 * The work of a unified plugin, less finding the formulas: each file is a page, with definitions from its front matter
 * and faults as its messages, whose `source` is the plugin's name.
 */
export function createFileTypesetter(fileOptions: FileOptions | null | undefined, source: string): FileTypesetter {
  return fileTypesetterOf(createTypesetter, fileOptions, source)
}
