// Phantoms, laps, frames and what else LaTeX does by putting its argument in a box.

import { AtomClass, type HBox, type HorizontalItem, hbox, kern, mathList, rule, type Scaled } from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command, dimension } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { isOther, type Token } from '../../tex/kernel/tokens.ts'
import { dimensionArgument, optionalDimension, optionalString, scanWhole } from '../../tex/lists/arguments.ts'
import { textArgument } from '../../tex/lists/text.ts'
import { measure } from '../../tex/primitives/boxes.ts'
import { readOnly } from '../../tex/primitives/registers.ts'
import { GIVE } from '../../tex/primitives/spaces.ts'
import { scanSum } from '../../tex/scan/calc.ts'
import { boxedArgument } from './build.ts'
import { enclosure } from './enclosures.ts'
import { lengthOf } from './lengths.ts'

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
export function alignedBox(items: readonly HorizontalItem[], width: Scaled | undefined, side = 'c'): HBox {
  if (width === undefined) return hbox(items)
  return hbox(
    [...(side === 'l' || side === 's' ? [] : [GIVE]), ...items, ...(side === 'r' || side === 's' ? [] : [GIVE])],
    { to: width },
  )
}

const lap = (side: string): Command => command((p, t) => p.appendBox(alignedBox(textArgument(p, t), 0, side)))

/** A length in which `\width`, `\height`, `\depth` and `\totalheight` are those of some material. */
function lengthAbout(
  p: Parser,
  owner: Token,
  tokens: readonly Token[] | undefined,
  items: readonly HorizontalItem[],
): Scaled | undefined {
  if (!tokens) return undefined
  p.state.beginGroup()
  for (const side of tokens.some(({ name }) => name) ? (['width', 'height', 'depth', 'totalheight'] as const) : []) {
    const value = readOnly(() => {
      const size = measure(p, hbox(items))
      return dimension(side === 'totalheight' ? size.height + size.depth : size[side])
    })
    p.state.define(`\\${side}`, value, false)
  }
  const length = scanWhole(p, owner, tokens, scanSum)
  p.state.endGroup()
  return length
}

export function sizedBox(p: Parser, t: Token, read: () => readonly HorizontalItem[], inset = 0): HBox {
  const written = p.readOptional()
  const side = written && optionalString(p)
  const items = read()
  const width = lengthAbout(p, t, written, items)
  return alignedBox(items, width === undefined ? undefined : width - 2 * inset, side)
}

const raisebox = command((p, t) => {
  const written = [p.readArgument(t), p.readOptional(), p.readOptional()]
  const items = textArgument(p, t)
  const [raise = 0, height, depth] = written.map((tokens) => lengthAbout(p, t, tokens, items))
  p.appendBox(hbox([hbox(items, { shift: 0 - raise })], { height, depth }))
})

const ruleCommand = command((p, t) => {
  const raise = optionalDimension(p, t) ?? 0
  const [width, height] = [dimensionArgument(p, t), dimensionArgument(p, t)]
  p.appendBox(hbox([rule(width, height + raise, 0 - raise, p.paint)]))
})

export const boxes: CommandSet = {
  commands: {
    phantom: phantom(true, true),
    hphantom: phantom(true, false),
    vphantom: phantom(false, true),
    smash,
    llap: lap('r'),
    rlap: lap('l'),
    clap: lap('c'),
    makebox: (p, t) => p.appendBox(sizedBox(p, t, () => textArgument(p, t))),
    fbox: (p, t) => p.appendBox(enclosure(p, hbox(textArgument(p, t)), ['box'])),
    framebox: (p, t) => {
      // With a width, the frame lies inside it.
      const inset = isOther(p.peek(), '[') ? [kern(-lengthOf(p, 'fboxrule'))] : []
      const content = sizedBox(p, t, () => textArgument(p, t), lengthOf(p, 'fboxsep'))
      p.appendBox(enclosure(p, hbox([...inset, content, ...inset]), ['box']))
    },
    raisebox,
    rule: ruleCommand,
  },
  macros: {
    mathpalette:
      '\\mathchoice{#1\\displaystyle{#2}}{#1\\textstyle{#2}}{#1\\scriptstyle{#2}}{#1\\scriptscriptstyle{#2}}',
  },
}
