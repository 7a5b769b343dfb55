// It needs Node.
export { type Book, type BookPage, type BookSource, createBook, type Labels, mayHaveLabels } from './book.ts'
export { formatMessage, formatPreambleWarning, isError } from './messages.ts'
export { createSite, type PluginOptions, type Site, type SiteOptions, type SitePlace } from './site.ts'
