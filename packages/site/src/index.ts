// It needs Node.
export { formatMessage, isError } from './messages.ts'
export { createSite, type PluginOptions, type Site, type SiteOptions, type SitePlace } from './site.ts'
