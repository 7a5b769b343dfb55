// What a whole page may cost. Macros outlast their formula, so the limits of single formulas do not bound it.
import { type Budget, DEFAULT_LIMITS, type Limits, limitError, MathError, type MathWarning } from '@noad/core'
import type { Markup, PageFormula } from '@noad/render-html'
import { sizeBeside } from './markup-size.ts'
import type { PageOptions } from './page-types.ts'

/** Up to this length all pages have one budget, which is soon spent: that of half as many characters further on. */
const SHORT = 10_000
/** The least that stands around a formula in its source. */
const DELIMITERS = 2
/** The work of the cheapest formula. A cached one is charged what it took, so a page costs the same either way. */
const LEAST_WORK = 250
/** The share of a spent budget that is added for earlier formulas that were waiting for their labels. */
const RESERVE = 0.1

/** Once a formula has passed either part of it, all later ones fail. */
export class PageBudget {
  readonly work: Budget = { left: 0 }
  private output = 0
  private readonly limits: Required<Limits>
  private readonly outlines: Set<string> = new Set()
  /** The length of the source that was given, and the length that has been paid out for. */
  private read: number
  private length = SHORT
  /** The most work that can be left after the formula under way. */
  private cheapest = Number.POSITIVE_INFINITY
  private refusal: MathError | undefined = undefined
  private hasReserve = true

  constructor(limits: Partial<Limits> | undefined, { sourceLength = 0, preamble }: PageOptions) {
    if (typeof sourceLength !== 'number' || !(sourceLength >= 0))
      throw new MathError('invalid-option', 'sourceLength must be a number of characters')
    this.limits = { ...DEFAULT_LIMITS, ...limits }
    this.read = typeof preamble === 'string' ? preamble.length : 0
    this.add(SHORT / 2)
    this.growTo(Math.max(sourceLength, this.read))
  }

  private growTo(length: number): void {
    if (length <= this.length) return
    this.add(length - this.length)
    this.length = length
  }

  private add(characters: number): void {
    this.work.left += characters * this.limits.pageWork
    this.output += characters * this.limits.pageOutput
  }

  /** Grows with more of the page's source. */
  admit(formulas: readonly PageFormula[]): void {
    for (const { tex } of formulas) this.read += tex.length + DELIMITERS
    this.growTo(this.read)
  }

  /** Starts a formula, or throws if the budget is spent. */
  begin(): void {
    this.settle()
    if (this.work.left < LEAST_WORK) this.refusal ??= limitError('pageWork', this.limits, 0)
    if (this.refusal) throw this.refusal
    this.cheapest = this.work.left - LEAST_WORK
  }

  /** The work beyond the least that the formula under way has taken. */
  get extraWork(): number {
    return Math.max(this.cheapest - this.work.left, 0)
  }

  /** Charges that for a cached formula. False if it is too much: the formula must then be read, to fail where it does. */
  repeat(extraWork: number): boolean {
    if (extraWork > this.cheapest) return false
    this.cheapest -= extraWork
    return true
  }

  private settle(): void {
    this.work.left = Math.min(this.work.left, this.cheapest)
    this.cheapest = Number.POSITIVE_INFINITY
  }

  /** Throws if there is nothing left to lay a formula out with. */
  check(): void {
    if (this.work.left >= 0 && this.output >= 0) return
    const error = limitError(this.work.left < 0 ? 'pageWork' : 'pageOutput', this.limits, 0)
    this.refusal ??= error
    throw error
  }

  /** Charges for a formula's markup, whose tree has a size, and throws if there is no room for it. */
  accept(markup: Markup, size: number, warnings: readonly MathWarning[]): void {
    this.output -= size + sizeBeside(markup, warnings, this.outlines)
    this.check()
  }

  /** After the last formula: lets those that wait for their labels be finished, though a later one spent the budget. */
  openReserve(): void {
    this.settle()
    if (this.work.left < 0) this.refusal ??= limitError('pageWork', this.limits, 0)
    if (this.refusal === undefined || !this.hasReserve) return
    this.hasReserve = false
    this.work.left = Math.max(this.work.left, 0)
    this.output = Math.max(this.output, 0)
    this.add(RESERVE * (this.length - SHORT / 2))
  }
}
