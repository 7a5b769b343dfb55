import type { PageScanner } from '@noad/scan'
import { hasCommand, hasWords, lineEnd } from '@noad/scan'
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

/**
 * GFM cuts a row into cells before it reads their text, so `$|x|$` would become three cells and push the row's last
 * cells off the table. This shows the table construct a letter in place of each bar inside a formula.
 */
function blindToBars(table: Construct): Construct {
  return {
    ...table,
    tokenize(effects, ok, nok) {
      const bars = barsInMath(scannerOf(this), this.now().offset)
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

function barsInMath(scanner: PageScanner, from: number): Set<number> | undefined {
  const { source } = scanner
  const to = lineEnd(source, from)
  if (!source.slice(from, to).includes('|')) return
  const bars = new Set<number>()
  for (const { bodyStart, bodyEnd } of scanner.onLine(from, to)) {
    const body = source.slice(bodyStart, bodyEnd)
    if (!isOneCell(body)) continue
    for (const { index } of body.matchAll(/(?<!\\)\|/g)) bars.add(bodyStart + index)
  }
  return bars.size > 0 ? bars : undefined
}

/** Tells `$|x|$` and `$P(A|B)$` from the dollars of two cells, as in `| $ | $ |` and `|5$|6$|`. */
function isOneCell(body: string): boolean {
  if (!body.includes('|') || hasWords(body) || /^\s+\|\s|\s\|\s+$/.test(`${body.slice(0, 4)}x${body.slice(-4)}`))
    return false
  if (hasCommand(body)) return true
  const paired = body.split('|').length % 2 === 1
  return /[a-zA-Z]/.test(body) && (paired || !/^\s*\||[|\s]$/.test(body))
}
