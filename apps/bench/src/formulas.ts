import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { mathjax } from '@mathjax/src/js/mathjax.js'
import katex from 'katex'
import { createTypesetter } from 'noad'
import temml from 'temml'
import { distinct, type Formula, formulasOfLines, formulasOfPages } from './input.ts'
import { interleave, median, milliseconds } from './statistics.ts'

export interface FormulaTask {
  readonly files: readonly string[]
  readonly lines: string | undefined
  readonly font: string
  readonly rounds: number
}

export interface FormulaResult {
  readonly offered: number
  readonly used: number
  readonly microseconds: Record<string, number>
}

type Render = (formula: Formula) => string

async function createMathJax(): Promise<Render> {
  const [{ TeX }, { SVG }, { liteAdaptor }, { RegisterHTMLHandler }] = await Promise.all([
    import('@mathjax/src/js/input/tex.js'),
    import('@mathjax/src/js/output/svg.js'),
    import('@mathjax/src/js/adaptors/liteAdaptor.js'),
    import('@mathjax/src/js/handlers/html.js'),
    import('@mathjax/src/js/input/tex/ams/AmsConfiguration.js'),
    import('@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js'),
  ])
  const adaptor = liteAdaptor()
  RegisterHTMLHandler(adaptor)
  const InputJax = new TeX({ packages: ['base', 'ams', 'boldsymbol'] })
  const OutputJax = new SVG({ fontCache: 'local' })
  // Its font comes in parts, which are otherwise loaded asynchronously in the middle of a formula.
  const from = createRequire(import.meta.resolve('@mathjax/src/js/mathjax.js'))
  mathjax.asyncLoad = (name: string) =>
    import(pathToFileURL(from.resolve(name).replace(/([\\/])cjs([\\/])/, '$1mjs$2')).href)
  await OutputJax.font.loadDynamicFiles()
  const document = mathjax.document('', { InputJax, OutputJax })
  return ({ tex, display }) => adaptor.outerHTML(document.convert(tex, { display }))
}

// MathJax is so much slower that it gets every tenth formula.
const SAMPLE = 10
// Few formulas are repeated until a round is long enough to time.
const ROUND_SIZE = 2500

export async function measureFormulas({ files, lines, font, rounds }: FormulaTask): Promise<FormulaResult> {
  const builtIn = createTypesetter()
  const own = createTypesetter({ font })
  const renderers: Record<string, Render> = {
    'Noad toSvg': ({ tex, display }) => builtIn.toSvg(tex, { display }),
    'Noad toSvg, font from a file': ({ tex, display }) => own.toSvg(tex, { display }),
    KaTeX: ({ tex, display }) => katex.renderToString(tex, { displayMode: display, strict: false }),
    Temml: ({ tex, display }) => temml.renderToString(tex, { displayMode: display, throwOnError: true }),
  }
  const offered = distinct(lines === undefined ? formulasOfPages(files) : formulasOfLines(lines))
  const accepted = offered.filter((formula) => Object.values(renderers).every((render) => accepts(render, formula)))
  if (accepted.length === 0) throw new Error('There is no formula that all renderers accept')
  const all = Array.from({ length: Math.ceil(ROUND_SIZE / accepted.length) }, () => accepted).flat()
  renderers['MathJax SVG'] = await createMathJax()
  const sample = all.filter((formula, index) => index % SAMPLE === 0 && accepts(renderers['MathJax SVG'], formula))

  const run = (name: string): number => {
    const render = renderers[name]
    const formulas = name === 'MathJax SVG' ? sample : all
    // Counting the bytes makes the engine join a string that is still in pieces, as writing it out would.
    const time = milliseconds(() => {
      for (const formula of formulas) Buffer.byteLength(render(formula))
    })
    return (time * 1000) / formulas.length
  }
  interleave(Object.keys(renderers), 3, run)
  const times = Object.entries(interleave(Object.keys(renderers), rounds * 3, run))
  const microseconds = Object.fromEntries(times.map(([name, values]) => [name, median(values)]))
  return { offered: offered.length, used: accepted.length, microseconds }
}

function accepts(render: Render, formula: Formula): boolean {
  try {
    render(formula)
    return true
  } catch {
    return false
  }
}
