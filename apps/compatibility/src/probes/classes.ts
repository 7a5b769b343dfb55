import type { Product } from '../product.ts'
import { display, rehype, remark, syntax } from './hosts.ts'

const raw = String.raw

const PAGES = ['$x$', display('x'), display(raw`x\tag{1}`), raw`$\alpah$`, raw`See \eqref{a}.`, '# $x$']

export const classesIn = (html: string): string[] =>
  Array.from(html.matchAll(/ class="([^"]+)"/g)).flatMap(([, names]) => names.split(' '))

/** The class names that each construct has, in each plugin's output. */
export async function probeClasses(product: Product): Promise<string[]> {
  const facts: string[] = []
  for (const [name, host] of Object.entries({ remark, rehype, syntax })) {
    for (const markdown of PAGES) {
      const { html } = await host(product, {}, markdown)
      facts.push(...classesIn(html).map((className) => `${name}: ${markdown} has .${className}`))
    }
  }
  return facts
}
