import type { Input } from './input.ts'

/** The edits (insert, delete, replace, swap of neighbours) between two names; a change of case counts half. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const [x, y] = [a[i - 1], b[j - 1]]
      const replace = x === y ? 0 : x.toLowerCase() === y.toLowerCase() ? 0.5 : 1
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + replace)
      if (i > 1 && j > 1 && x === b[j - 2] && a[i - 2] === y) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 0.9)
    }
    rows.push(row)
  }
  return rows[a.length][b.length]
}

/** A bit for each letter that a name has, in either case. */
function lettersOf(name: string): number {
  let bits = 0
  for (let i = 0; i < name.length; i++) bits |= 1 << (name.charCodeAt(i) & 31)
  return bits
}

function countBits(bits: number): number {
  let count = 0
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++
  return count
}

/** The known name that a mistyped one most likely meant; of equals, the first. */
export function closestName(name: string, known: Iterable<string>, input: Input): string | undefined {
  if (name.length < 2 || name.length > 40) return undefined
  let limit = name.length < 3 ? 0.6 : name.length < 6 ? 1.1 : 2.1
  let best: string | undefined
  const letters = lettersOf(name)
  for (const other of known) {
    if (Math.abs(other.length - name.length) > limit) continue
    // Each letter that only one of them has takes an edit, which rules out nearly all names at little cost.
    const others = lettersOf(other)
    if (countBits(letters & ~others) > limit || countBits(others & ~letters) > limit) continue
    if (other === name || /[ @]/.test(other)) continue
    input.charge((name.length * other.length) >> 3)
    const edits = distance(name, other)
    if (edits < limit) [limit, best] = [edits, other]
  }
  return best
}
