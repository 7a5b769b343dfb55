// Turns what the fonts say of omitted characters into warnings of the formula that asked for them.
import type { MathWarning } from '@noad/core'
import type { OnOmitted } from '@noad/fonts/client'
import type { Engine, Parsed } from '@noad/tex'

/** The warnings of the formula that is being parsed or laid out. */
let current: MathWarning[] = []
const logged = new Set<string>()

export const onOmitted: OnOmitted = (what, name) => {
  const advice = `import 'noad/client/${name}' and list it in the option imports`
  if (current.some(({ message }) => message.endsWith(advice))) return
  const message = `Another font stands in for ${what}: ${advice}`
  current.push({ code: 'missing-import', message, offset: 0 })
  // The formula still shows, and hosts such as react-markdown drop a file's messages.
  if (!logged.has(name)) console.warn(`Noad: ${message}`)
  logged.add(name)
}

function watch(parse: () => Parsed): Parsed {
  const warnings: MathWarning[] = []
  current = warnings
  const { equation, ...parsed } = parse()
  // References add to the parser's list later, so that is the one to keep.
  parsed.warnings.push(...warnings)
  return {
    ...parsed,
    // A formula that waits for a label is laid out after others have been parsed. Layout starts by asking for this.
    get equation() {
      current = parsed.warnings
      return equation
    },
  }
}

export const withOmissions = (engine: Engine): Engine => ({
  ...engine,
  createScope(options) {
    const scope = engine.createScope(options)
    const { parse } = scope
    return Object.assign(scope, { parse: (...all: Parameters<typeof parse>) => watch(() => parse.apply(scope, all)) })
  },
})
