import {
  type Alignment,
  AtomClass,
  atom,
  type Box,
  type Field,
  type Font,
  type HorizontalItem,
  type MathEnvironment,
  type MathWarning,
  type Noad,
  type Nucleus,
  type Paint,
  type Scaled,
  Style,
} from '@noad/core'
import { dimensionArgument, optionalString, stringArgument } from '../lists/arguments.ts'
import { appendCharacter } from '../lists/characters.ts'
import { appendGroup, mathArgument } from '../lists/math.ts'
import { appendScript } from '../lists/scripts.ts'
import { appendInlineMath, appendSpace, appendText, mathInText, textArgument } from '../lists/text.ts'
import { type Ledger, Numbered } from '../page/ledger.ts'
import type { CommandContext, Setup } from './context.ts'
import { Expander } from './expander.ts'
import { List } from './list.ts'
import type { Command, Terminator } from './meanings.ts'
import type { Attributes, State } from './state.ts'
import { Category, showToken, type Token } from './tokens.ts'

/** What running a command takes in time and memory, in tokens read again. */
const COMMAND_COST = 6
const ASSIGNMENT_COST = 15

/** Apart from `step`, in which a closure would allocate for every token. */
const runInText = (p: Parser, command: Command, t: Token): void => mathInText(p, () => command.run(p, t))

/** TeX's main control for one formula: it acts on each token and builds the current list. */
export class Parser extends Expander implements CommandContext {
  list: List = new List('text', Style.text, false, 0)
  readonly display: boolean
  readonly ledger: Ledger
  /** The equation or row that `\tag`, `\notag` and `\label` now speak of. */
  numbered: Numbered = new Numbered()
  readonly warnings: MathWarning[] = []
  /** The prefixes of the assignment under way. */
  global = false
  protected = false
  /** The token that ended the last list, and the one whose command is running. */
  ending: Token | undefined = undefined
  running: Token | undefined = undefined
  /** The innermost open environment. */
  environment: Token | undefined = undefined
  cells = 0
  /** How many tokens were acted on. */
  steps = 0
  /** The math environments that the page has been charged for, and the one that it need not be. */
  paidEnvironments: Set<MathEnvironment> | undefined = undefined
  readonly usual: { readonly environments: State['environments']; readonly size: Scaled }
  /** What each `\\` outside an alignment made, and its offset. Only those of the formula's own list break a line. */
  lineBreaks: Map<Noad, number> | undefined = undefined
  /** The last display environment that has rows. */
  lastDisplay: { readonly atom: Noad; readonly box: Alignment } | undefined = undefined
  /** For each `\text` set at the size that its style suggested, what sets it at every size instead. */
  readonly resizers: (() => void)[] = []

  constructor(source: string, display: boolean, state: State, setup: Setup, ledger: Ledger) {
    super(source, state, setup)
    this.display = display
    this.ledger = ledger
    this.usual = { environments: state.environments, size: state.attributes.size }
  }

  get attributes(): Attributes {
    return this.state.attributes
  }

  get inMath(): boolean {
    return this.list.mode === 'math'
  }

  get style(): Style {
    return this.list.style
  }

  get paint(): Paint | undefined {
    return this.state.attributes.paint
  }

  get textFont(): Font {
    const { font, textStyle, size } = this.state.attributes
    return font ?? this.setup.fonts.text(textStyle, size)
  }

  /** Gives the way back to this point of the input, with all that has been assigned and opened since undone. */
  checkpoint(): () => void {
    const undo = [this.mark(), this.state.mark()]
    const { list, environment, numbered, conditions } = this
    const open = conditions.length
    return () => {
      for (const part of undo) part()
      conditions.length = Math.min(open, conditions.length)
      Object.assign(this, { list, environment, numbered, global: false, protected: false })
    }
  }

  /** Changes attributes until the group ends. */
  change(changes: Partial<Attributes>): void {
    this.state.attributes = { ...this.state.attributes, ...changes }
  }

  /** Starts a list, and a group with it. Returns the enclosing list, for `close`. */
  open(mode: List['mode'], style: Style): List {
    const outer = this.list
    this.enter()
    this.state.beginGroup()
    this.list = new List(mode, style, mode === 'math' && outer.styleIsGuess, this.resizers.length, this.paint)
    return outer
  }

  close(outer: List): void {
    this.state.endGroup()
    this.leave()
    this.list = outer
  }

  append(noad: Noad): void {
    if (!this.inMath) this.fail('misplaced', `${showToken(this.running as Token)} is allowed only in math`)
    this.list.noads.push(noad)
  }

  appendAtom(atomClass: AtomClass, nucleus: Nucleus | undefined, offset: number = this.offset): void {
    this.list.noads.push(atom(atomClass, nucleus, offset < 0 ? this.offset : offset, this.state.attributes.paint))
  }

  appendBox(box: Box): void {
    const { list } = this
    if (list.mode === 'math') this.appendAtom(AtomClass.ord, box)
    else if (list.stack && list.items.length === 0) list.stack.push(box)
    else list.items.push(box)
    list.spaceFactor = 1000
  }

  /** Acts on tokens until one ends the list, and says which kind did. */
  run(): Terminator {
    for (;;) {
      const t = this.expanded()
      const ends = this.step(t)
      if (ends === undefined) continue
      this.ending = t
      return ends
    }
  }

  /** Acts on one token that `expanded` gave, unless it ends a list. */
  step(t: Token): Terminator | undefined {
    const inMath = this.list.mode === 'math'
    this.steps++
    switch (t.category) {
      case Category.letter:
      case Category.other:
        if (inMath) appendCharacter(this, t)
        else appendText(this, String.fromCodePoint(t.code))
        return undefined
      case Category.command: {
        const { command } = this
        if (command.ends !== undefined && (command.ends !== 'row' || this.list.isCell)) return command.ends
        this.running = t
        this.spend(command.assigns ? ASSIGNMENT_COST : COMMAND_COST)
        if (command.mode === 'math' && !inMath) runInText(this, command, t)
        else command.run(this, t)
        return undefined
      }
      case Category.space:
        if (!inMath) appendSpace(this, t.code)
        return undefined
      case Category.beginGroup:
        if (inMath) appendGroup(this, t)
        else this.runGroup(t, 'brace')
        return undefined
      case Category.superscript:
      case Category.subscript:
        if (inMath) appendScript(this, t, t.category === Category.superscript ? 'sup' : 'sub')
        else appendText(this, String.fromCodePoint(t.code))
        return undefined
      case Category.mathShift:
        if (inMath) return 'shift'
        appendInlineMath(this, t, Style.text)
        return undefined
      case Category.endGroup:
        return 'brace'
      case Category.alignment:
        return 'cell'
      case Category.endEnvironment:
        return 'environment'
      case Category.endOfInput:
        return 'input'
      default:
        this.fail('misplaced', '# is allowed only in a definition; write \\# for the sign', t.offset)
    }
  }

  /** Runs the rest of a group whose material goes into the current list. */
  runGroup(opener: Token, closer: Terminator): void {
    const { list } = this
    const { isCell } = list
    list.isCell = false
    this.enter()
    this.state.beginGroup()
    this.runUntil(closer, opener)
    this.state.endGroup()
    this.leave()
    list.isCell = isCell
  }

  runUntil(closer: Terminator, opener: Token | undefined): void {
    const start = this.offset
    if (this.run() !== closer) this.mismatch(opener, start)
  }

  /** Fails because the last list was ended by the wrong token. */
  mismatch(opener: Token | undefined, start: number = this.offset): never {
    const found = this.ending as Token
    if (found.category === Category.alignment) {
      const where = this.environment && opener ? `inside ${showToken(opener)}` : 'outside an alignment'
      this.fail('misplaced', `& stands ${where}; write \\& for the sign`, found.offset)
    }
    if (!opener) this.fail('unbalanced-group', `${showToken(found)} has nothing to close`, found.offset)
    if (found.category === Category.endOfInput) {
      this.fail(
        'unbalanced-group',
        `This ${showToken(opener)} is never closed`,
        opener.offset < 0 ? start : opener.offset,
      )
    }
    this.fail('unbalanced-group', `${showToken(found)} comes before ${showToken(opener)} is closed`, found.offset)
  }

  mathArgument(style: Style = this.style): Field {
    return this.asRunning((owner) => mathArgument(this, owner, style))
  }

  textArgument(): HorizontalItem[] {
    return this.asRunning((owner) => textArgument(this, owner))
  }

  stringArgument(): string {
    return this.asRunning((owner) => stringArgument(this, owner))
  }

  optionalString(): string | undefined {
    return this.asRunning(() => optionalString(this))
  }

  dimensionArgument(): Scaled {
    return this.asRunning((owner) => dimensionArgument(this, owner))
  }

  rows(style: Style = Style.text): Noad[][][] {
    return this.asRunning(() => this.setup.format.rows(this, style))
  }

  /** Reads on behalf of an extension's command, which stays the one that errors name. */
  private asRunning<T>(read: (owner: Token) => T): T {
    const owner = this.running as Token
    const result = read(owner)
    this.running = owner
    return result
  }
}
