import { errorCss } from './error.ts'
import { em } from './hast.ts'
import { BASE, LOOKS, type Look, PLACES, STEP, thinRuleCss } from './looks.ts'

const SOURCE = '.noad span[aria-hidden]'
// Without the class's own name, which tools count in a page's HTML.
const DISPLAY = '[class*=-display]'
const DISPLAY_SOURCE = `.noad${DISPLAY}>span[aria-hidden]`
const HUGE = 'font-size:2000px!important;letter-spacing:2em'
const WEBKIT = '(-webkit-nbsp-mode:space)'

/** What a `style` attribute cannot say. `hidden` selects the MathML that is out of sight. */
const refinements = (hidden: string): string[] => [
  // Chromium copies a line break for every MathML block, even one that cannot be selected. As plain text it is quicker too.
  `@supports(display:math){${hidden}{font-family:inherit}${hidden} :not(annotation){display:inline;font-size:inherit;math-depth:inherit;text-transform:none}}`,
  // Browsers do not highlight a picture. The source lies over it, out of sight but for the space after its first character.
  `${SOURCE}{inset:0;overflow:hidden;color:transparent;forced-color-adjust:none;text-indent:0;text-align:left;text-transform:none}`,
  `${SOURCE}::selection{color:transparent;background:color-mix(in srgb,Highlight 45%,transparent)}`,
  `.noad:not(${DISPLAY}) span[aria-hidden]{font-size:1em!important;line-height:normal;letter-spacing:99em}`,
  // That must be as high as a display. WebKit highlights no text that has a first letter of its own.
  `${DISPLAY_SOURCE}{line-height:1}@supports not ${WEBKIT}{${DISPLAY_SOURCE}:first-letter{${HUGE}}}@supports ${WEBKIT}{${DISPLAY_SOURCE}{${HUGE}}}`,
  // A click selects the source, unless it must reach a link.
  '.noad:has(a) span[aria-hidden]{pointer-events:none}',
  // On paper nothing scrolls. A picture beside a tag keeps its height, and so stays level with it. Rules need no help.
  `@media print{${SOURCE}{display:none}.noad[tabindex],.noad [tabindex]{overflow:visible!important;vertical-align:baseline!important}` +
    `.noad${DISPLAY}{display:block!important}.noad span{flex-wrap:nowrap!important;min-width:0}` +
    '.noad svg rect{scale:none!important;stroke:none!important}' +
    `.noad svg{max-width:100%!important}.noad${DISPLAY}>span>svg,.noad [tabindex]>svg{height:auto!important}` +
    '.noad:has(>.noad-fit){container-type:inline-size}.noad-fit{font-size:min(100%,100cqw/var(--width))}}',
]

/** Goes once into each page that has no stylesheet of ours. The page is sound without it. */
export const PAGE_CSS: string = refinements('.noad span[data-pagefind-ignore]>math').join('')

/** For MathML alone. Chromium's default font may be one that cannot stretch; any rule of the site's wins. */
export const MATH_FONTS_CSS =
  ':where(.noad math){font-family:Latin Modern Math,STIX Two Math,Cambria Math,DejaVu Math TeX Gyre,math}'

// Formulas with inline styles may share the page, and are left alone.
const ROOT = ':where(.noad:not([style]))'

/** These rules stand for `style` attributes, and win against a site's in the same way. The later one wins among them. */
const rule = (selector: string, css: string): string => `${selector}{${css.replace(/;|$/g, '!important$&')}}`

const digitsOf = (letter: string): string[] => Array.from({ length: PLACES }, (_, place) => `--${letter}${place}`)

function lookRules(name: string, { selector, usual = [], variables = 'ab', css }: Look): string {
  const target = selector === undefined ? `.noad-${name}:where(:not([style]))` : ROOT + selector
  const plain = rule(target, css(em(usual[0]), em(usual[1])))
  if (usual.length === 0) return plain
  // A sum that is a hair over a whole pixel must not be rounded up to the next.
  const [first, second] = usual.map((length, index) => {
    const digits = digitsOf(variables[index]).map((digit) => `var(${digit})`)
    return `calc(${em(length)} + var(--${variables[index]})*(${digits.join(' + ')})*${em(STEP)} - 0.01px)`
  })
  // Variables are inherited, and an element's own digits must win.
  const zeros = usual.flatMap((_, index) => [
    `--${variables[index]}:1`,
    ...digitsOf(variables[index]).map((digit) => `${digit}:0`),
  ])
  const varied = selector === undefined ? target : `${target}:where([class])`
  return `${selector === undefined ? '' : plain}:where(${varied}){${zeros.join(';')}}${rule(varied, css(first, second))}`
}

function digitRules(letter: string): string {
  let css = `.noad-${letter}{--${letter}:-1}`
  digitsOf(letter).forEach((variable, place) => {
    for (let steps = BASE ** place; steps < BASE ** (place + 1); steps += BASE ** place) {
      css += `.noad-${letter}${steps}{${variable}:${steps}}`
    }
  })
  return css
}

const PICTURE =
  'display:inline;overflow:visible;width:revert-layer;max-width:none;max-height:none;margin:0;padding:0;border:0;' +
  'font-size:inherit;fill:currentColor;stroke:none;forced-color-adjust:auto'
// Hinting would move glyphs, and the rest would come down from the page's text.
const TEXT =
  'font-style:normal;font-weight:400;font-variant:normal;font-size-adjust:none;' +
  'letter-spacing:0;word-spacing:0;text-transform:none;text-rendering:geometricPrecision'

/** The part of the web fonts' stylesheet that is not about a font. */
export function toSiteCss(errorColor: string | undefined): string {
  const [spoken, selectable, root] = [LOOKS.spoken, LOOKS.selectable, LOOKS.root].map(({ css }) => css('', ''))
  return [
    rule(ROOT, 'direction:ltr;unicode-bidi:isolate'),
    rule(`${ROOT} svg`, `${PICTURE};${TEXT}`),
    rule(`${ROOT} text:where(:not([font-family]))`, 'font-family:noad-n0,serif'),
    rule(`${ROOT} text:where(:not([font-size])),${ROOT} tspan:where(:not([font-size]))`, 'font-size:1000px'),
    // A thin rule's font size is its thickness.
    rule(`${ROOT} rect[font-size]`, thinRuleCss('1em', false)),
    rule(`${ROOT} rect.noad-upright`, thinRuleCss('1em', true)),
    rule(`${ROOT}>math`, `display:block;${spoken}`),
    // A clip costs Chromium less than a transparent layer.
    `@supports(display:math){${ROOT}>math{opacity:1!important;clip:rect(0,0,0,0)}}`,
    // Elsewhere MathML is no box that scrolls, and would widen the page. In WebKit it does not clip at all.
    `@supports not (display:math){${ROOT}>math{overflow:clip!important}}`,
    `@supports ${WEBKIT}{${ROOT}>math{scale:.01;transform-origin:0 0}}`,
    rule(`${ROOT}>math[alttext]`, selectable),
    rule('.noad-glyphs', root),
    ...Object.entries(LOOKS).map(([name, look]) => lookRules(name, look)),
    rule(`${ROOT} svg.noad-row`, 'height:revert-layer;margin-bottom:0'),
    ...['a', 'b', 'c'].map(digitRules),
    `.noad-error{${errorCss(errorColor)}}`,
    ...refinements(`${ROOT}>math`),
    '',
  ].join('\n')
}
