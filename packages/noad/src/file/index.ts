import { MathError } from '@noad/core'
import type { PageFormula } from '@noad/render-html'
import type { Position } from 'unist'
import type { VFile } from 'vfile'
import type { TypesetterOptions } from '../options.ts'
import type { Page, RenderedPage } from '../page-types.ts'
import { isQuiet, withPaths } from '../preamble.ts'
import type { Typesetter } from '../typesetter.ts'
import { frontMatterOptions } from './front-matter.ts'
import { looksEscaped, silentEscape, withoutHabits } from './habits.ts'
import { dropLeftovers, type LeftoverOptions } from './migration.ts'
import { createPlacer, type PlaceOptions } from './page-options.ts'
import { excerpt, pointOf } from './place.ts'

export interface FileOptions extends TypesetterOptions, PlaceOptions, LeftoverOptions {
  /** Fail the file when a formula is bad, after all its faults are reported. Default: false. */
  readonly throwOnError?: boolean | undefined
  /** Read TeX that was escaped for markdown, such as `\\{`, `\_` and `\\\\`. Default: false. */
  readonly escapedTex?: boolean | undefined
}

export interface FileFormula extends PageFormula {
  /** Where the formula's node is in the file, delimiters included. */
  readonly position?: Position | undefined
  /** A name for a display from outside its TeX, as MyST and Quarto give one. The display then has a number. */
  readonly label?: string | undefined
}

export type FileTypesetter = (file: VFile, formulas: readonly FileFormula[]) => RenderedPage

const ESCAPED_HINT = '. If this TeX is escaped for markdown, set the option escapedTex'

function escapeWarnings(formula: FileFormula): { code: string; message: string; offset: number }[] {
  const offset = silentEscape(formula)
  return offset === undefined
    ? []
    : [{ code: 'escaped-tex', message: `This backslash is read as TeX${ESCAPED_HINT}`, offset }]
}

/**
 * The work of a unified plugin, less finding the formulas: each file is a page, with definitions from its front matter
 * and faults as its messages, whose `source` is the plugin's name.
 */
export function fileTypesetterOf(
  createTypesetter: (options: TypesetterOptions) => Pick<Typesetter, 'createPage' | 'warnings'>,
  fileOptions: FileOptions | null | undefined,
  source: string,
): FileTypesetter {
  const { options: all, notes } = dropLeftovers(fileOptions ?? {})
  const { throwOnError = false, escapedTex = false, idPrefix, numberPrefix, findLabel, ...options } = all
  for (const [name, value] of Object.entries({ throwOnError, escapedTex })) {
    if (typeof value !== 'boolean') throw new MathError('invalid-option', `The option ${name} must be true or false`)
  }
  const typesetter = createTypesetter({ ...options, preamble: withPaths(options.preamble) })
  const untold = isQuiet(options.preamble) ? [] : [...typesetter.warnings]

  const placeOf = createPlacer({ idPrefix, numberPrefix, findLabel })

  function openPage(file: VFile, faults: VFile['messages']): Page {
    const given = { ...placeOf(file), sourceLength: file.value?.length }
    const own = frontMatterOptions(file)
    try {
      return typesetter.createPage({ ...given, ...own, numberPrefix: own.numberPrefix ?? given.numberPrefix })
    } catch (error) {
      if (!(error instanceof MathError)) throw error
      // If the fault is not the front matter's, this throws it again.
      const page = typesetter.createPage(given)
      const place = { line: 1, column: 1 }
      faults.push(
        file.message(`In the front matter: ${error.message}`, { place, ruleId: error.code, source, cause: error }),
      )
      return page
    }
  }

  return (file, written) => {
    // Said once, on the first file.
    for (const note of notes.splice(0)) file.info(note, { ruleId: 'ignored-option', source })
    for (const { code, message } of untold.splice(0)) file.message(message, { ruleId: code, source })
    if (written.length === 0) return { formulas: [], definitions: undefined }

    const faults: VFile['messages'] = []
    const page = openPage(file, faults)
    for (const { code, message } of page.warnings)
      file.message(`In the front matter: ${message}`, { place: { line: 1, column: 1 }, ruleId: code, source })

    const formulas = written.map((formula) => withoutHabits(formula, escapedTex))
    const result = page.render(formulas)
    // It stays out of copies of the data, which some builders store as JSON.
    Object.defineProperty(file.data, 'mathLabels', { configurable: true, value: page.labels() })
    let content: string | undefined
    result.formulas.forEach(({ error, warnings }, index) => {
      const doubts = escapedTex || warnings.length > 0 ? warnings : escapeWarnings(formulas[index])
      for (const problem of error ? [error] : doubts) {
        const { tex, position } = formulas[index]
        // Parsers count offsets from after a byte-order mark.
        content ??= String(file).replace(/^\ufeff/, '')
        const offset = Math.min(problem.offset, tex.length)
        const place = position && pointOf(content, position, tex, offset)
        const hint =
          !escapedTex && (error || problem.code === 'ignored-line-break') && looksEscaped(tex) ? ESCAPED_HINT : ''
        const reason = `${problem.message}${hint}\n${excerpt(tex, offset)}`
        const message = file.message(reason, { place, ruleId: problem.code, source, cause: error })
        if (error) faults.push(message)
      }
    })
    if (throwOnError && faults.length > 0) {
      for (const fault of faults) fault.fatal = true
      throw faults[0]
    }
    return result
  }
}
