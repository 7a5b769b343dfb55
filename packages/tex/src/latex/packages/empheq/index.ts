// A display with something to its left or right, or in a box.
import { AtomClass, type Delimiter, hbox, type Noad, points, type Scaled, Style } from '@noad/core'
import { delimiterOf } from '../../../tex/fonts/codes.ts'
import { type CommandSet, type Environment, tableOf } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { finishList, groupNoads, innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { scanDelimiter } from '../../../tex/primitives/math-codes.ts'
import { appendSized } from '../../format/delimiters.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'
import { fill } from '../../format/token-lists.ts'
import type { Package } from '../../package.ts'

const DISPLAY = /^(?<name>(?:equation|align|gather|flalign|multline|alignat)\*?)(?: ?= ?(?<pairs>\d+))?$/

/** The height and depth of the display that the delimiters stand beside. */
const SIZE = 'empheq size'

function readDisplay(p: Parser, opener: Token): Noad[] {
  const written = stringArgument(p, opener)
  const { name, pairs } =
    DISPLAY.exec(written)?.groups ??
    p.fail(
      'invalid-argument',
      `empheq takes equation, align, gather, flalign, multline or alignat, not "${written}"`,
      opener.offset,
    )
  if (name.startsWith('alignat')) p.pushTokens([OPEN, ...textTokens(pairs ?? '1'), CLOSE])
  const outer = p.open('math', Style.display)
  ;(p.setup.library.environment(name) as Environment)(p, opener)
  const noads = finishList(p)
  p.close(outer)
  return noads
}

/** Material in a box such as `\fbox`, which may take text or math. */
function boxed(p: Parser, box: readonly Token[] | undefined, noads: Noad[]): Noad[] {
  if (!box) return noads
  const body = mathCommand(() => {
    // A box may set its argument more than once.
    measure(p, hbox([innerFormula(p, noads, Style.display)]))
    for (const noad of noads) p.append(noad)
  })
  p.state.define('\\@empheq', body, false)
  p.back(CLOSE)
  fill(p, '#1{\\ensuremath{\\displaystyle\\@empheq}}', box)
  return groupNoads(p, OPEN, Style.display)
}

const KEYS = ['left', 'right', 'box', 'innerbox', 'outerbox']

const emphasized: Environment = (p, opener) => {
  const options = new Map(keyValues(p.readOptional()).map(({ key, value }) => [key, value]))
  for (const key of options.keys()) if (!KEYS.includes(key)) ignoreOption(p, opener, key)
  const body = boxed(p, options.get('innerbox'), readDisplay(p, opener))
  const { height, depth } = measure(p, hbox([innerFormula(p, body, Style.display)]))
  p.state.assign(SIZE, height + depth, false)
  const [left, right] = ['left', 'right'].map((side) => tokenNoads(p, options.get(side) ?? [], Style.display))
  for (const noad of boxed(p, options.get('box') ?? options.get('outerbox'), [...left, ...body, ...right]))
    p.append(noad)
}

/** How much more the `big` delimiters cover. */
const EXTRA: Scaled = points(10)

function sized(isLeft: boolean, isBig: boolean, read: (p: Parser, t: Token) => Delimiter | undefined): Command {
  return mathCommand((p, t) => {
    const size = (p.state.value<Scaled>(SIZE) ?? 0) + (isBig ? EXTRA : 0)
    appendSized(p, read(p, t), size, isLeft ? AtomClass.open : AtomClass.close, t.offset)
  })
}

const PAIRS = {
  '': '',
  brace: '{}',
  brack: '[]',
  angle: '⟨⟩',
  paren: '()',
  vert: '||',
  Vert: '‖‖',
  floor: '⌊⌋',
  ceil: '⌈⌉',
}

const delimiters: Record<string, () => Command> = {}
for (const [name, signs] of Object.entries(PAIRS)) {
  for (const size of ['', 'big']) {
    for (const [index, side] of ['l', 'r'].entries()) {
      const read = signs ? (p: Parser) => delimiterOf(p, signs.charCodeAt(index)) : scanDelimiter
      delimiters[`empheq${size}${side}${name}`] = () => sized(side === 'l', size === 'big', read)
    }
  }
}

const set: CommandSet = { environments: { empheq: emphasized }, table: tableOf(delimiters, (make) => make()) }

export const empheq: Package = { name: 'empheq', sets: () => [set] }
