// Xy-pic's matrices, with their arrows and 2-cells.
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { assignment, type Command, command, type Handler, mathCommand, nothing } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { warnIgnored } from '../../diagram/cells.ts'
import { checkEnd } from '../../format/environments.ts'
import type { Package } from '../../package.ts'
import { scanArrow } from './arrows.ts'
import type { Reading } from './context.ts'
import { currentMatrix, xymatrix } from './matrix.ts'
import { entryAt, scanPosition } from './positions.ts'
import { take, tokensUntil } from './scan.ts'
import { lengthSetter, store } from './setup.ts'
import { twoCellCommand } from './two-cells.ts'

const matrixAround = (p: Parser, t: Token): Reading =>
  currentMatrix(p) ?? p.fail('misplaced', `${showToken(t)} is allowed only in an \\xymatrix`, t.offset)

/** `\save` and `\POS`: positions for the sake of what they draw and name. */
function excursion(reading: Reading, owner: Token): void {
  do reading.actions.push(scanPosition(reading, owner, entryAt(reading, reading.address)).locate)
  while (take(reading.p, ',;'))
}

/** `\txt{two\\lines}`. A width in angle brackets would break lines, which a formula does not. */
const txt: Handler = (p, t) => {
  if (take(p, '<')) {
    tokensUntil(p, t, '>')
    warnIgnored(p, 'The width of \\txt', t.offset)
  }
  const text = p.readArgument(t)
  const [before, after] = text.some(({ name }) => name === '\\\\')
    ? [tokenize('\\begin{tabular}{@{}c@{}}'), tokenize('\\end{tabular}')]
    : [[...tokenize('\\mbox'), OPEN], [CLOSE]]
  p.pushTokens([...before, ...text, ...after])
}

const HOLE = macroFromText('\\kern6pt\\rule[-3pt]{0pt}{6pt}')

/** These have short names that authors use for other things, and so exist only in a matrix. */
function defineInnerCommands(reading: Reading): void {
  const { state } = reading.p
  const handlers: Record<string, Handler> = {
    ar: (_, t) => scanArrow(reading, t),
    save: (_, t) => excursion(reading, t),
    POS: (_, t) => excursion(reading, t),
    restore: nothing,
    txt,
  }
  for (const [name, handler] of Object.entries(handlers)) state.define(`\\${name}`, command(handler), false)
  state.define('\\hole', HOLE, false)
}

const matrix = mathCommand((p, t) => xymatrix(p, t, defineInnerCommands))

/** A command whose arguments say nothing that matters here. */
const ignoring = (count: number): Command =>
  assignment((p, t) => {
    for (let i = 0; i < count; i++) p.readArgument(t)
  })

const keeping = (name: string): Command =>
  assignment((p, t) => {
    take(p, '=')
    store(p, name, p.readArgument(t))
  })

const modern = assignment((p) => store(p, 'tips', tokenize('cm')))

const set: CommandSet = {
  commands: {
    xymatrix: matrix,
    xymatrixrowsep: lengthSetter('R'),
    xymatrixcolsep: lengthSetter('C'),
    objectmargin: lengthSetter('M'),
    labelmargin: lengthSetter('L'),
    entrymodifiers: keeping('modifiers'),
    everyentry: keeping('entry'),
    SelectTips: assignment((p, t) => {
      store(p, 'tips', stringArgument(p, t) === 'xy' ? [] : tokenize('cm'))
      p.readArgument(t)
    }),
    UseTips: modern,
    UseComputerModernTips: modern,
    xyoption: ignoring(1),
    // The tail that authors define with it, ` >`, is built in. Any other is a warning where it is used.
    newdir: ignoring(2),
    UseTwocells: ignoring(0),
    UseHalfTwocells: ignoring(0),
    UseCompositeMaps: ignoring(0),
    UseAllTwocells: ignoring(0),
    CompileMatrices: ignoring(0),
    NoCompileMatrices: ignoring(0),
    SilentMatrices: ignoring(0),
  },
  macros: { objectstyle: '\\textstyle', labelstyle: '\\scriptstyle' },
  environments: {
    // Only as a wrapper of a matrix.
    xy: (p, opener) => {
      const first = p.expandedNonSpace()
      if (first.name !== '\\xymatrix')
        p.fail(
          'unsupported-command',
          'Of Xy-pic, only \\xymatrix is supported; an xy environment must start with it',
          first.offset,
        )
      p.back(first)
      p.run()
      checkEnd(p, opener)
    },
  },
  table: {
    find: (name) => twoCellCommand(name, matrixAround),
    // They are listed by one of each kind: the letters before it are the way to the target.
    names: () => ['rtwocell', 'ruppertwocell', 'rlowertwocell', 'rcompositemap', 'xtwocell'],
  },
}

/** luatex85 is what LuaLaTeX needs loaded before Xy-pic. */
export const xy: Package = { name: 'xy', knownAs: ['xy', 'xypic', 'luatex85'], sets: () => [set] }
