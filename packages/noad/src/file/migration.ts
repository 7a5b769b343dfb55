import { isRecord } from '../record.ts'

// Options of rehype-katex and rehype-mathjax that mean nothing to Noad. A site that has them still builds.
type Leftover =
  | 'strict'
  | 'displayMode'
  | 'minRuleThickness'
  | 'colorIsTextColor'
  | 'maxSize'
  | 'maxExpand'
  | 'globalGroup'
  | 'tex'
  | 'svg'
  | 'chtml'

const LEFTOVERS: Record<Leftover, string> = {
  strict: 'Noad accepts Unicode and other non-LaTeX input without warnings',
  displayMode: 'the markdown says which formulas are displays',
  minRuleThickness: 'rules are never thinner than a pixel',
  colorIsTextColor: '\\color is a switch, as in LaTeX',
  maxSize: 'see limits.dimension',
  maxExpand: 'see limits.expansion',
  globalGroup: 'definitions always carry to the later formulas of a page',
  tex: 'only its macros and tags are read',
  svg: 'see scale, fleqn and glyphs',
  chtml: 'Noad needs no stylesheet or web font',
}

export type LeftoverOptions = { readonly [Name in Leftover]?: unknown }

/** Takes the leftovers out of a plugin's options, with a note on each. */
export function dropLeftovers<Options extends object>(options: Options): { options: Options; notes: string[] } {
  const kept = { ...options } as Record<string, unknown>
  const notes: string[] = []
  // Without MathJax's macros and numbering, a site would build but read wrongly.
  if (isRecord(kept.tex)) {
    const { macros, tags, ...rest } = kept.tex
    kept.macros ??= macros
    kept.numbering ??= tags
    kept.tex = Object.keys(rest).length > 0 ? rest : undefined
  }
  for (const [name, advice] of Object.entries(LEFTOVERS)) {
    if (kept[name] !== undefined) notes.push(`The option ${name} has no meaning in Noad: ${advice}`)
    delete kept[name]
  }
  return { options: kept as Options, notes }
}
