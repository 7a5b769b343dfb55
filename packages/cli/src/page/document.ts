import type { Element, ElementContent, Properties, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { toString as textOf } from 'hast-util-to-string'
import type { SharedFiles } from '../shared-files.ts'
import { STYLE } from './style.ts'

export const element = (tagName: string, properties: Properties, ...children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})
export const text = (value: string): ElementContent => ({ type: 'text', value })
export const lines = (nodes: ElementContent[]): ElementContent[] => [
  text('\n'),
  ...nodes.flatMap((node) => [node, text('\n')]),
]

export const toFragment = (body: Root): string => `${toHtml(body).trim()}\n`

function fieldOf(matter: unknown, name: string): string | undefined {
  const value = (matter as Record<string, unknown> | undefined)?.[name]
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

const headingOf = (body: Root): Element | undefined =>
  body.children.find((node): node is Element => node.type === 'element' && node.tagName === 'h1')

export function titleOf(body: Root, matter: unknown, fallback: string): string {
  const heading = headingOf(body)
  return fieldOf(matter, 'title') || (heading && textOf(heading).trim()) || fallback
}

/** A complete page. `matter` may give its `title`, `description`, `lang` and `dir`. */
export function toDocument(body: Root, matter: unknown, fallbackTitle: string, shared: SharedFiles): string {
  const field = (name: string): string | undefined => fieldOf(matter, name)
  const content = body.children as ElementContent[]
  const heading = headingOf(body)
  const title = field('title')
  const description = field('description')

  const head = [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, text(titleOf(body, matter, fallbackTitle))),
    ...(description ? [element('meta', { name: 'description', content: description })] : []),
    ...(shared.fontFolder ? [] : [element('style', {}, text(STYLE))]),
    ...shared.stylesheets.map((href) => element('link', { rel: ['stylesheet'], href })),
  ]
  const main = element('main', {}, ...(title && !heading ? lines([element('h1', {}, text(title))]) : []))
  main.children = main.children.concat(content)
  const parts = [element('head', {}, ...lines(head)), element('body', {}, ...lines([main]))]
  return `<!doctype html>\n${toHtml(element('html', { lang: field('lang') ?? 'en', dir: field('dir') }, ...lines(parts)))}\n`
}
