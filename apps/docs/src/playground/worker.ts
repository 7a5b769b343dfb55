// The engine runs here, so that a heavy text does not hold up typing. It starts as the client entry; the rest is
// fetched when it is needed.
import { toHtml } from 'hast-util-to-html'
import { createTypesetter, MathError, type RenderedFormula, type Typesetter } from 'noad/client'
import { withImports } from './imports.ts'
import type { Answer, Request, Typeset } from './messages.ts'

const CLIENT_FONT = 'new-computer-modern'
const idPrefix = 'user-content-'

async function setFormula(request: Request): Promise<Omit<Typeset, 'type'>> {
  const { text, display, font: choice, svg, boxes } = request
  const render = (math: Typesetter): RenderedFormula =>
    math.createPage({ idPrefix }).render([{ tex: text, display }]).formulas[0]
  const full = choice !== CLIENT_FONT || svg || boxes ? await import('./full.ts') : undefined
  const font = (await full?.openFont(choice)) ?? CLIENT_FONT
  const { node, error, warnings } = full
    ? render(full.typesetterOf(font))
    : await withImports(
        (imports) => render(createTypesetter({ imports })),
        (formula) => (formula.error ? [formula.error] : formula.warnings).map(({ message }) => message),
      )
  if (error) throw error
  const extras = full?.extrasOf(font, request) ?? { svg: undefined, inside: undefined }
  return { html: toHtml(node ?? []), warnings: warnings.map(({ message }) => message), ...extras }
}

async function setPage({ text, font }: Request): Promise<Pick<Typeset, 'html' | 'warnings'>> {
  const { rehypeNoad, renderMarkdown } = await import('./markdown.ts')
  if (font === CLIENT_FONT) {
    return withImports(
      (imports) => renderMarkdown(text, [[rehypeNoad, { imports, idPrefix }]]),
      ({ warnings }) => warnings,
    )
  }
  const full = await import('./full.ts')
  return renderMarkdown(text, [[full.rehypeNoad, { font: await full.openFont(font), idPrefix }]])
}

async function typeset(request: Request): Promise<Answer> {
  if (request.mode === 'tex') return { type: 'typeset', ...(await setFormula(request)) }
  return { type: 'typeset', ...(await setPage(request)), svg: undefined, inside: undefined }
}

function toFault(error: Error, { font, mode }: Request): Answer {
  const isInTex = mode === 'tex' && error instanceof MathError && error.code !== 'invalid-font'
  const message =
    typeof font === 'string' ? error.message : error.message.replace(/given as bytes in `font`/, () => font.name)
  return { type: 'fault', message, offset: isInTex ? error.offset : undefined }
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  postMessage(await typeset(data).catch((error) => toFault(error, data)))
})
