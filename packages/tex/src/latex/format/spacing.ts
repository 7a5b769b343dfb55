import { glue, type HBox, hbox, kern, points, rule, type Scaled, skip } from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command, terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { isOther, type Token } from '../../tex/kernel/tokens.ts'
import { optionalDimension, scanWhole } from '../../tex/lists/arguments.ts'
import { endParagraph } from '../../tex/primitives/boxes.ts'
import { settingOf } from '../../tex/primitives/math-parameters.ts'
import { appendPenalty, appendSkip } from '../../tex/primitives/spaces.ts'
import { scanSum } from '../../tex/scan/calc.ts'
import { scaleGlue, scanAnyGlue } from '../../tex/scan/dimensions.ts'
import { times } from './build.ts'

/** The height and depth of LaTeX's strut, which follow the text size. */
export function strutSize(p: Parser): { height: Scaled; depth: Scaled } {
  const line = p.state.value<Scaled>('line height') ?? points(12)
  return { height: times(0.7, line), depth: times(0.3, line) }
}

export function strut(p: Parser): HBox {
  const { height, depth } = strutSize(p)
  return hbox([rule(0, height, depth)])
}

/** One of the three mu skips in math, and a kern of some ems in text. */
function small(name: 'thinMuSkip' | 'medMuSkip' | 'thickMuSkip', ems: number, sign: number): Command {
  return command((p) => {
    if (!p.inMath) appendSkip(p, kern(sign * times(ems, p.textFont.dimension(6))))
    else appendSkip(p, skip(sign > 0 ? settingOf(p, name) : scaleGlue(settingOf(p, name), (part) => 0 - part), true))
  })
}

const wide = (ems: number): Command => command((p) => appendSkip(p, skip(glue(times(ems, p.textFont.dimension(6))))))

/** What may follow `\\`: a length in brackets, with no space before it. A star counts only before such a length. */
export function scanRowSpace(p: Parser, t: Token): Scaled {
  const next = p.next()
  if (!isOther(next, '*') || !isOther(p.peek(), '[')) p.back(next)
  return isOther(p.peek(), '[') ? (optionalDimension(p, t) as Scaled) : 0
}

function lineBreak(p: Parser, t: Token): void {
  const offset = p.offsetOf(t)
  const below = scanRowSpace(p, t)
  if (p.list.stack) {
    endParagraph(p)
    if (below !== 0) p.list.stack.push(skip(glue(below)))
    return
  }
  p.lineBreaks ??= new Map()
  p.lineBreaks.set(appendPenalty(p, -10000, below), offset)
}

export const HSPACE: Command = command((p, t) => {
  p.accept('*')
  const space = scanWhole(p, t, p.readArgument(t), () => {
    const found = scanAnyGlue(p)
    return skip(found.mu ? found.glue : { ...found.glue, width: scanSum(p, found.glue.width) }, found.mu)
  })
  appendSkip(p, space)
})

const [thin, medium, thick] = [
  small('thinMuSkip', 0.16667, 1),
  small('medMuSkip', 0.2222, 1),
  small('thickMuSkip', 0.2777, 1),
]

const negativeThin = small('thinMuSkip', 0.16667, -1)

/** Ends a row in an alignment, and elsewhere breaks the line. */
const newRow: Command = { ...terminator('row'), run: lineBreak }

export const spacing: CommandSet = {
  commands: {
    ',': thin,
    thinspace: thin,
    ':': medium,
    '>': medium,
    medspace: medium,
    ';': thick,
    thickspace: thick,
    '!': negativeThin,
    negthinspace: negativeThin,
    negmedspace: small('medMuSkip', 0.2222, -1),
    negthickspace: small('thickMuSkip', 0.2777, -1),
    enskip: wide(0.5),
    enspace: wide(0.5),
    quad: wide(1),
    qquad: wide(2),
    hspace: HSPACE,
    strut: (p) => p.appendBox(strut(p)),
    nobreak: (p) => appendPenalty(p, 10000),
    allowbreak: (p) => appendPenalty(p, 0),
    '\\': newRow,
    newline: { ...newRow },
    cr: { ...terminator('row'), run: (p) => appendPenalty(p, -10000) },
  },
  macros: {
    'active ~': '\\nobreak\\ {}',
    nobreakspace: '\\nobreak\\ ',
    space: '\\ ',
    // LaTeX's is an invisible break point, but in markdown it is a star that was escaped.
    '*': '*',
    break: '\\penalty-10000 ',
    linebreak: '\\allowbreak',
    nolinebreak: '\\nobreak',
    crcr: '\\cr',
    tabularnewline: '\\\\',
    tmspace: '\\TextOrMath{\\kern#1#3}{\\mskip#1#2}\\relax',
    mathstrut: '\\vphantom(',
    hrulefill: '\\leaders\\hrule\\hfill',
    '-': '',
    '@': '',
  },
}
