// The scripts, configuration and stylesheets of MathJax and KaTeX in a page.
import type { Element, Root } from 'hast'
import { toString as textOf } from 'hast-util-to-string'
import { visit } from 'unist-util-visit'

export interface RendererPart {
  readonly node: Element
  /** A script that does other work as well, and so cannot be dropped. */
  readonly mixed: boolean
}

/** A folder or a host of the renderer's own, or one of its usual files. */
const ADDRESS =
  /(?:^|\/)(?:(?:@?mathjax|katex)(?:[@-]?v?[\d.^~]+[\w.-]*|@\w+)?\/|cdn\.mathjax\.org\b|(?:(?:mathjax|katex)(?:[-_.]?(?:config|init|setup|loader|swap))?|(?:load|init)[-_](?:mathjax|katex)|(?:katex[-_])?auto-?render(?:er)?|tex-(?:mml-)?(?:chtml|svg)(?:-full)?)(?:\.min)?(?:\.[\da-f]{8,})?\.(?:m?js|css)$)/i
const USES = /\bMathJax\s*[=.]|\brenderMathInElement\b|\bkatex\s*\./
/** A string or a comment. */
const LITERAL = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\/[^\n]*|\/\*.*?(?:\*\/|$)/gs
/** What a script calls when all that it does is to start a renderer. */
const STARTING =
  /^(?:function|if|for|while|catch|addEventListener|subscribe|ready|then|forEach|contains|querySelector(?:All)?|getElements?By\w+|render|renderMathInElement|Config|Configured|Queue|typeset\w*|default(?:Page)?Ready|pageReady|clearCache|texReset)$/

function isMixed(code: string): boolean {
  if (Array.from(code.matchAll(/(?<![\w$])([\w$]+)\s*\(/g)).some(([, name]) => !STARTING.test(name))) return true
  const statements = ['']
  let depth = 0
  for (const [token] of code.matchAll(/[([{]|[)\]}]|;|\n(?=[ \t]*[\w$])|[^()[\]{};\n]+/g)) {
    if (/^[([{]/.test(token)) depth++
    else if (/^[)\]}]/.test(token)) depth--
    if (depth === 0 && (token === ';' || token === '\n')) statements.push('')
    else statements[statements.length - 1] += token
  }
  return statements.some((statement) => /\w/.test(statement) && !USES.test(statement))
}

export function findOldRenderer(tree: Root): RendererPart[] {
  const parts: RendererPart[] = []
  visit(tree, 'element', (node) => {
    const { tagName, properties } = node
    const loads = tagName === 'link' && /stylesheet|preload|prefetch/i.test(String(properties.rel))
    if (tagName !== 'script' && !loads) return
    const address = properties.src ?? properties.href
    const type = String(properties.type ?? '')
    if (typeof address === 'string') {
      if (properties.id === 'MathJax-script' || ADDRESS.test(address.replace(/[?#].*/s, '')))
        parts.push({ node, mixed: false })
    } else if (/x-mathjax-config/i.test(type)) parts.push({ node, mixed: false })
    else if (/^$|script|module/i.test(type) && USES.test(textOf(node))) {
      const code = textOf(node).replace(LITERAL, (literal) => (literal[0] === '/' ? '' : '""'))
      if (USES.test(code)) parts.push({ node, mixed: isMixed(code) })
    }
  })
  return parts
}

/** The names of the macros that a configuration defines, without backslashes. */
export function macrosIn(script: string): string[] {
  const names: string[] = []
  const tokens = new RegExp(`${LITERAL.source}|\\w+|\\S`, 'gs')
  let [before, last, depth] = ['', '', 0]
  for (const [token] of script.matchAll(tokens)) {
    if (/^\/[/*]/.test(token)) continue
    if (depth === 0) depth = Number(token === '{' && /^[:=]$/.test(last) && /^["']?\w*macros["']?$/i.test(before))
    else if (token === '{' || token === '[') depth++
    else if (token === '}' || token === ']') depth--
    else if (token === ':' && depth === 1) names.push(last.replace(/^["'`]?\\*|["'`]$/g, ''))
    ;[before, last] = [last, token]
  }
  return names
}

export const readsDollars = (script: string): boolean => /\[\s*(["'])\$\1\s*,|left["']?\s*:\s*(["'])\$\2/.test(script)
