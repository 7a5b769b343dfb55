// Equation numbers, labels and references.
import { type HBox, type HorizontalItem, lazyPattern, type MathWarning, type Paint } from '@noad/core'

const NOT_IN_ID = lazyPattern('[^\\p{L}\\p{N}_-]+', 'gu')

export interface Label {
  /** The number or tag without its parentheses; undefined if the labelled display has none. */
  readonly text: readonly HorizontalItem[] | undefined
  readonly id: string | undefined
}

export interface Reference {
  readonly name: string
  readonly offset: number
  readonly warnings: MathWarning[]
  /** Puts a label's text, or the mark of an unknown one, in the place that was kept for it. */
  readonly fill: (text: readonly HorizontalItem[] | string | undefined, link: Partial<Paint>) => void
}

/** A label that another page defines. */
export interface OutsideLabel {
  /** Its number or tag, without parentheses. */
  readonly text: string
  /** The address of its equation. */
  readonly href: string
  /** The names of all pages that define it, the chosen one first. Two or more give a warning. */
  readonly pages?: readonly string[] | undefined
}

/** How a page stands among others. */
export interface PagePlace {
  /** Starts the ids of labels, to keep them apart when several pages are shown as one. */
  readonly idPrefix?: string | undefined
  /** Starts every automatic number, as `'3.'` does in (3.1). */
  readonly numberPrefix?: string | undefined
  /** Finds a label that the page itself lacks. */
  readonly findLabel?: ((name: string) => OutsideLabel | undefined) | undefined
}

const MAX_PAGES_NAMED = 5

function ambiguity(name: string, pages: readonly string[]): string {
  const more = pages.length > MAX_PAGES_NAMED ? ' and others' : ''
  const named = pages.slice(0, MAX_PAGES_NAMED).join(', ')
  return `The label "${name}" is on several pages (${named}${more}); this refers to the first`
}

/** What is said of one equation or row before it ends. */
export class Numbered {
  /** Whether it gets the next number, if it has no tag. */
  automatic = false
  /** Whether `\notag` was said. */
  declined = false
  tag: { readonly text: readonly HorizontalItem[]; readonly bare: boolean; readonly offset: number } | undefined =
    undefined
  labels: { readonly name: string; readonly offset: number }[] | undefined = undefined
  /** The last display environment inside it. */
  display: InnerDisplay | undefined = undefined
}

/** A display environment, as the equation around it sees it. */
export interface InnerDisplay {
  /** How many others began before it in the formula. */
  readonly index: number
  /** Its last number or tag. */
  readonly last: Shown | undefined
}

export interface Shown {
  readonly text: readonly HorizontalItem[]
  readonly tag: { readonly content: HBox; id: string | undefined }
}

/**
 * A `\tag` or `\notag` beside a display environment takes the place of that one's numbers. It may come after they were
 * given, so the formula is then read again.
 */
export class Displays {
  begun = 0
  /** The indexes of the displays that this reading knows to give way, and of those that it finds should have. */
  readonly yielding: ReadonlySet<number> | undefined
  overruled: Set<number> | undefined = undefined
  /** Inside a display that gives way: the equation that it gives way to. */
  heir: Numbered | undefined = undefined
  last: Shown | undefined = undefined

  constructor(yielding: ReadonlySet<number> | undefined) {
    this.yielding = yielding
  }
}

/** What a page remembers between formulas. */
export class PageRecord {
  counter = 0
  readonly idPrefix: string
  readonly numberPrefix: string
  private readonly findLabel: PagePlace['findLabel']
  readonly labels: Map<string, Label> = new Map()
  readonly ids: Set<string> = new Set()
  readonly references: Reference[] = []

  constructor({ idPrefix = '', numberPrefix = '', findLabel }: PagePlace = {}) {
    this.idPrefix = idPrefix
    this.numberPrefix = numberPrefix
    this.findLabel = findLabel
  }

  resolveReferences(): void {
    for (const { name, offset, warnings, fill } of this.references.splice(0)) {
      const label = this.labels.get(name)
      const outside = label ? undefined : this.findLabel?.(name)
      if (outside) {
        const { text, href, pages = [] } = outside
        fill(text, { href })
        if (pages.length > 1) warnings.push({ code: 'ambiguous-label', message: ambiguity(name, pages), offset })
        continue
      }
      fill(label?.text, label?.id ? { href: `#${label.id}` } : {})
      if (label?.text) continue
      const message = label
        ? `The display labelled "${name}" has no number; put it in an equation environment or give it a \\tag`
        : `There is no \\label{${name}} on this page${this.findLabel ? ', and no other page numbers one' : ''}`
      warnings.push({ code: 'unknown-label', message, offset })
    }
  }
}

/** One formula's changes to the page's record, held back until the formula has succeeded. */
export class Ledger {
  readonly page: PageRecord
  private ownCounter: number | undefined = undefined
  private labels: Map<string, Label> | undefined = undefined
  private ids: Set<string> | undefined = undefined
  readonly references: Reference[] = []
  /** Inside `subequations`: how many letters have been given. */
  letters: number | undefined = undefined
  /** Whether it has a stored box or a link, and so may hold far more than it took to read. */
  repeatsMaterial = false

  readonly displays: Displays

  constructor(page: PageRecord, yielding?: ReadonlySet<number>) {
    this.page = page
    this.displays = new Displays(yielding)
  }

  get counter(): number {
    this.ownCounter ??= this.page.counter
    return this.ownCounter
  }

  set counter(value: number) {
    this.ownCounter = value
  }

  /** Whether the formula would come out differently elsewhere on the page. */
  get touched(): boolean {
    return this.ownCounter !== undefined || this.labels !== undefined || this.references.length > 0
  }

  nextNumber(): string {
    const { numberPrefix } = this.page
    if (this.letters === undefined) return numberPrefix + ++this.counter
    const index = this.letters++
    return numberPrefix + this.counter + String.fromCharCode(0x61 + (index % 26)).repeat(Math.floor(index / 26) + 1)
  }

  hasLabel(name: string): boolean {
    this.labels ??= new Map()
    return this.labels.has(name) || this.page.labels.has(name)
  }

  addLabel(name: string, label: Label): void {
    this.labels ??= new Map()
    this.labels.set(name, label)
  }

  /** An element id for a label: safe in any attribute, and not yet used on the page. */
  idFor(name: string): string {
    const stem = `${this.page.idPrefix}eq-${name.replace(/^eqn?[:_-]/, '').replace(NOT_IN_ID(), '-')}`
    this.ids ??= new Set()
    let id = stem
    for (let n = this.page.ids.size + this.ids.size + 1; this.ids.has(id) || this.page.ids.has(id); n++)
      id = `${stem}-${n}`
    this.ids.add(id)
    return id
  }

  commit(page: PageRecord = this.page): void {
    page.counter = this.ownCounter ?? page.counter
    for (const [name, label] of this.labels ?? []) page.labels.set(name, label)
    for (const id of this.ids ?? []) page.ids.add(id)
    for (const reference of this.references) page.references.push(reference)
  }
}
