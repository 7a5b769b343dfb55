import type { Code, Construct, ParseContext, State } from 'micromark-util-types'
import { scannerOf } from './source.ts'

const BAR = 124
const LETTER = 120

/** Fits GFM's table construct to math, for one parse. */
export function adaptTables(parser: ParseContext): void {
  const constructs = parser.constructs.flow.null
  if (!Array.isArray(constructs)) return
  // It goes last, because it waits for the line after its own, and a list could start there inside a formula.
  const tables = constructs.filter(({ name }) => name === 'table')
  parser.constructs.flow.null = [...constructs.filter(({ name }) => name !== 'table'), ...tables.map(blindToBars)]
}

/** Shows the table construct a letter in place of each bar inside a formula, so that it ends no cell. */
function blindToBars(table: Construct): Construct {
  return {
    ...table,
    tokenize(effects, ok, nok) {
      const bars = scannerOf(this).barsInMath(this.now().offset)
      if (!bars) return table.tokenize.call(this, effects, ok, nok)
      let real: Code = null
      let done = false
      const leave =
        (state: State): State =>
        () => {
          done = true
          return state(real)
        }
      const show =
        (state: State): State =>
        (code) => {
          real = code
          const next = state(code === BAR && bars.has(this.now().offset) ? LETTER : code)
          return done || !next ? next : show(next)
        }
      return show(
        table.tokenize.call(this, { ...effects, consume: () => effects.consume(real) }, leave(ok), leave(nok)),
      )
    },
  }
}
