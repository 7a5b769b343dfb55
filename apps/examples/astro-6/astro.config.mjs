import { satteri } from '@astrojs/markdown-satteri'
import mdx from '@astrojs/mdx'
import noad from '@noad/astro'
import { defineConfig } from 'astro/config'

export default defineConfig({
  base: '/site',
  markdown: { processor: satteri() },
  integrations: [mdx(), noad({ glyphs: 'font' })],
})
