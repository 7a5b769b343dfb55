// A site whose pages remark-noad typesets. It needs Node.
import {
  type Site as AnySite,
  type SiteOptions as AnySiteOptions,
  createSite as createAnySite,
  type SitePlace,
} from '@noad/site'
import { createTypesetter } from 'noad'
import type { Options } from './index.ts'

export { formatMessage, isError, type SitePlace } from '@noad/site'

export interface SiteOptions extends Omit<Options, keyof AnySiteOptions>, AnySiteOptions {}

export interface Site extends AnySite<Options> {}

export function createSite(options: SiteOptions, place: SitePlace): Site {
  const site = createAnySite(options, place, 'remark-noad')
  if (site.fontFolder) {
    // A typesetter writes the fonts, and none is made where every page comes from the builder's cache.
    const { font, fallbackFonts, fonts, errorColor, glyphs } = site.options
    createTypesetter({ font, fallbackFonts, fonts, errorColor, glyphs })
  }
  return site
}
