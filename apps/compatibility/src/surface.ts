// A surface is all the facts of a product, under the name of the probe that saw them.
import { probeClasses } from './probes/classes.ts'
import { probeCodes } from './probes/codes.ts'
import { probeCommand } from './probes/command.ts'
import { probeGlyphs } from './probes/glyphs.ts'
import { probeImports } from './probes/imports.ts'
import { probeLabels } from './probes/labels.ts'
import { probeOptions } from './probes/options.ts'
import type { Product } from './product.ts'

export const PROBES: Readonly<Record<string, (product: Product) => string[] | Promise<string[]>>> = {
  imports: probeImports,
  options: probeOptions,
  command: probeCommand,
  codes: probeCodes,
  classes: probeClasses,
  labels: probeLabels,
  glyphs: probeGlyphs,
}

export type Surface = Readonly<Record<string, readonly string[]>>

export async function observe(product: Product, kind: string): Promise<string[]> {
  const facts = await PROBES[kind](product)
  const printable = (fact: string): string =>
    fact.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))
  return [...new Set(facts.map(printable))]
}
