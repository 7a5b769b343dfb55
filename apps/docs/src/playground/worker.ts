// The engine runs here, so that neither its megabytes nor a heavy formula hold up typing.
import { toHtml } from 'hast-util-to-html'
import { createTypesetter, type FontSource, MathError } from 'noad'
import type { Answer, Request } from './messages.ts'
import { drawOutlines } from './outlines.ts'

const downloads = new Map<string, ArrayBuffer>()

async function open(font: Request['font']): Promise<FontSource> {
  if (typeof font !== 'string') return font.arrayBuffer()
  if (!font.endsWith('.otf')) return font
  let bytes = downloads.get(font)
  if (!bytes) {
    const response = await fetch(font)
    if (!response.ok) throw new Error(`${font} could not be loaded (status ${response.status})`)
    bytes = await response.arrayBuffer()
    downloads.set(font, bytes)
  }
  return bytes
}

async function typeset({ tex, display, boxes, font: choice }: Request): Promise<Answer> {
  const font = await open(choice)
  const math = createTypesetter({ font, glyphs: 'formula' })
  const [{ node, error, warnings }] = math.createPage().render([{ tex, display }]).formulas
  if (error) throw error
  return {
    type: 'typeset',
    html: toHtml(node ?? []),
    svg: math.toSvg(tex, { display }),
    warnings: warnings.map(({ message }) => message),
    inside: boxes ? { ...math.show(tex, { display }), outlines: drawOutlines(font, tex, display) } : undefined,
  }
}

function toFault(error: Error, { font }: Request): Answer {
  const isInTex = error instanceof MathError && error.code !== 'invalid-font'
  const message =
    typeof font === 'string' ? error.message : error.message.replace(/given as bytes in `font`/, () => font.name)
  return { type: 'fault', message, offset: isInTex ? error.offset : undefined }
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  postMessage(await typeset(data).catch((error) => toFault(error, data)))
})
