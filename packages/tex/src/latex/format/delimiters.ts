// Delimiters of a fixed size.

import {
  AtomClass,
  type Delimiter,
  type HBox,
  hbox,
  type MathEnvironment,
  Parameter,
  type Scaled,
  Style,
} from '@noad/core'
import { mathCodeOf } from '../../tex/fonts/codes.ts'
import { familyFont, mathEnvironment, parameterValue } from '../../tex/fonts/environment.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Token } from '../../tex/kernel/tokens.ts'
import { vbox } from '../../tex/primitives/boxes.ts'
import { fenced, plainFence } from '../../tex/primitives/fences.ts'
import { scanDelimiter } from '../../tex/primitives/math-codes.ts'
import { alias, atomOf, environmentWith, times } from './build.ts'

/** `\hbox{$\left#1\vcenter to size{}\right.$}`, which is how LaTeX asks for a delimiter of a size. */
export function sizedDelimiter(
  p: Parser,
  delimiter: Delimiter | undefined,
  size: Scaled,
  environment: MathEnvironment,
): HBox {
  const strut = atomOf(p, { type: 'vcenter', box: vbox([], { to: size }) })
  const list = [atomOf(p, fenced([plainFence(p, delimiter), plainFence(p, undefined)], [[strut]]), AtomClass.inner)]
  return hbox([{ type: 'formula', list, style: Style.text, environment, surround: false }])
}

const withoutNullSpace = environmentWith({ nullDelimiterSpace: 0 })

/** A delimiter for something as tall as `size` and centred on the axis. */
export function appendSized(
  p: Parser,
  sign: Delimiter | undefined,
  size: Scaled,
  atomClass: AtomClass,
  offset: number,
): void {
  const axis = parameterValue(p, Parameter.axis, Style.text)
  const fence = { ...plainFence(p, sign), height: (size >> 1) + axis, depth: (size >> 1) - axis }
  const meant = atomOf(p, fenced([fence, plainFence(p, undefined)], [[]]), atomClass)
  p.appendAtom(atomClass, alias(sizedDelimiter(p, sign, size, withoutNullSpace(mathEnvironment(p))), [meant]), offset)
}

/** amsmath's `\big` is 1.2 times as tall as a parenthesis; the others are multiples of it. */
export function big(factor: number, atomClass: AtomClass, closes: boolean): Command {
  const run = (p: Parser, t: Token): void => {
    const delimiter = scanDelimiter(p, t)
    const { family, code } = mathCodeOf(p, 0x28).char
    const parenthesis = familyFont(p, family, 0)?.glyph(code)
    const size = times(factor, times(1.2, parenthesis?.height ?? 0) + times(1.2, parenthesis?.depth ?? 0))
    appendSized(p, delimiter, size, atomClass, t.offset)
  }
  return mathCommand(run, { dots: closes ? 'closing' : undefined })
}

export const BIG_SIZES: Readonly<Record<string, number>> = { big: 1, Big: 1.5, bigg: 2, Bigg: 2.5 }
const CLASSES = { '': AtomClass.ord, l: AtomClass.open, m: AtomClass.rel, r: AtomClass.close }

const commands: Record<string, Command> = {}
for (const [name, factor] of Object.entries(BIG_SIZES)) {
  for (const [suffix, atomClass] of Object.entries(CLASSES))
    commands[name + suffix] = big(factor, atomClass, suffix === 'r')
}

export const delimiters: CommandSet = { commands }
