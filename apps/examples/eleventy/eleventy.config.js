import anchor from 'markdown-it-anchor'
import noad from 'markdown-it-noad'

const options = { glyphs: { directory: '_site/noad', url: '/site/noad/', link: true } }

export default function (config) {
  config.amendLibrary('md', (md) => md.use(noad, options).use(anchor, { slugify: config.getFilter('slugify') }))
  config.addGlobalData('layout', 'page.liquid')
}

export const config = {
  dir: { input: 'src' },
  pathPrefix: '/site/',
  // Liquid would take the {{ of \frac{{a}}{b} before the markdown is read.
  markdownTemplateEngine: false,
}
