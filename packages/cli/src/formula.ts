import { createTypesetter, MathError } from 'noad'
import { FileError } from './failure.ts'
import { isPng } from './flags.ts'
import type { Job } from './job.ts'
import { nameOf, readText, STDIN } from './read.ts'
import { formatProblem, texError } from './tex-error.ts'
import { createWriter } from './write.ts'

/** Typesets one formula as SVG, PNG or MathML, or dumps its noads and boxes. */
export async function renderFormula({ flags, paths, output, options, files, terminal, reporter }: Job): Promise<void> {
  const path = flags.tex === undefined || flags.tex === STDIN ? (paths[0] ?? STDIN) : undefined
  const name = path === undefined ? '--tex' : nameOf(path)
  const source = path === undefined ? (flags.tex ?? '') : await readText(path, flags.encoding, terminal)
  const { start, end, inline } = withinDelimiters(source)
  const tex = source.slice(start, end)
  if (tex.trim() === '') throw new FileError(name, 'There is no formula in it')
  const style = { display: flags.display ?? !(flags.inline || inline) }
  const math = createTypesetter(options)

  function typeset(): string {
    const lists = flags.showlists || flags.show
    const box = flags.showbox || flags.show
    if (!lists && !box) return flags.mathml ? math.toMathml(tex, style) : math.toSvg(tex, style)
    const { noads, boxes } = math.show(tex, style)
    return [lists && noads.trimEnd(), box && boxes.trimEnd()].filter(Boolean).join('\n\n')
  }

  let result: string | Uint8Array
  try {
    result = `${typeset()}\n`
  } catch (error) {
    throw error instanceof MathError && error.code !== 'invalid-font'
      ? texError(error, name, source, start + error.offset)
      : error
  }
  // Only a page tells of warnings. It must not trace the formula again, or write a site's files.
  const hasEffects = options.trace !== undefined || typeof options.glyphs === 'object'
  const page = (hasEffects ? createTypesetter({ ...options, trace: undefined, glyphs: undefined }) : math).createPage()
  for (const warning of page.render([{ tex, ...style, textOnly: true }]).formulas[0].warnings)
    reporter.warn(formatProblem(warning, name, source, start + warning.offset))
  if (isPng(flags)) result = await (await import('./png.ts')).toPng(result, name, flags)
  if (output === undefined) terminal.stdout.write(result)
  else createWriter(path === undefined ? files : [...files, path === STDIN ? 0 : path])(output, result)
}

const DELIMITERS = [
  { open: '$$', close: '$$', inline: false },
  { open: '\\[', close: '\\]', inline: false },
  { open: '\\(', close: '\\)', inline: true },
  { open: '$', close: '$', inline: true },
]

/** A formula that was copied from a page may have come with its delimiters. */
function withinDelimiters(source: string): { start: number; end: number; inline: boolean } {
  const text = source.trim()
  const start = source.indexOf(text)
  const end = start + text.length
  const pair = DELIMITERS.find(
    ({ open, close }) => text.length >= 2 * open.length && text.startsWith(open) && text.endsWith(close),
  )
  if (pair) return { start: start + pair.open.length, end: end - pair.close.length, inline: pair.inline }
  // The space of a closing `\ ` is part of the formula.
  return { start, end: text.endsWith('\\') ? end + 1 : end, inline: false }
}
