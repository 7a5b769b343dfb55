export default {
  title: 'Noad in Docusaurus',
  url: 'https://example.com',
  baseUrl: '/site/',
  favicon: 'data:,',
  onBrokenAnchors: 'throw',
  presets: ['classic'],
  plugins: ['@noad/docusaurus'],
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
