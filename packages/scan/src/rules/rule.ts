/** Text between two delimiters, which is math unless a rule says otherwise. */
export interface Candidate {
  readonly body: string
  /** A few characters on either side of the delimiters. */
  readonly before: string
  readonly after: string
}

/** The rules by which candidates of one kind are prose, under the names that `docs/syntax.md` gives them. */
export type Rules<Kind extends Candidate = Candidate> = Readonly<Record<string, (candidate: Kind) => boolean>>

/** The name of the first rule that makes a candidate prose. */
export function firstRule<Kind extends Candidate>(rules: Rules<Kind>, candidate: Kind): string | undefined {
  for (const name in rules) if (rules[name](candidate)) return name
  return undefined
}

const CONTEXT = 24

/** An amount may be written in the digits of any script. */
const plainDigits = (text: string): string => (/[\u0660-\uffff]/.test(text) ? text.replace(/\p{Nd}/gu, '0') : text)

/** The candidate whose delimiters, each `size` long, start at `start` and `close`. */
export const candidateAt = (source: string, start: number, close: number, size: number): Candidate => ({
  body: plainDigits(source.slice(start + size, close)),
  before: plainDigits(source.slice(Math.max(0, start - CONTEXT), start)),
  after: plainDigits(source.slice(close + size, close + size + CONTEXT)),
})
