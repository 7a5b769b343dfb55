import type { Element, ElementContent, Properties, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { toString as textOf } from 'hast-util-to-string'
import type { SharedFiles } from '../shared-files.ts'
import { STYLE } from './style.ts'

const element = (tagName: string, properties: Properties, ...children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})
const text = (value: string): ElementContent => ({ type: 'text', value })
const lines = (nodes: ElementContent[]): ElementContent[] => [
  text('\n'),
  ...nodes.flatMap((node) => [node, text('\n')]),
]

export const toFragment = (body: Root): string => `${toHtml(body).trim()}\n`

/** A complete page. `matter` may give its `title`, `description`, `lang` and `dir`. */
export function toDocument(body: Root, matter: unknown, fallbackTitle: string, shared: SharedFiles): string {
  const field = (name: string): string | undefined => {
    const value = (matter as Record<string, unknown> | undefined)?.[name]
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  }
  const content = body.children as ElementContent[]
  const heading = content.find((node) => node.type === 'element' && node.tagName === 'h1')
  const title = field('title')
  const description = field('description')

  const head = [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, text(title || (heading && textOf(heading).trim()) || fallbackTitle)),
    ...(description ? [element('meta', { name: 'description', content: description })] : []),
    ...(shared.fontFolder ? [] : [element('style', {}, text(STYLE))]),
    ...shared.stylesheets.map((href) => element('link', { rel: ['stylesheet'], href })),
  ]
  const main = element('main', {}, ...(title && !heading ? lines([element('h1', {}, text(title))]) : []))
  main.children = main.children.concat(content)
  const parts = [element('head', {}, ...lines(head)), element('body', {}, ...lines([main]))]
  return `<!doctype html>\n${toHtml(element('html', { lang: field('lang') ?? 'en', dir: field('dir') }, ...lines(parts)))}\n`
}
