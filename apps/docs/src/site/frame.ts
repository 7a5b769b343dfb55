// What surrounds every page. All pages stand in one folder, so every address is relative and any base path works.
import { createTypesetter } from 'noad'
import { escapeHtml } from '../html.ts'
import type { Article } from './markdown.ts'

export interface Content {
  readonly url: string
  readonly title: string
  readonly html: string
  readonly headings: Article['headings']
}

export const PLAYGROUND_URL = 'playground.html'

const math = createTypesetter()
const LOGO = math.toSvg('\\sqrt{\\mathbf{Noad}}')

export const ICON: string = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" font-size="24" color="#fff">
<rect width="32" height="32" rx="7" fill="#9a3412"/>${math.toSvg('\\sum').replace('<svg ', '<svg x="3.5" y="4" ')}</svg>`

const link = (url: string, text: string, isCurrent = false): string =>
  `<a href="${escapeHtml(url)}"${isCurrent ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a>`

const list = (items: readonly string[]): string => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`

function menu(articles: readonly Article[], current: string): string {
  return (['Manual', 'Packages'] as const)
    .map((group) => {
      const links = articles
        .filter(({ source }) => source.group === group)
        .map(({ source: { url }, title }) => link(url, url === 'index.html' ? 'Overview' : title, url === current))
      return `<p>${group}</p>${list(links)}`
    })
    .join('')
}

export function frame({ url, title, html, headings }: Content, articles: readonly Article[]): string {
  const contents = `<nav class="contents" aria-label="On this page"><p>On this page</p>
${list(headings.map(({ id, text }) => link(`#${id}`, text)))}</nav>`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(url === 'index.html' ? 'Noad: LuaTeX’s math, for markdown' : `${title} · Noad`)}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="site.css">
<header>
<a class="skip" href="#content">Skip to the content</a>
<a class="logo" href="index.html" aria-label="Noad"><span aria-hidden="true">${LOGO}</span></a>
${link(PLAYGROUND_URL, 'Playground', url === PLAYGROUND_URL)}
<button type="button" popovertarget="menu">Menu</button>
</header>
<div class="columns">
<nav id="menu" popover aria-label="Documentation">${menu(articles, url)}</nav>
<main id="content">${html}</main>
${headings.length > 1 ? contents : ''}
</div>
</html>
`
}
