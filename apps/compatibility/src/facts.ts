// A fact is a line of text that says what a product was seen to do.

/** Starts the fact of a sample that failed. It says why, and is never recorded. */
export const FAILED = 'FAILED: '

export const failures = (facts: readonly string[]): string[] => facts.filter((fact) => fact.startsWith(FAILED))

/** The recorded facts that no longer hold, and then what may explain it. New facts are no concern. */
export function lostFacts(recorded: readonly string[], observed: readonly string[]): string[] {
  const lost = recorded.filter((fact) => !observed.includes(fact))
  return lost.length > 0 ? [...lost, ...failures(observed)] : []
}
