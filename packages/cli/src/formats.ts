// An output's extension must not promise a format that the command does not write.
import { extname } from 'node:path'
import { UsageError } from './failure.ts'
import type { Flags } from './flags.ts'
import { isFolder } from './paths.ts'
import { identity } from './write.ts'

const PLAIN = ['txt', 'log', 'out', 'tmp']
const MARKUP = ['html', 'htm', 'xhtml', 'xml', ...PLAIN]
/** Templates have too many extensions to list, so for a page it is the other formats that are known. */
const NOT_HTML =
  /^(?:pdf|e?ps|dvi|docx?|odt|rtf|pptx?|epub|tex|typ|rst|ipynb|json|jpe?g|gif|webp|avif|heic|bmp|tiff?|ico|emf|wmf|svgz|mml|zip|gz)$/

export function checkFormat(flags: Flags, paths: readonly string[], formula: boolean): void {
  const { output = '' } = flags
  const extension = extname(output).slice(1).toLowerCase()
  if (extension === '' || /[\\/]$/.test(output) || isFolder(output)) return
  // That it is an input is the graver fault, and is told when it is to be written.
  const id = identity(output)
  if (id !== undefined && [...paths, ...(flags.preamble ?? [])].some((path) => identity(path) === id)) return

  const [what, advice, known] =
    flags.show || flags.showbox || flags.showlists
      ? ['A dump is text', '.txt', PLAIN]
      : flags.mathml
        ? ['--mathml writes MathML', '.mml', ['mml', 'mathml', ...MARKUP]]
        : ['A formula is written as SVG or PNG', '.svg or .png', ['svg', 'png', ...MARKUP]]
  if (formula && !known.includes(extension))
    throw new UsageError(`Cannot write a .${extension} file. ${what}: end the name with ${advice}`)
  if (!formula && NOT_HTML.test(extension))
    throw new UsageError(`Cannot write a .${extension} file. A page is written as HTML: end the name with .html`)
}
