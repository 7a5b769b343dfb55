// A container, as in `::: tip On $x$`, renders its title with `renderInline` while the page is being rendered.
import type { Token } from 'markdown-it'
import type { Found } from './find.ts'
import { isMath } from './tokens.ts'

export interface Titles {
  /** If a text is one of the titles, gives its formulas the markup that they got as a part of the page. */
  fill(found: readonly Found[], text: string): boolean
}

export function createTitles(tokens: readonly Token[]): Titles {
  let titles: Map<string, Token[][]> | undefined

  function read(): Map<string, Token[][]> {
    const known = new Map<string, Token[][]>()
    for (const { info, meta } of tokens.toReversed()) {
      if (!meta?.noadTitle) continue
      // The first word is the container's name.
      const text = info.trim().replace(/^\S+\s*/, '')
      const formulas = meta.noadTitle.filter(isMath)
      if (!known.get(text)?.push(formulas)) known.set(text, [formulas])
    }
    return known
  }

  return {
    fill(found, text) {
      titles ??= read()
      const formulas = titles.get(text)?.pop()
      if (formulas?.length !== found.length || found.some(({ span }) => span)) return false
      for (const [index, { token }] of found.entries())
        Object.assign(token, { content: '', meta: formulas[index].meta })
      return true
    },
  }
}
