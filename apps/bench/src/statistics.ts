export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export function milliseconds(action: () => unknown): number {
  const start = performance.now()
  action()
  return performance.now() - start
}

/** Runs every contender once a round, starting with another each time, so that a busy spell falls on all alike. */
export function interleave<Name extends string, Result>(
  names: readonly Name[],
  rounds: number,
  run: (name: Name) => Result,
): Record<Name, Result[]> {
  const results = Object.fromEntries(names.map((name) => [name, [] as Result[]])) as Record<Name, Result[]>
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < names.length; index++) {
      const name = names[(index + round) % names.length]
      results[name].push(run(name))
    }
  }
  return results
}
