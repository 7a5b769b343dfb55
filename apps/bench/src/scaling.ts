import { createTypesetter } from 'noad'
import { interleave, median, milliseconds } from './statistics.ts'

const repeat = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index))

function subjects(): Record<string, (factor: number) => () => unknown> {
  const math = createTypesetter({ cache: false })
  const toSvg = (tex: string) => () => Buffer.byteLength(math.toSvg(tex, { display: true }))
  const fractions = (count: number) => toSvg(repeat(count, (index) => `\\frac{a_{${index % 10}}}{x^2}`).join('+'))
  return {
    formula: (factor) => fractions(50 * factor),
    'formula, 500 to 5,000 fractions': (factor) => fractions(500 * factor),
    sum: (factor) => toSvg(repeat(1000 * factor, (index) => `${index % 10}x`).join('+')),
    scripts: (factor) => toSvg(repeat(500 * factor, (index) => `x_{${index % 10}}^{n}`).join(' ')),
    text: (factor) => toSvg(`\\text{${'some words '.repeat(25 * factor)}}`),
    'aligned rows': (factor) =>
      toSvg(`\\begin{aligned}${repeat(50 * factor, (row) => `f(x_${row % 10})&=a+b^2`).join('\\\\')}\\end{aligned}`),
    matrix: (factor) => {
      const rows = repeat(10 * factor, (row) => repeat(10, (column) => `a_{${row % 10}${column}}`).join('&'))
      return toSvg(`\\begin{pmatrix}${rows.join('\\\\')}\\end{pmatrix}`)
    },
    page: (factor) => {
      const formulas = repeat(100 * factor, (index) => `\\sum_{k=1}^{${1000 + index}} k^2`).map((tex) => ({ tex }))
      return () => math.createPage().render(formulas)
    },
  }
}

/**
 * For each subject, the cost of ten times the size over the cost of the size. Memory is the bytes allocated, and needs
 * a process with `gc` exposed and room enough never to collect by itself.
 */
export function measureScaling({ cost }: { readonly cost: 'time' | 'memory' }): Record<string, number> {
  const measure = cost === 'time' ? averageTime : allocated
  const ratios = Object.entries(subjects()).map(([name, make]) => {
    const runs = { small: make(1), large: make(10) }
    for (let round = 0; round < 40; round++) for (const run of Object.values(runs)) run()
    const { small, large } = interleave(['small', 'large'], 15, (size) =>
      measure(runs[size], size === 'small' ? 50 : 5),
    )
    return [name, median(large) / median(small)]
  })
  return Object.fromEntries(ratios)
}

// Both sizes do the same work in all, so that each pays its share of garbage collection.
function averageTime(run: () => unknown, count: number): number {
  const time = milliseconds(() => {
    for (let index = 0; index < count; index++) run()
  })
  return time / count
}

function allocated(run: () => unknown): number {
  globalThis.gc?.()
  const before = process.memoryUsage().heapUsed
  run()
  return process.memoryUsage().heapUsed - before
}
