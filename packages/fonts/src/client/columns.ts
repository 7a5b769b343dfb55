// Lists of integers as ASCII text. A server's gzip or Brotli does the compressing, so like figures stand together.

/** No quotes and no backslash. The first `FINAL` digits end a number, and the rest come before them. */
export const DIGITS: string = Array.from({ length: 91 }, (_, index) => String.fromCharCode(35 + index))
  .join('')
  .replace(/['\\`<]/g, '')
export const FINAL = 64
export const LEADING: number = DIGITS.length - FINAL

const VALUES = new Uint8Array(128)
for (let index = 0; index < DIGITS.length; index++) VALUES[DIGITS.charCodeAt(index)] = index

/** The sign is in the lowest bit. */
export function readColumn(text: string): number[] {
  const values: number[] = []
  for (let at = 0, high = 0; at < text.length; at++) {
    const digit = VALUES[text.charCodeAt(at)]
    if (digit >= FINAL) high = high * LEADING + digit - FINAL + 1
    else {
      const value = high * FINAL + digit
      values.push((value >>> 1) ^ -(value & 1))
      high = 0
    }
  }
  return values
}

/** A column that holds each value's step from the one before. */
export function readSteps(text: string): number[] {
  let sum = 0
  return readColumn(text).map((step) => (sum += step))
}

/** Takes lists from a column, each after its length. Zeros at the column's end may be left out. */
export function listsIn(text: string): () => number[] {
  const values = readColumn(text)
  let at = 0
  const next = (): number => values[at++] ?? 0
  return () => {
    const list: number[] = []
    for (let left = next(); left > 0; left--) list.push(next())
    return list
  }
}
