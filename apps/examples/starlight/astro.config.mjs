import starlight from '@astrojs/starlight'
import noad from '@noad/astro'
import { defineConfig } from 'astro/config'

export default defineConfig({
  base: '/site',
  integrations: [starlight({ title: 'Noad in Starlight' }), noad({ glyphs: 'font' })],
})
