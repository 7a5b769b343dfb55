// Phantoms, laps, frames and what else LaTeX does by putting its argument in a box.
import {
  AtomClass,
  cramped,
  type Enclosure,
  type HBox,
  type HorizontalItem,
  hbox,
  kern,
  mathList,
  type Notation,
  rule,
  type Scaled,
  Style,
} from '@noad/core'
import type { CommandSet } from '../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { isOther, type Token } from '../tex/kernel/tokens.ts'
import { dimensionArgument, optionalDimension, optionalString } from '../tex/lists/arguments.ts'
import { appendGrouped, argumentNoads, innerFormula, tokenNoads } from '../tex/lists/math.ts'
import { textArgument } from '../tex/lists/text.ts'
import { lengthOf } from '../tex/primitives/registers.ts'
import { GIVE } from '../tex/primitives/spaces.ts'
import { atomOf, boxedArgument, boxedNoads, choice } from './build.ts'

function phantom(keepsWidth: boolean, keepsHeight: boolean): Command {
  const flat = keepsHeight ? undefined : 0
  return command((p, t) =>
    p.appendBox(
      hbox([boxedArgument(p, t)], { phantom: true, to: keepsWidth ? undefined : 0, height: flat, depth: flat }),
    ),
  )
}

const smash = command((p, t) => {
  const sides = optionalString(p) ?? 'tb'
  const content = boxedArgument(p, t)
  // Like LaTeX's, it starts with an empty atom, which matters after an operator.
  if (p.inMath) p.appendAtom(AtomClass.ord, mathList([]), t.offset)
  p.appendBox({ ...content, height: sides.includes('t') ? 0 : undefined, depth: sides.includes('b') ? 0 : undefined })
})

/** A box of a width, with its content to the `l`eft, the `r`ight or in the `c`entre. */
function aligned(items: readonly HorizontalItem[], width: Scaled | undefined, side = 'c'): HBox {
  if (width === undefined) return hbox(items)
  return hbox(
    [...(side === 'l' || side === 's' ? [] : [GIVE]), ...items, ...(side === 'r' || side === 's' ? [] : [GIVE])],
    { to: width },
  )
}

/** mathtools' optional style, as in `\mathclap[\scriptstyle]{x}`. */
function styledArgument(p: Parser, t: Token): HorizontalItem {
  const style = tokenNoads(p, p.readOptional() ?? [], p.style)
  return innerFormula(p, [...style, ...boxedNoads(p, t, p.style)], 'inherit')
}

const lap = (side: string): Command => command((p, t) => p.appendBox(aligned(textArgument(p, t), 0, side)))

function mathLap(side: string): Command {
  return mathCommand((p, t) => {
    p.appendAtom(AtomClass.ord, mathList([]), t.offset)
    p.appendBox(aligned([styledArgument(p, t)], 0, side))
  })
}

export function enclosure(
  p: Parser,
  content: HBox,
  notations: readonly Notation[],
  changes?: Partial<Enclosure>,
): Enclosure {
  const [padding, thickness] = [lengthOf(p, 'fboxsep'), lengthOf(p, 'fboxrule')]
  return {
    type: 'enclosure',
    content,
    notations,
    padding,
    thickness,
    paint: p.paint,
    background: undefined,
    ...changes,
  }
}

function sizedBox(p: Parser, t: Token, read: () => readonly HorizontalItem[], inset = 0): HBox {
  const width = optionalDimension(p, t)
  const side = width === undefined ? undefined : optionalString(p)
  return aligned(read(), width === undefined ? undefined : width - 2 * inset, side)
}

const raisebox = command((p, t) => {
  const shift = 0 - dimensionArgument(p, t)
  const [height, depth] = [optionalDimension(p, t), optionalDimension(p, t)]
  p.appendBox(hbox([hbox(textArgument(p, t), { shift })], { height, depth }))
})

const ruleCommand = command((p, t) => {
  const raise = optionalDimension(p, t) ?? 0
  const [width, height] = [dimensionArgument(p, t), dimensionArgument(p, t)]
  p.appendBox(hbox([rule(width, height + raise, 0 - raise, p.paint)]))
})

const crampedCommand = mathCommand((p, t) => {
  const given = tokenNoads(p, p.readOptional() ?? [], p.style).find((noad) => noad.type === 'style')?.style
  const noads = argumentNoads(p, t, cramped(given ?? p.style))
  const set = (style: Style) => [atomOf(p, mathList([{ type: 'style', style: cramped(given ?? style) }, ...noads]))]
  appendGrouped(p, [choice(set)], t.offset)
})

export const latexBoxes: CommandSet = {
  name: 'phantoms and frames',
  commands: {
    phantom: phantom(true, true),
    hphantom: phantom(true, false),
    vphantom: phantom(false, true),
    smash,
    llap: lap('r'),
    rlap: lap('l'),
    clap: lap('c'),
    mathllap: mathLap('r'),
    mathrlap: mathLap('l'),
    mathclap: mathLap('c'),
    makebox: (p, t) => p.appendBox(sizedBox(p, t, () => textArgument(p, t))),
    mathmakebox: (p, t) => p.appendBox(sizedBox(p, t, () => [boxedArgument(p, t)])),
    mathmbox: (p, t) => p.appendBox(boxedArgument(p, t)),
    fbox: (p, t) => p.appendBox(enclosure(p, hbox(textArgument(p, t)), ['box'])),
    framebox: (p, t) => {
      // With a width, the frame lies inside it.
      const inset = isOther(p.peek(), '[') ? [kern(-lengthOf(p, 'fboxrule'))] : []
      const content = sizedBox(p, t, () => textArgument(p, t), lengthOf(p, 'fboxsep'))
      p.appendBox(enclosure(p, hbox([...inset, content, ...inset]), ['box']))
    },
    boxed: mathCommand((p, t) => {
      const formula = innerFormula(
        p,
        boxedNoads(p, t, Style.display, { alphabet: undefined, family: -1 }),
        Style.display,
      )
      p.appendBox(enclosure(p, hbox([formula]), ['box']))
    }),
    raisebox,
    rule: ruleCommand,
    cramped: crampedCommand,
  },
  macros: {
    crampedclap: '\\mathclap{\\cramped{#1}}',
    crampedllap: '\\mathllap{\\cramped{#1}}',
    crampedrlap: '\\mathrlap{\\cramped{#1}}',
    mathpalette:
      '\\mathchoice{#1\\displaystyle{#2}}{#1\\textstyle{#2}}{#1\\scriptstyle{#2}}{#1\\scriptscriptstyle{#2}}',
    Rule: '\\hbox{\\vrule width#1 height#2 depth#3}',
    Space: '\\phantom{\\Rule{#1}{#2}{#3}}',
  },
}
