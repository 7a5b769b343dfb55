// Builders allow `{#id}` and `{.class}` at the end of a line of MDX, which would refuse them as JavaScript.
import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, Extension, State } from 'micromark-util-types'
import type { Processor } from 'unified'
import { LEFT_BRACE } from '../micromark/tokens.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    noadAttributes: 'noadAttributes'
  }
}

const attributes: Construct = {
  name: 'noadAttributes',
  tokenize(effects, ok, nok) {
    let text = ''
    const inside: State = (code) => {
      const character = code !== null && code > 0 ? String.fromCharCode(code) : ''
      if (!(text ? /[\w #.}-]/ : /\{/).test(character)) return nok(code)
      text += character
      effects.consume(code)
      return character === '}' ? after : inside
    }
    const after: State = (code) =>
      /^\{ ?[#.][^}]/.test(text) ? factorySpace(effects, end, 'whitespace')(code) : nok(code)
    const end: State = (code) => {
      effects.exit('noadAttributes')
      return code === null || markdownLineEnding(code) ? ok(code) : nok(code)
    }
    return (code) => {
      effects.enter('noadAttributes')
      return inside(code)
    }
  },
}

const SYNTAX: Extension = { flow: { [LEFT_BRACE]: attributes }, text: { [LEFT_BRACE]: attributes } }

/**
 * A remark plugin, to follow remark-mdx, that passes over such attributes and makes no node of them. Only a parser can
 * tell them from TeX's `{.5}` and `{#1}`: it does not look inside a formula.
 */
export function skipAttributes(this: Processor): void {
  const data = this.data() as { micromarkExtensions?: Extension[] }
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), SYNTAX]
}
