// Lists of names as the client entry holds them, which gzip makes less of. scripts/compact.ts writes them.

/** Each name is a digit for how much it shares with the one before, and the rest, up to a comma. */
export function expandNames(text: string): string[] {
  let last = ''
  return text === '' ? [] : text.split(',').map((entry) => (last = last.slice(0, +entry[0]) + entry.slice(1)))
}

/**
 * Symbols by rising code, for several tables. `places` has for each a letter for its table, after the step from the
 * code before, unless that is 1.
 */
export function expandSymbols(names: string, places: string): string[] {
  const tables: string[] = []
  const steps = places.match(/\d*\D/g) as string[]
  let code = 0
  expandNames(names).forEach((name, index) => {
    const table = steps[index].charCodeAt(steps[index].length - 1) - 97
    code += +(steps[index].slice(0, -1) || 1)
    tables[table] = `${tables[table] ?? ''} ${name}:${String.fromCodePoint(code)}`
  })
  return tables
}
