import type { MarkdownIt, StateCore, Token } from 'markdown-it'
import type { RenderedPage } from 'noad'
import { applyMath, htmlOf } from './apply.ts'
import { findMath } from './find.ts'
import { type Host, readHost } from './host.ts'
import { createPrinter } from './messages.ts'
import type { Settings } from './options.ts'
import { type Page, typesetPage } from './page.ts'
import { createSource, type PlacedDoubt, type Reader, type Source } from './source.ts'
import { addSyntax } from './syntax/index.ts'
import { lostToTemplate } from './template.ts'
import { createTitles, type Titles } from './titles.ts'
import { BLOCK, INLINE, isReading, type MathMeta } from './tokens.ts'

/** A page while it is parsed. */
interface Parse {
  readonly state: StateCore
  readonly host: Host
  readonly doubts: PlacedDoubt[]
  source?: Source
}

/** A page while it is rendered. */
interface Render {
  readonly env: unknown
  readonly host: Host
  readonly titles: Titles
}

/** Adds the rules to a parser. They go by the settings that `current` holds when they run. */
export function install(md: MarkdownIt, current: { settings: Settings }): void {
  const print = createPrinter()
  let parse: Parse | undefined
  let render: Render | undefined
  let latest: Host | undefined

  const reader: Reader = {
    get syntax() {
      return current.settings.syntax
    },
    get vue() {
      return current.settings.vue ?? (parse ?? render)?.host.vue ?? false
    },
    sourceOf(text) {
      const isPage = parse !== undefined && text === parse.state.src
      if (isPage && parse?.source?.text === text) return parse.source
      const source = createSource(text, reader.syntax, reader.vue)
      if (isPage && parse) parse.source = source
      return source
    },
    doubt: (doubt) => void parse?.doubts.push(doubt),
  }

  /** A text that comes with no file is of the page around it, or of the page before it if it is that page's title. */
  function hostOf({ env, inlineMode, src }: StateCore): Host {
    const own = readHost(env)
    if (own.path !== undefined) return own
    return (parse ?? render)?.host ?? (inlineMode && latest?.matter.title === src ? { ...latest, vue: false } : own)
  }

  /** `isPart` says that it is not the whole of its file, and adds to what has been said of that. */
  function typeset(page: Page, isPart: boolean): RenderedPage {
    const { settings } = current
    return typesetPage(page, settings, (placed) => {
      for (const env of new Set([page.env, render?.env])) {
        if (typeof env !== 'object' || env === null) continue
        const earlier: unknown = Reflect.get(env, 'mathMessages')
        if (isPart && Array.isArray(earlier)) for (const [message] of placed) earlier.push(message)
        else
          Reflect.set(
            env,
            'mathMessages',
            placed.map(([message]) => message),
          )
      }
      const { path } = page.host
      if (settings.onMessage) for (const [message, text] of placed) settings.onMessage(message, text)
      else
        print(
          path !== undefined && isPart ? `${path}\n${page.text}` : path,
          placed.map(([, text]) => text),
        )
    })
  }

  addSyntax(md, reader)

  // After the typographer, which must not touch a formula's text, and before the plugins that make slugs from it.
  md.core.ruler.after('text_join', 'noad_typeset', (state) => {
    const { host, doubts } = parse as Parse
    const { src: text, env, inlineMode } = state
    const found = findMath(state, reader)
    if (inlineMode && render?.titles.fill(found, text)) return
    const isPart = inlineMode || render !== undefined
    if (!isPart) latest = host
    const lost = host.template === undefined || isPart ? [] : lostToTemplate(host.template, text, reader.sourceOf)
    const formulas = found.map(({ formula }) => formula)
    const page = typeset({ host, env, text, formulas, doubts: [...lost, ...doubts] }, isPart)
    if (found.length > 0) applyMath(state, found, page, reader.vue)
  })

  /** Math that another plugin parsed after the page was typeset is a page of its own. */
  function markupOf({ meta }: Token, env: unknown): string {
    const { html, place: _, ...formula } = meta as MathMeta
    if (html !== undefined) return html
    const host = render?.host ?? readHost(env)
    const page = typeset({ host, env, text: formula.tex, formulas: [formula], doubts: [] }, true)
    return htmlOf(formula, page.formulas[0], reader.vue)
  }
  md.renderer.rules[INLINE] = (tokens, index, _, env) => markupOf(tokens[index], env)
  md.renderer.rules[BLOCK] = (tokens, index, _, env) => {
    const html = markupOf(tokens[index], env)
    return html && `${html}\n`
  }

  const { core, renderer } = md
  const [process, renderAll, renderInline] = [core.process, renderer.render, renderer.renderInline]
  core.process = (state) => {
    const outer = parse
    // markdown-it would take a byte-order mark for text, before which no block can start.
    state.src = state.src.replace(/^\ufeff/, '')
    parse = { state, host: hostOf(state), doubts: [] }
    try {
      process.call(core, state)
    } finally {
      parse = outer
    }
  }
  renderer.render = (tokens, options, env) => {
    const outer = render
    render ??= { env, host: readHost(env), titles: createTitles(tokens) }
    try {
      return renderAll.call(renderer, tokens, options, env)
    } finally {
      render = outer
    }
  }
  renderer.renderInline = (tokens, options, env) =>
    renderInline.call(
      renderer,
      tokens.some(isReading) ? tokens.filter((token) => !isReading(token)) : tokens,
      options,
      env,
    )
}
