// A site whose pages remark-noad typesets. It needs Node.
import {
  type Site as AnySite,
  type SiteOptions as AnySiteOptions,
  createSite as createAnySite,
  type SitePlace,
} from '@noad/site'
import type { Options } from './index.ts'

export { formatMessage, isError, type SitePlace } from '@noad/site'

export interface SiteOptions extends Omit<Options, keyof AnySiteOptions>, AnySiteOptions {}

export interface Site extends AnySite<Options> {}

export const createSite = (options: SiteOptions, place: SitePlace): Site => createAnySite(options, place, 'remark-noad')
