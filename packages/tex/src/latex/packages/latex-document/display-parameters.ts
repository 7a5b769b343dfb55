// Math parameters that can be set and read, but act only through TeX's pages and paragraphs or through Lua.
import { MAX_DIMENSION } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, type Command, dimension, integer } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { named } from '../../../tex/primitives/registers.ts'
import { scanEquals, scanInteger } from '../../../tex/scan/numbers.ts'
import { stored, variableCommand } from '../../../tex/scan/values.ts'

const INTEGERS: Record<string, number> = {
  predisplaygapfactor: 2000,
  predisplaydirection: 0,
  predisplaypenalty: 10000,
  postdisplaypenalty: 0,
  displaywidowpenalty: 50,
  matheqdirmode: 0,
  mathrulesmode: 0,
  mathrulesfam: 0,
  suppressmathparerror: 0,
}

/** A count and that many penalties. Entry 0 reads as the count, and one beyond the end as the last. */
function penaltyList(name: string): Command {
  const run = (p: Parser): void => {
    scanEquals(p)
    const list = [Math.max(scanInteger(p), 0)]
    while (list.length <= list[0]) list.push(scanInteger(p))
    p.state.assign(name, list, p.global)
  }
  const read = (p: Parser): number => {
    const list = p.state.value<number[]>(name) ?? [0]
    return list[Math.min(scanInteger(p), list[0])] ?? 0
  }
  return assignment(run, { value: (p) => integer(read(p)) })
}

export const displayParameters: CommandSet = {
  name: 'math parameters',
  commands: {
    ...Object.fromEntries(Object.entries(INTEGERS).map(([name, value]) => [name, named(name, integer(value))])),
    displayindent: named('displayindent', dimension(0)),
    // As in TeX after an empty line: no text stands before a display.
    predisplaysize: variableCommand((p) => stored(p, 'predisplaysize', dimension(p.display ? -MAX_DIMENSION : 0))),
    displaywidowpenalties: penaltyList('displaywidowpenalties'),
  },
}
