import noad from 'markdown-it-noad'
import { defineConfig } from 'vitepress'

const options = { glyphs: { directory: 'public/noad', url: '/site/noad/', link: true } }

export default defineConfig({
  title: 'Noad',
  base: '/site/',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { config: (md) => md.use(noad, options) },
  themeConfig: {
    nav: [{ text: 'Vue', link: '/vue' }],
    search: { provider: 'local' },
  },
})
