// The tables that take minutes, or peers too heavy for every checkout to install.
import { cores } from './cores.ts'
import { ASTRO, DOCUSAURUS } from './site-configs.ts'
import { siteTable } from './sites.ts'
import type { LongTable } from './table.ts'
import { typst } from './typst.ts'

export const LONG_TABLES: Readonly<Record<string, LongTable>> = {
  cores,
  typst,
  astro: siteTable(ASTRO),
  docusaurus: siteTable(DOCUSAURUS),
}
