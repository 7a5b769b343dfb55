import { createTypesetter, MathError } from '../src/index.ts'

export const math = createTypesetter()
export const classic = createTypesetter({ font: 'computer-modern' })

/** The error that something throws. */
export function thrown(run) {
  try {
    run()
  } catch (error) {
    if (error instanceof MathError) return error
    throw error
  }
  throw new Error('Nothing was thrown')
}

export const errorOf = (tex, typesetter = math) => thrown(() => typesetter.layout(tex, { display: true }))

/** Renders formulas as displays of one page. */
export const renderPage = (sources, options = {}) =>
  createTypesetter(options)
    .createPage()
    .render(sources.map((tex) => ({ tex, display: true }))).formulas
