// Commutative diagrams: an alignment in which each `@` starts an arrow.

import { AtomClass, points, Style } from '@noad/core'
import { ACTIVE_CODE } from '../../../tex/fonts/codes.ts'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { readDelimited } from '../../../tex/kernel/macros.ts'
import { command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { lengthReader, lengthTable } from '../../../tex/primitives/lengths.ts'
import { scanDelimiter } from '../../../tex/primitives/math-codes.ts'
import { alignment, CENTER, positioned } from '../../format/alignment.ts'
import { appendSized } from '../../format/delimiters.ts'
import { readRows } from '../../format/rows.ts'
import type { Package } from '../../package.ts'
import { labelledArrow } from '../amsmath/arrows.ts'

const LENGTHS = { minCDarrowwidth: 30, minCDarrowheight: 0 }
const diagramLength = lengthReader(LENGTHS)

const HORIZONTAL: Record<string, string> = { '>': '→', ')': '→', '<': '←', '(': '←', '=': '=' }
const VERTICAL: Record<string, string> = {
  V: '\\downarrow',
  A: '\\uparrow',
  '|': '\\Vert',
  '\\vert': '\\Vert',
  '.': '.',
}

const grouped = (tokens: readonly Token[]): Token[] => [OPEN, ...tokens, CLOSE]

/** A horizontal arrow has a column of its own; a vertical one stands under an object, and skips the next column. */
function arrow(p: Parser, at: Token): void {
  const kind = p.nextNonSpace()
  const sign = showToken(kind)
  const horizontal = Object.hasOwn(HORIZONTAL, sign)
  if (!horizontal && !Object.hasOwn(VERTICAL, sign)) {
    p.fail(
      'invalid-argument',
      `@ must start an arrow (@>>>, @<<<, @VVV, @AAA, @=, @| or @.), not stand before ${sign}`,
      at.offset,
    )
  }
  const labels = '><()VA'.includes(sign) ? [readDelimited(p, at, [kind]), readDelimited(p, at, [kind])] : [[], []]
  const head = horizontal ? `&\\enskip\\@horizontalarrow ${HORIZONTAL[sign]}` : `\\@verticalarrow{${VERTICAL[sign]}}`
  p.pushTokens([...tokenize(head), ...labels.flatMap(grouped), ...tokenize(horizontal ? '\\enskip&' : '&&')])
}

const TEMPLATE = { column: CENTER, style: Style.text }

const diagrams: CommandSet = {
  table: lengthTable(LENGTHS),
  environments: {
    CD: (p, opener) => {
      p.state.assign(`mathcode ${0x40}`, ACTIVE_CODE, false)
      p.state.define('@', command(arrow), false)
      const { rows } = readRows(p, opener, { template: () => TEMPLATE, strut: { height: 0, depth: 0 } })
      const leading = { baselineSkip: points(20), lineSkip: points(3), lineSkipLimit: points(3) }
      p.append(positioned(p, alignment(p, rows, { leading }), 'c'))
    },
  },
  commands: {
    // MathJax's \minCDarrowheight, where it is more than that of \Big.
    '@tallarrow': mathCommand((p, t) => {
      const height = diagramLength(p, 'minCDarrowheight')
      if (height > points(18)) appendSized(p, scanDelimiter(p, t), height, AtomClass.ord, t.offset)
      else p.insert('\\Big')
    }),
    '@horizontalarrow': mathCommand((p, t) => {
      const { code } = p.argumentStart(t)
      labelledArrow(p, code, p.readArgument(t), p.readArgument(t), diagramLength(p, 'minCDarrowwidth'))
    }),
  },
  macros: {
    '@verticalarrow':
      '\\llap{$\\vcenter{\\hbox{$\\scriptstyle#2$}}$}\\@tallarrow#1\\rlap{$\\vcenter{\\hbox{$\\scriptstyle#3$}}$}',
  },
}

export const amscd: Package = { name: 'amscd', knownAs: ['amscd', 'AMScd'], sets: () => [diagrams] }
