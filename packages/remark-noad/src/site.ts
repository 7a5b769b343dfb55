// A site whose pages remark-noad typesets. It needs Node.

import {
  type Site as AnySite,
  type SiteOptions as AnySiteOptions,
  type BookPage,
  createSite as createAnySite,
  type Labels,
  mayHaveLabels,
  type SitePlace,
} from '@noad/site'
import { createTypesetter, locateFonts } from 'noad'
import type { Options } from './index.ts'
import { loadPreamble } from './site/preamble.ts'
import { createReadable, type Readable } from './site/readable.ts'
import { createReader, type Dialect, splitFrontMatter } from './site/source.ts'

export { type BookPage, formatMessage, isError, type SitePlace } from '@noad/site'
export { skipAttributes } from './site/attributes.ts'
export { mayHaveMath } from './site/readable.ts'
export { splitFrontMatter }

export interface SiteOptions extends Omit<Options, keyof AnySiteOptions>, AnySiteOptions {}

export interface Site extends AnySite<Options> {
  /** There if the site was given its `Sources`. */
  readonly readable?: Readable | undefined
}

/** A site's pages, for what must be known of them before they are compiled. */
export interface Sources extends Dialect {
  pages(): readonly BookPage[]
}

export function createSite(given: SiteOptions, place: SitePlace, sources?: Sources): Site {
  function labelsOf(path: string, source: string): Labels | undefined {
    if (!read || !mayHaveLabels(source, site.options)) return undefined
    const { frontMatter, body } = splitFrontMatter(source)
    return read(body, path, frontMatter).file.data.mathLabels as Labels | undefined
  }
  const book = sources && { pages: sources.pages, labelsOf }
  const fonts = locateFonts(given, place.root)
  const options = { ...given, ...fonts.options }
  const { preamble, paths = [] } = loadPreamble(options, place)
  const files = [...paths, ...fonts.paths]
  const site = createAnySite(preamble ? { ...options, preamble } : options, { ...place, book }, 'remark-noad', files)
  if (site.fontFolder) {
    // A typesetter writes the fonts, and none is made where every page comes from the builder's cache.
    const { errorColor, glyphs } = site.options
    createTypesetter({ ...fonts.options, errorColor, glyphs })
  }
  const read = sources && createReader({ ...site.options, findLabel: undefined }, sources)
  if (!sources) return site

  const findLabel: Options['findLabel'] = (name, file) => {
    const label = file && site.references?.labelsAt(file.path).get(name)
    return label && { text: label.text, href: `#${label.id}` }
  }
  return { ...site, readable: createReadable(createReader({ ...site.options, findLabel }, sources), site.report) }
}
