// What MathJax has beyond the other packages here.
import type { Package } from '../../package.ts'
import { base } from './base.ts'
import { frames } from './frames.ts'
import { html } from './html.ts'

/** Its extensions that `\require` takes. Those that change only how MathJax itself behaves add nothing. */
const EXTENSIONS = `action all-packages amsCd autobold autoload autoload-all bbox colorV2 configMacros configmacros
  fontsizev3 HTML html noErrors noerrors noUndefined noundefined require setoptions tagFormat tagformat texhtml unicode`

export const mathjax: Package = { name: 'mathjax', knownAs: EXTENSIONS.split(/\s+/), sets: () => [base, frames, html] }
