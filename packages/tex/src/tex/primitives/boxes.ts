import {
  AtomClass,
  type Box,
  type HBox,
  hbox,
  kern,
  type Leading,
  type Scaled,
  Style,
  type VBox,
  type VerticalItem,
} from '@noad/core'
import { mathEnvironment } from '../fonts/environment.ts'
import type { BoxSize } from '../kernel/context.ts'
import type { CommandSet } from '../kernel/library.ts'
import { assignment, type Command, command, dimension, integer, mathCommand, nothing } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, showToken, type Token } from '../kernel/tokens.ts'
import { scanMaybeBraced } from '../lists/arguments.ts'
import { argumentNoads, innerFormula } from '../lists/math.ts'
import { groupItems, textArgument } from '../lists/text.ts'
import { scanDimension } from '../scan/dimensions.ts'
import { scanEquals, scanOneOf } from '../scan/numbers.ts'
import { scanOpenBrace, variableCommand } from '../scan/values.ts'
import { commandName } from './definitions.ts'
import { leadingLength } from './lengths.ts'
import { readOnly, scanRegister } from './registers.ts'

/** Lays a box out to learn its size. Without a layout engine, every box is empty. */
export function measure(p: Parser, box: Box): BoxSize {
  const size = p.setup.measure?.(box, mathEnvironment(p), p.budget) ?? { width: 0, height: 0, depth: 0, nodes: 0 }
  p.spend(4 * size.nodes)
  return size
}

/** Text in a vertical list makes one line of its natural width: a formula has no `\hsize` to break at. */
export function endParagraph(p: Parser): void {
  const { list } = p
  if (list.items.at(-1)?.type === 'space') list.items.pop()
  if (list.items.length > 0) list.stack?.push(hbox(list.items))
  list.items = []
}

export function leadingOf(p: Parser): Leading {
  return {
    baselineSkip: leadingLength(p, 'baselineskip'),
    lineSkip: leadingLength(p, 'lineskip'),
    lineSkipLimit: leadingLength(p, 'lineskiplimit'),
  }
}

/** Sets the leading for the rest of the group, where nested alignments inherit it. */
export function assignLeading(p: Parser, leading: Leading): void {
  for (const [name, value] of Object.entries(leading)) p.state.assign(name.toLowerCase(), value, false)
}

export function vbox(list: readonly VerticalItem[], options?: Partial<Omit<VBox, 'type' | 'list'>>): VBox {
  return { type: 'vbox', list, baseline: 'bottom', to: undefined, spread: 0, shift: 0, leading: undefined, ...options }
}

function scanSpecification(p: Parser): { to: Scaled | undefined; spread: Scaled } {
  const word = scanOneOf(p, ['to', 'spread'])
  const amount = word ? scanDimension(p) : 0
  return word === 'to' ? { to: amount, spread: 0 } : { to: undefined, spread: amount }
}

function scanHBox(p: Parser, t: Token): HBox {
  const specification = scanSpecification(p)
  const opener = p.significant()
  if (opener.category === Category.beginGroup) return hbox(groupItems(p, opener), specification)
  p.back(opener)
  return hbox(textArgument(p, t), specification)
}

function scanVBox(p: Parser, t: Token, baseline: VBox['baseline']): VBox {
  const specification = scanSpecification(p)
  const opener = scanOpenBrace(p, t)
  const outer = p.open('vertical', Style.text)
  const stack: VerticalItem[] = []
  p.list.stack = stack
  p.runUntil('brace', opener)
  endParagraph(p)
  const leading = leadingOf(p)
  p.close(outer)
  return vbox(stack, { ...specification, baseline, leading })
}

/** The box of a register. Each use counts as expansion, since copies of copies grow as macros do. */
function scanStored(p: Parser, empties: boolean): Box | undefined {
  const key = `box ${scanRegister(p)}`
  const box = p.state.value<Box>(key)
  if (box) measure(p, box)
  p.ledger.repeatsMaterial = true
  if (empties) p.state.assign(key, undefined, true)
  return box
}

type BoxReader = (p: Parser, t: Token) => Box | undefined
const readers = new WeakMap<Command, BoxReader>()

function boxCommand(read: BoxReader): Command {
  const meaning = command((p, t) => {
    const box = read(p, t)
    if (box) p.appendBox(box)
  })
  readers.set(meaning, read)
  return meaning
}

/** A box command; beyond TeX, also a group, which is set as the material around it is. */
function scanBox(p: Parser, owner: Token): Box | undefined {
  const t = p.significant()
  const read = t.category === Category.command ? readers.get(p.command) : undefined
  if (read) return read(p, t)
  if (t.category !== Category.beginGroup)
    p.fail('invalid-argument', `${showToken(owner)} needs a box such as \\hbox{…}`, t.offset)
  p.back(t)
  return p.inMath ? hbox([innerFormula(p, argumentNoads(p, owner, p.style), 'inherit')]) : hbox(textArgument(p, owner))
}

/** Outside a vertical list, where TeX would refuse them, `\moveleft` and `\moveright` still move `sideways`. */
function shifter(sign: number, sideways = false): Command {
  return command((p, t) => {
    const shift = sign * scanMaybeBraced(p, t, scanDimension) + 0
    const box = scanBox(p, t)
    if (box && sideways && !p.list.stack) p.appendBox(hbox([kern(shift), box, kern(0 - shift)]))
    else if (box) p.appendBox(box.type === 'hbox' || box.type === 'vbox' ? { ...box, shift } : hbox([box], { shift }))
  })
}

function boxDimension(side: 'width' | 'height' | 'depth'): Command {
  return variableCommand((p) => {
    const key = `box ${scanRegister(p)}`
    const box = p.state.value<Box>(key)
    const assign = (value: unknown): void => {
      if (box) p.state.assign(key, hbox([box], { [side === 'width' ? 'to' : side]: value }), p.global)
    }
    return { current: dimension(box ? measure(p, box)[side] : 0), assign }
  })
}

function unboxer(empties: boolean): Command {
  return command((p) => {
    const box = scanStored(p, empties)
    if (box?.type === 'hbox' && !p.inMath) for (const item of box.list) p.list.items.push(item)
    else if (box) p.appendBox(box)
  })
}

const VERTICAL_START =
  /^\\([hv]box|vtop|[hv]rule|kern|vskip|vss|vfill?|box|copy|moveleft|moveright|baselineskip|lineskip\w*|offinterlineskip|null|[hi]align|mathsurround)$/

/** `\vcenter` takes vertical material in TeX and math on the web; what it starts with tells which. */
const vcenter = mathCommand((p, t) => {
  const opener = p.expandedNonSpace()
  const first = opener.category === Category.beginGroup ? p.expandedNonSpace() : undefined
  if (first) p.back(first)
  p.back(opener)
  const isMath = first
    ? first.category !== Category.endGroup && first.category !== Category.mathShift && !VERTICAL_START.test(first.name)
    : opener.category !== Category.letter || !'ts'.includes(String.fromCharCode(opener.code | 0x20))
  const box = isMath ? hbox([innerFormula(p, argumentNoads(p, t, p.style), 'inherit')]) : scanVBox(p, t, 'bottom')
  p.appendAtom(AtomClass.ord, { type: 'vcenter', box }, t.offset)
})

export const boxes: CommandSet = {
  name: 'boxes',
  commands: {
    hbox: boxCommand(scanHBox),
    vbox: boxCommand((p, t) => scanVBox(p, t, 'bottom')),
    vtop: boxCommand((p, t) => scanVBox(p, t, 'top')),
    null: boxCommand(() => hbox([])),
    box: boxCommand((p) => scanStored(p, true)),
    copy: boxCommand((p) => scanStored(p, false)),
    unhbox: unboxer(true),
    unhcopy: unboxer(false),
    vcenter,
    raise: shifter(-1),
    lower: shifter(1),
    moveleft: shifter(-1, true),
    moveright: shifter(1, true),
    setbox: assignment((p, t) => {
      const { global } = p
      const key = `box ${scanRegister(p)}`
      scanEquals(p)
      p.global = false
      p.state.assign(key, scanBox(p, t), global)
    }),
    newbox: assignment((p, t) => {
      const name = commandName(p, t)
      const number = (p.state.value<number>('last box') ?? 255) + 1
      p.state.assign('last box', number, true)
      p.state.define(
        name,
        readOnly(() => integer(number)),
        true,
      )
    }),
    wd: boxDimension('width'),
    ht: boxDimension('height'),
    dp: boxDimension('depth'),
    par: (p) => (p.list.stack ? endParagraph(p) : undefined),
    leavevmode: nothing,
    noindent: nothing,
  },
  macros: { offinterlineskip: '\\baselineskip-1000pt \\lineskip0pt \\lineskiplimit\\maxdimen' },
}
