import { type ClientFonts, createClientFonts, type WholeFace } from '@noad/fonts/client'
import { createRerenderingCache } from '@noad/render-html'
import { createEngine } from '@noad/tex/client'
import { measure } from '../measure.ts'
import type { TypesetterOptions as FullOptions } from '../options.ts'
import { createPageFactory } from '../page.ts'
import type { Typesetter as FullTypesetter } from '../typesetter.ts'
import { onOmitted, withOmissions } from './omissions.ts'
import { checkFixed, type Import, preambleTexts, readImports, type TypesetterOptions } from './options.ts'

export type Typesetter = Pick<FullTypesetter, 'createPage' | 'warnings'>

/** How many typesetters are kept, each with its formulas, and how many sets of fonts. */
const KEPT = 4

/** Keeps the values asked for last. */
function recent<T>(): (key: string, create: () => T) => T {
  const kept = new Map<string, T>()
  return (key, create) => {
    const value = kept.get(key) ?? create()
    kept.delete(key)
    kept.set(key, value)
    if (kept.size > KEPT) kept.delete(kept.keys().next().value as string)
    return value
  }
}

const typesetters = recent<Typesetter>()
const fontSets = recent<ClientFonts>()
const functions = new WeakMap<object, number>()
let functionCount = 0

/** The same for options that say the same. A function equals only itself. */
const keyOf = (options: unknown): string =>
  JSON.stringify(options, (_, value) => {
    if (typeof value !== 'function') return typeof value === 'number' ? { number: `${value}` } : value
    if (!functions.has(value)) functions.set(value, functionCount++)
    return { function: functions.get(value) }
  })

function create(options: FullOptions, imports: readonly Import[]): Typesetter {
  const faces = imports.filter((one): one is WholeFace => 'face' in one)
  const { fonts, spell } = fontSets(faces.map(({ name }) => name).join(), () => createClientFonts(faces, onOmitted))
  const preambles = { preamble: undefined, preambleFiles: preambleTexts(options) }
  const engine = withOmissions(createEngine({ ...options, ...preambles, fonts, measure }, imports))
  const assets = { fonts: { spell, link: undefined, fixedStyles: true }, keep() {} }
  return { warnings: engine.warnings, createPage: createPageFactory(engine, options, assets, createRerenderingCache()) }
}

/** A host such as react-markdown asks for one at every render. Equal options get the same one, with what it has set. */
export function createTypesetter(all: TypesetterOptions = {}): Typesetter {
  const { imports, options } = readImports(all)
  checkFixed(options)
  return typesetters(keyOf([options, imports.map(({ name }) => name)]), () => create(options, imports))
}
