// The forms of a formula that are not drawn: one for assistive technology, one for the clipboard, one for search.
import type { Element, ElementContent, Properties } from 'hast'
import { element, text } from './hast.ts'
import { wear } from './looks.ts'
import type { Settings } from './settings.ts'
import type { PageFormula } from './types.ts'

/** What a screen reader reads. In a heading it is the formula's text for every purpose. */
export function toSpoken(content: ElementContent, { heading }: PageFormula, settings: Settings): Element {
  const isMathml = content.type === 'element'
  if (isMathml && settings.spell) return content
  const properties = wear({}, settings, 'spoken')
  if (heading) wear(properties, settings, 'selectable')
  return element('span', properties, [content])
}

/**
 * Keeps MathML from Pagefind, which would read `13` for a third and then the TeX, and returns a readable line to stand
 * for it. With web fonts, where bytes count most, TeX that is such a line already stays in the index instead.
 */
export function toIndexed(spoken: Element, tex: string, plain: () => string, settings: Settings): Element | undefined {
  if (settings.spell && !/[\\{}&%~$]/.test(tex)) {
    const semantics = spoken.children[0] as Element
    unindexed((semantics.children[0] as Element).properties, settings)
    return undefined
  }
  unindexed(spoken.properties, settings)
  return element('span', { hidden: true }, [text(plain())])
}

function unindexed(properties: Properties, { spell }: Settings): Properties {
  // The bare attribute is shorter, and the empty one is what a parser gives back.
  properties.dataPagefindIgnore = spell ? true : ''
  return properties
}

/** A formula as markdown has it. */
function sourceOf({ tex, display }: PageFormula): string {
  const source = tex.trim()
  // A comment would take the closing dollars with it, and a backslash would escape them.
  const end = /%[^%\n\r\u2028\u2029]*$/.test(source)
    ? '\n'
    : tex.length > source.length && source.endsWith('\\')
      ? ' '
      : ''
  if (!display) return `$${source}${end}$`
  return end !== '' || source.includes('\n') ? `$$\n${source}\n$$` : `$$${source}$$`
}

/** It has no size, but for the highlight that the stylesheet lays over its parent. */
function toSource(source: string, settings: Settings): Element {
  return element('span', wear(unindexed({ ariaHidden: 'true' }, settings), settings, 'source'), [text(source)])
}

/**
 * What a reader copies in place of a formula. Each of several pieces needs its own to be highlighted, and all but the
 * first have one character.
 */
export function toSources(formula: PageFormula, count: number, settings: Settings): Element[] {
  if (formula.heading) return []
  const source = sourceOf(formula)
  if (count === 1) return [toSource(source, settings)]
  const characters = Array.from(source)
  const parts = characters.splice(Math.max(characters.length - count + 1, 1))
  return [characters.join(''), ...parts].map((part) => toSource(part, settings))
}
