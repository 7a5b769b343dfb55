// What compiled pages were told of other pages' labels. A builder keeps those pages, and they are right only while
// every answer is still the same.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Answer, type Book, nameFrom } from './book.ts'

export interface Questions {
  ask(name: string, from?: string): Answer | undefined
  /** Asks them all again. If an answer has changed, `outdate` is called before that is recorded. */
  review(outdate: () => void): boolean
  /** The answers that stand in compiled pages. */
  answers(): Answer[]
}

/** A line of the file. With no page, only whether there is such a label was asked. */
type Question = readonly [name: string, from: string | null, answer: Answer | boolean]

export function createQuestions(book: Book, root: string, file: string): Questions {
  const recorded = new Set<string>()
  const toLine = (name: string, from: string | null, answer: Answer | undefined): string =>
    `${JSON.stringify([name, from, from === null ? answer !== undefined : (answer ?? false)])}\n`
  const lines = (): string[] => (existsSync(file) ? (readFileSync(file, 'utf8').match(/[^\n]+\n?/g) ?? []) : [])

  return {
    ask(name, from) {
      const answer = book.find(name, from)
      const line = toLine(name, from === undefined ? null : nameFrom(root, from), answer)
      if (!recorded.has(line)) appendFileSync(file, line)
      recorded.add(line)
      return answer
    },
    review(outdate) {
      book.forget()
      recorded.clear()
      let changed = false
      const before = lines()
      for (const line of before) {
        const [name, from = null] = parse(line) ?? []
        const now =
          name === undefined ? '' : toLine(name, from, book.find(name, from === null ? undefined : join(root, from)))
        changed ||= now !== line
        recorded.add(now)
      }
      if (changed) outdate()
      if (before.length > 0) writeFileSync(file, [...recorded].join(''))
      return changed
    },
    answers: () => lines().flatMap((line) => [parse(line)?.[2]].filter((answer) => typeof answer === 'object')),
  }
}

/** A line that was cut short counts as an answer that has changed. */
function parse(line: string): Question | undefined {
  try {
    const question: unknown = JSON.parse(line)
    return Array.isArray(question) && typeof question[0] === 'string' ? (question as unknown as Question) : undefined
  } catch {
    return undefined
  }
}
