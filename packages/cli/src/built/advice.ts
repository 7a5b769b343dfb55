// What a site's owner should know about the renderer that a page was built for.
import { readFileSync, statSync } from 'node:fs'
import type { Element } from 'hast'
import { toString as textOf } from 'hast-util-to-string'
import type { PageJob } from '../job.ts'
import { toLocal } from '../page/links.ts'
import { macrosIn, type RendererPart, readsDollars } from './old-renderer.ts'

export interface Advice {
  readonly node: Element
  readonly ruleId: string
  readonly message: string
}

/** Anything longer is the renderer itself. */
const LONGEST_CONFIGURATION = 50_000

/** A script's text, from the page or from a file of the site. */
function scriptOf(node: Element, page: string): string {
  const local = toLocal(node.properties.src, page)
  try {
    const stats = local && statSync(local.file)
    if (local && stats?.isFile() && stats.size < LONGEST_CONFIGURATION) return readFileSync(local.file, 'utf8')
  } catch {
    // A script that is missing configures nothing.
  }
  return textOf(node)
}

export function adviseOn(parts: readonly RendererPart[], page: string, hasMath: boolean, job: PageJob): Advice[] {
  const { macros = {}, preamble = '' } = job.options
  const texts = [preamble].flat().map((part) => (typeof part === 'string' ? part : 'text' in part ? part.text : ''))
  const given = new Set([
    ...Object.keys(macros).map((name) => name.replace(/^\\/, '')),
    ...Array.from(texts.join(' ').matchAll(/\\([a-zA-Z]+|.)/g), ([, name]) => name),
  ])
  const drops = job.flags['drop-renderer']
  const advice: Advice[] = []
  for (const { node, mixed } of parts) {
    const say = (ruleId: string, message: string): void => void advice.push({ node, ruleId, message })
    if (drops && mixed)
      say('old-renderer', 'This script uses MathJax or KaTeX but does other work too, so it stays. Edit it by hand')
    if (!drops && hasMath && node === parts[0].node)
      say('old-renderer', 'The page still loads MathJax or KaTeX, which may set its math again. Add --drop-renderer')

    const script = scriptOf(node, page)
    const missing = macrosIn(script).filter((name) => !given.has(name))
    if (missing.length > 0) {
      const names = missing.map((name) => `\\${name}`).join(', ')
      say('old-macros', `This configuration has macros that Noad was not given: ${names}. Use --preamble or --config`)
    }
    if (!job.dollars && readsDollars(script))
      say('old-delimiters', 'This configuration makes $…$ math. For Noad to read it too, add --dollars')
  }
  return advice
}
