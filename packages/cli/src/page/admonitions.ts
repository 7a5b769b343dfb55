import type { Blockquote } from 'mdast'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding, markdownSpace } from 'micromark-util-character'
import type { Construct, State } from 'micromark-util-types'
import type { Processor } from 'unified'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    admonition: 'admonition'
    admonitionHead: 'admonitionHead'
    admonitionTitle: 'admonitionTitle'
    admonitionMarker: 'admonitionMarker'
    admonitionIndent: 'admonitionIndent'
  }
}

const QUOTE = 34
/** `!!! note`, `??? note` (closed), `???+ note` (open) or `===` (a tab, which always has a title). */
const HEAD = /^(?:(?:!!!|\?\?\?\+?) +[\w-][\w -]*|=== +)$/

/**
 * Reads the admonitions of MkDocs: `!!! note "Title"` over a body that is indented by four spaces. CommonMark would
 * take the body, and the math in it, for code.
 */
export function remarkAdmonitions(this: Processor): undefined {
  const data = this.data() as Record<string, unknown[] | undefined>
  data.micromarkExtensions = [
    ...(data.micromarkExtensions ?? []),
    { document: { 33: container, 61: container, 63: container } },
  ]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), fromMarkdown]
}

const container: Construct = {
  name: 'admonition',
  tokenize(effects, ok, nok) {
    let head = ''
    const inHead: State = (code) => {
      if (code === null || markdownLineEnding(code) || code === QUOTE) {
        if (!HEAD.test(head) || (head[0] === '=' && code !== QUOTE)) return nok(code)
        if (code === QUOTE) effects.consume(code)
        effects.exit('admonitionHead')
        return code === QUOTE ? beforeTitle : ok(code)
      }
      head += markdownSpace(code) ? ' ' : String.fromCharCode(code)
      effects.consume(code)
      return inHead
    }
    const beforeTitle: State = (code) => effects.attempt(lastQuote, ok, startTitle)(code)
    const startTitle: State = (code) => {
      if (code === null || markdownLineEnding(code)) return nok(code)
      effects.enter('admonitionTitle')
      effects.enter('chunkText', { contentType: 'text' })
      effects.consume(code)
      return inTitle
    }
    const inTitle: State = (code) => (code === QUOTE ? effects.check(lastQuote, endTitle, more)(code) : more(code))
    const more: State = (code) => {
      if (code === null || markdownLineEnding(code)) return nok(code)
      effects.consume(code)
      return inTitle
    }
    const endTitle: State = (code) => {
      effects.exit('chunkText')
      effects.exit('admonitionTitle')
      return effects.attempt(lastQuote, ok, nok)(code)
    }
    effects.enter('admonition', { _container: true })
    effects.enter('admonitionHead')
    return inHead
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const after: State = (code) => {
        const tail = this.events.at(-1)
        const indented = tail?.[1].type === 'admonitionIndent' && tail[2].sliceSerialize(tail[1], true).length === 4
        if (indented && this.events.length > before) return ok(code)
        return effects.check(blank, ok, nok)(code)
      }
      const before = this.events.length
      return factorySpace(effects, after, 'admonitionIndent', 5)
    },
  },
  exit(effects) {
    effects.exit('admonition')
  },
}

const blank: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) =>
    factorySpace(effects, (code) => (code === null || markdownLineEnding(code) ? ok(code) : nok(code)), 'whitespace'),
}

/** A quotation mark that ends its line. */
const lastQuote: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (code) => {
    if (code !== QUOTE) return nok(code)
    effects.enter('admonitionMarker')
    effects.consume(code)
    effects.exit('admonitionMarker')
    return effects.attempt(blank, ok, nok)
  },
}

const fromMarkdown: FromMarkdownExtension = {
  enter: {
    admonition(token) {
      this.enter({ type: 'blockquote', children: [] }, token)
    },
    admonitionHead(token) {
      const head = this.sliceSerialize(token)
      const [marker, kind = ''] = head.replace('"', '').split(/\s+/)
      const folds = marker[0] === '?'
      const node = this.stack.at(-1) as { data: unknown; children: unknown[] }
      node.data = {
        hName: folds ? 'details' : 'div',
        hProperties: { className: ['admonition'], open: marker === '???+' },
      }
      // A title in quotes takes the place of the kind; an empty one leaves none.
      const children = head.endsWith('"') ? [] : [{ type: 'text', value: kind.charAt(0).toUpperCase() + kind.slice(1) }]
      const data = { hName: folds ? 'summary' : 'p', hProperties: { className: ['admonition-title'] } }
      node.children.push({ type: 'paragraph', data, children })
    },
    admonitionTitle() {
      this.stack.push((this.stack.at(-1) as Blockquote).children[0])
    },
  },
  exit: {
    admonitionTitle() {
      this.stack.pop()
    },
    admonition(token) {
      this.exit(token)
    },
  },
}
