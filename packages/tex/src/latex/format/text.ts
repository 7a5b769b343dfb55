// Text inside math, its fonts and its sizes.

import {
  AtomClass,
  type HorizontalItem,
  hbox,
  mathList,
  type Noad,
  points,
  Style,
  sizeOf,
  type TextStyle,
} from '@noad/core'
import { ROMAN } from '../../tex/fonts/profile.ts'
import { type CommandSet, tableOf } from '../../tex/kernel/library.ts'
import { type Command, command, terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Attributes } from '../../tex/kernel/state.ts'
import { Category, CLOSE, commandToken, isOther, OPEN, type Token } from '../../tex/kernel/tokens.ts'
import { runArgument } from '../../tex/lists/math.ts'
import { closeFormula, openFormula, restOfList, textArgument, tokenItems } from '../../tex/lists/text.ts'
import { startMath } from '../../tex/primitives/math-atoms.ts'
import { atomOf, choice } from './build.ts'

const DISPLAY_STYLE = [commandToken('\\displaystyle')]

/**
 * amsmath's `\text`, which takes the size of the style around it. That style is known while reading, unless an `\over`
 * comes later, so the text is set once, and set again for every style only then.
 */
export function appendTextInMath(p: Parser, tokens: readonly Token[], textStyle: TextStyle, offset: number): void {
  const { attributes } = p
  const sizes = p.setup.fonts.mathSizes(attributes.size)
  const mayHoldMath = tokens.some(({ category }) => category === Category.command || category === Category.mathShift)
  const set = (style: Style): Noad[] => {
    p.spend(10)
    p.state.beginGroup()
    if (mayHoldMath) p.state.assign('everymath', style < Style.text ? DISPLAY_STYLE : undefined, false)
    const items = tokenItems(p, tokens, { ...attributes, textStyle, size: sizes[sizeOf(style)] })
    p.state.endGroup()
    return [atomOf(p, hbox(items))]
  }
  const list: Noad[] = p.list.styleIsGuess ? [choice(set)] : set(p.style)
  if (!p.list.styleIsGuess) p.resizers.push(() => void list.splice(0, 1, choice(set)))
  p.appendAtom(AtomClass.ord, mathList(list), offset)
}

/** LaTeX's italic correction where the font turns upright, unless a full stop or comma comes next. */
function correctItalic(p: Parser, next: Token | undefined): void {
  if (p.textFont.dimension(1) > 0 || (next && (isOther(next, '.') || isOther(next, ',')))) return
  const { items } = p.list
  items.splice(items.at(-1)?.type === 'space' ? -1 : items.length, 0, {
    type: 'italicCorrection',
  } satisfies HorizontalItem)
}

type Restyle = (style: TextStyle) => TextStyle

function textCommand(restyle: Restyle): Command {
  return command((p, t) => {
    const tokens = p.readArgument(t)
    const textStyle = restyle(p.attributes.textStyle)
    if (p.inMath) {
      appendTextInMath(p, tokens, textStyle, t.offset)
      return
    }
    p.state.beginGroup()
    p.change({ textStyle, font: undefined })
    if (tokens.length > 0) correctItalic(p, tokens[0])
    p.pushTokens([OPEN, ...tokens, CLOSE])
    runArgument(p, t)
    p.state.endGroup()
    if (tokens.length > 0) correctItalic(p, p.peek())
  })
}

const textSwitch = (restyle: Restyle): Command =>
  command((p) => p.change({ textStyle: restyle(p.attributes.textStyle), font: undefined }))

const to =
  (changes: Partial<TextStyle>): Restyle =>
  (style) => ({ ...style, ...changes })
const emphasize: Restyle = (style) => ({
  ...style,
  shape: style.shape === 'italic' || style.shape === 'slanted' ? 'upright' : 'italic',
})

/** Each way to change the font: the command that takes an argument, and the switch. */
const FONT_CHANGES: readonly (readonly [string, string, Restyle])[] = [
  ['textrm', 'rmfamily', to({ family: 'roman' })],
  ['textsf', 'sffamily', to({ family: 'sans' })],
  ['texttt', 'ttfamily', to({ family: 'mono' })],
  ['textbf', 'bfseries', to({ bold: true })],
  ['textmd', 'mdseries', to({ bold: false })],
  ['textit', 'itshape', to({ shape: 'italic' })],
  ['textsl', 'slshape', to({ shape: 'slanted' })],
  ['textsc', 'scshape', to({ shape: 'smallcaps' })],
  ['textup', 'upshape', to({ shape: 'upright' })],
  ['textnormal', 'normalfont', () => ROMAN],
  ['emph', 'em', emphasize],
]

/** The size and line height of each size command in a 10pt article. */
const SIZES: Record<string, readonly [number, number]> = {
  tiny: [5, 6],
  scriptsize: [7, 8],
  footnotesize: [8, 9.5],
  small: [9, 11],
  normalsize: [10, 12],
  large: [12, 14],
  Large: [14.4, 18],
  LARGE: [17.28, 22],
  huge: [20.74, 25],
  Huge: [24.88, 30],
}

/** In math, where LaTeX would ignore it, a size command resizes the rest of the group, as on the web. */
export function sizeCommand([size, line]: readonly [number, number]): Command {
  return command((p) => {
    const changes: Partial<Attributes> = { size: points(size), font: undefined }
    p.state.assign('line height', points(line), false)
    p.state.assign('baselineskip', points(line), false)
    if (!p.inMath) {
      p.change(changes)
      return
    }
    for (;;) {
      p.appendBox(hbox([restOfList(p, 'inherit', changes)]))
      // A box cannot break, so each line of the formula gets its own.
      if (p.list.isCell || p.peek().category !== Category.command || p.command.ends !== 'row') return
      p.step(p.expanded())
    }
  })
}

export const text: CommandSet = {
  commands: {
    mbox: (p, t) => p.appendBox(hbox(textArgument(p, t))),
    '@ensuredmath': (p, t) => {
      if (p.inMath) runArgument(p, t)
      else {
        const outer = openFormula(p, Style.text)
        runArgument(p, t)
        outer.items.push(closeFormula(p, outer, Style.text, true))
      }
    },
    verb: (p, t) => {
      const items = tokenItems(
        p,
        p.readArgument(t).map((c) => (c.code === 0x20 ? commandToken('\\ ') : c)),
        {
          textStyle: { ...ROMAN, family: 'mono' },
          font: undefined,
        },
      )
      p.appendBox(hbox(items))
    },
    '(': startMath(Style.text),
    ')': terminator('stopMath'),
    ...Object.fromEntries(
      FONT_CHANGES.flatMap(([name, switchName, restyle]) => [
        [name, textCommand(restyle)],
        [switchName, textSwitch(restyle)],
      ]),
    ),
  },
  macros: {
    textsuperscript: '\\ensuremath{{}^{\\text{#1}}}',
    textsubscript: '\\ensuremath{{}_{\\text{#1}}}',
    TeX: '\\text{T\\kern-.1667em\\lower.5ex\\hbox{E}\\kern-.125emX}',
    LaTeX: '\\text{L\\kern-.36em\\raise.205em\\hbox{$\\scriptstyle\\text{A}$}\\kern-.15em\\TeX}',
  },
  table: tableOf(SIZES, sizeCommand),
}
