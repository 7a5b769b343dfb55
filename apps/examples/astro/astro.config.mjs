import mdx from '@astrojs/mdx'
import noad from '@noad/astro'
import { defineConfig } from 'astro/config'

export default defineConfig({
  base: '/site',
  integrations: [mdx(), noad({ glyphs: 'font' })],
})
