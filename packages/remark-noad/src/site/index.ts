// What the command and the integrations share. It needs Node.
export { formatMessage, isError } from './messages.ts'
export { createSite, type Site, type SiteOptions, type SitePlace } from './site.ts'
