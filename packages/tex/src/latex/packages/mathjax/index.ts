// What MathJax has beyond the other packages here.
import type { Package } from '../../package.ts'
import { base } from './base.ts'
import { frames } from './frames.ts'
import { html } from './html.ts'

/** Its extensions that `\require` takes. Those that change only how MathJax itself behaves add nothing. */
const EXTENSIONS = [
  'action',
  'autoload-all',
  'bbox',
  'cases',
  'configmacros',
  'enclose',
  'html',
  'noerrors',
  'noundefined',
  'require',
  'unicode',
]

export const mathjax: Package = { name: 'mathjax', knownAs: EXTENSIONS, sets: () => [base, frames, html] }
