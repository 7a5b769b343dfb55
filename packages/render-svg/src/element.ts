import type { Element, ElementContent, Properties } from 'hast'

export const element = (tagName: string, properties: Properties, children: ElementContent[] = []): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})

/** Replaces what XML cannot hold even as a reference: most controls, lone surrogates and two non-characters. */
export const xmlSafe = (text: string): string =>
  /[^\n -\ud7ff]/.test(text) ? text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd') : text
