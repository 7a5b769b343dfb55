export default {
  title: 'Noad in Docusaurus',
  url: 'https://example.com',
  baseUrl: '/site/',
  favicon: 'data:,',
  onBrokenAnchors: 'throw',
  presets: [['classic', { blog: { feedOptions: { type: 'all' } } }]],
  plugins: [['@noad/docusaurus', { glyphs: 'font' }]],
  themeConfig: {
    navbar: {
      title: 'Noad',
      items: [
        { to: '/docs/markdown', label: 'Docs' },
        { to: '/blog', label: 'Blog' },
      ],
    },
  },
}
