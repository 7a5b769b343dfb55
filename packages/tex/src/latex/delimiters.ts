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
import { mathCodeOf } from '../tex/fonts/codes.ts'
import { familyFont, mathEnvironment, parameterValue } from '../tex/fonts/environment.ts'
import { tokenize } from '../tex/kernel/lexer.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { argumentToken, callMacro, compileBody, macro, plainPattern } from '../tex/kernel/macros.ts'
import { assignment, type Command, expandable, type Macro, mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, type Token } from '../tex/kernel/tokens.ts'
import { vbox } from '../tex/primitives/boxes.ts'
import { fenced, plainFence } from '../tex/primitives/fences.ts'
import { scanDelimiter } from '../tex/primitives/math-codes.ts'
import { alias, atomOf, environmentWith, times } from './build.ts'
import { nameArgument, scanSignature } from './definitions.ts'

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

/** amsmath's `\big` is 1.2 times as tall as a parenthesis; the others are multiples of it. */
function big(factor: number, atomClass: AtomClass, closes: boolean): Command {
  const run = (p: Parser, t: Token): void => {
    const delimiter = scanDelimiter(p, t)
    const { family, code } = mathCodeOf(p, 0x28).char
    const parenthesis = familyFont(p, family, 0)?.glyph(code)
    const size = times(factor, times(1.2, parenthesis?.height ?? 0) + times(1.2, parenthesis?.depth ?? 0))
    const axis = parameterValue(p, Parameter.axis, Style.text)
    const fence = { ...plainFence(p, delimiter), height: (size >> 1) + axis, depth: (size >> 1) - axis }
    const meant = atomOf(p, fenced([fence, plainFence(p, undefined)], [[]]), atomClass)
    p.appendAtom(
      atomClass,
      alias(sizedDelimiter(p, delimiter, size, withoutNullSpace(mathEnvironment(p))), [meant]),
      t.offset,
    )
  }
  return mathCommand(run, { dots: closes ? 'closing' : undefined })
}

const SIZES = { big: 1, Big: 1.5, bigg: 2, Bigg: 2.5 }
const CLASSES = { '': AtomClass.ord, l: AtomClass.open, m: AtomClass.rel, r: AtomClass.close }

const BIG: Record<string, Command> = {}
for (const [name, factor] of Object.entries(SIZES)) {
  for (const [suffix, atomClass] of Object.entries(CLASSES)) BIG[name + suffix] = big(factor, atomClass, suffix === 'r')
}

/** mathtools' three forms: `\abs{x}`, `\abs[\big]{x}` and `\abs*{x}`. `\delimsize` is the size for inner bars. */
function pairedDelimiter(before: Token[], left: Token[], right: Token[], after: Token[], body: Macro) {
  return expandable(
    (p, t) => {
      const starred = p.accept('*')
      const size = starred ? undefined : p.readOptional()?.find(({ name }) => Object.hasOwn(SIZES, name.slice(1)))
      const [open, middle, close] = starred
        ? ['\\mathopen{}\\mathclose\\bgroup\\left', '\\middle', '\\right']
        : size
          ? [`${size.name}l`, size.name, `${size.name}r`]
          : ['\\mathopen', '\\relax', '\\mathclose']
      const side = (head: string, delimiter: Token[]): Token[] => [
        ...tokenize(head),
        ...(delimiter.length > 0 || starred || size
          ? delimiter.length > 0
            ? delimiter
            : tokenize('.')
          : [OPEN, CLOSE]),
      ]
      const tokens = [
        ...tokenize(`\\@begingroup\\def\\delimsize{${middle}}`),
        ...before,
        ...side(open, left),
        ...body.body,
        ...side(close, right),
        ...(starred ? [CLOSE] : []),
        ...after,
        commandToken('\\@endgroup'),
      ]
      callMacro(p, t, macro(body.pattern, tokens))
    },
    undefined,
    true,
  )
}

function declarePaired(hasBody: boolean, hasAffixes: boolean): Command {
  return assignment((p, t) => {
    const name = nameArgument(p, t)
    const count = hasBody ? scanSignature(p, t).count : 1
    const part = (wanted: boolean): Token[] => (wanted ? compileBody(p.readArgument(t), count, p.offset) : [])
    const [before, left, right, after] = [part(hasAffixes), part(true), part(true), part(hasAffixes)]
    const body = macro(plainPattern(count), hasBody ? part(true) : [argumentToken(1)])
    p.state.define(name, pairedDelimiter(before, left, right, after, body), p.global)
  })
}

export const delimiters: CommandSet = {
  name: 'sized delimiters',
  commands: {
    ...BIG,
    DeclarePairedDelimiter: declarePaired(false, false),
    DeclarePairedDelimiters: declarePaired(false, false),
    DeclarePairedDelimiterX: declarePaired(true, false),
    DeclarePairedDelimiterXPP: declarePaired(true, true),
  },
}
