import { defaultSchema, type Schema } from 'hast-util-sanitize'
import { type Definitions, MARKS, SPAN_MARKS } from './sanitize-input.ts'
import { MATHML_STYLE, RULE_STYLE, SPAN_STYLE, SVG_STYLE, VALUE } from './sanitize-styles.ts'

const noadClass = /^noad(?:-[a-z]+\d*)?$/
const glyphId: Definitions[number] = ['id', /^n-[\w-]+$/]
// Within the page, or a path on its own site.
const glyphAddress = /^(?!\/\/)(?:(?![#:\\])[!-\uffff])*#n-[\w-]+$/
const webFont: Definitions = [['className', /^n\d+(?:-\w+)?$/], 'fontSize', 'x']
const paint: Definitions = [
  ['fill', 'none', 'currentColor'],
  ['stroke', 'currentColor'],
  'strokeWidth',
  'strokeLineJoin',
]
const mathml: Definitions = [['style', MATHML_STYLE], 'mathcolor', 'mathbackground', 'dataPagefindIgnore']
const operator = 'fence lspace maxsize minsize movablelimits rspace stretchy symmetric'.split(' ')
const styling = ['displaystyle', 'scriptlevel']

const added: Record<string, Definitions> = {
  // The classes that mark math, for a sanitizer that runs first.
  ...MARKS,
  span: [
    ['className', noadClass, ...SPAN_MARKS],
    ['style', SPAN_STYLE],
    ['role', 'group'],
    'ariaHidden',
    'ariaLabel',
    'dataPagefindIgnore',
    'hidden',
  ],
  wbr: [],
  a: [['className', 'data-footnote-backref', noadClass], 'ariaLabel', 'xmlns'],

  svg: [
    ['className', noadClass],
    ['role', 'none'],
    'ariaHidden',
    'viewBox',
    'xmlns',
    ['style', SVG_STYLE],
    ['fill', 'currentColor'],
  ],
  defs: [],
  desc: [],
  g: [['className', noadClass], ['style', 'forced-color-adjust:none'], 'ariaHidden', ...paint],
  path: [glyphId, 'd', 'transform', 'strokeDashArray', 'strokeLineCap', ...paint],
  rect: [
    'x',
    'y',
    ['className', noadClass],
    'pointerEvents',
    'transform',
    'strokeWidth',
    'fontSize',
    ['fill', new RegExp(`^${VALUE}$`, 'i')],
    ['style', RULE_STYLE, 'forced-color-adjust:none'],
  ],
  text: [
    glyphId,
    ...webFont,
    ...'y dx dy direction fontFamily fontStyle fontVariant fontWeight lengthAdjust textLength transform'.split(' '),
  ],
  tspan: webFont,
  use: [glyphId, ['href', glyphAddress], 'transform', 'x', 'y'],

  math: [...mathml, 'alttext', 'ariaLabel', 'display', 'xmlns'],
  annotation: [['encoding', 'application/x-tex']],
  menclose: [...mathml, 'notation'],
  mfrac: [...mathml, 'linethickness'],
  mi: [...mathml, 'mathvariant', 'href'],
  mn: [...mathml, 'mathvariant', 'href'],
  mo: [...mathml, ...operator, 'mathvariant', 'href'],
  mover: [...mathml, 'accent'],
  mpadded: [...mathml, 'depth', 'lspace', 'voffset'],
  mspace: [...mathml, 'depth'],
  mstyle: [...mathml, ...styling],
  mtable: [...mathml, ...styling],
  mtd: [...mathml, 'columnalign', 'columnspan'],
  mtext: [...mathml, 'mathvariant', 'href'],
  munder: [...mathml, 'accentunder'],
}
for (const name of 'mmultiscripts mphantom mprescripts mroot mrow msqrt msub msubsup msup mtr munderover semantics'.split(
  ' ',
))
  added[name] = mathml
// The HTML inside a linked token.
added.span.push('xmlns')

const base = defaultSchema.attributes ?? {}
const attributes = { ...base }
// The sanitizer takes the first definition of an attribute.
for (const [name, definitions] of Object.entries(added)) attributes[name] = [...definitions, ...(base[name] ?? [])]

// The default schema puts a prefix on every id, which would cut glyphs and references from what they point to. This one
// keeps the ids of glyphs, labels and footnotes as they are, none of which can be a JavaScript name, and drops the rest.
attributes['*'] = [
  ['id', /^(?:user-content-|footnote-label$|(?:.+-)?eq-)/],
  ...base['*'].filter((name) => name !== 'id'),
]

/**
 * rehype-sanitize's default schema, widened to let Noad's output through, and the classes of its input. It keeps out
 * scripts and outside addresses in SVG and styles. It cannot tell Noad's markup from raw HTML that looks like it, which
 * can so redraw a glyph or cover other content: for pages from strangers, use `sanitizeInputSchema` before the plugin.
 * A page's `<style>` goes, since no schema can check its text.
 */
export const sanitizeSchema: Schema = {
  ...defaultSchema,
  tagNames: [...new Set([...(defaultSchema.tagNames ?? []), ...Object.keys(added)])],
  attributes,
  clobber: ['name'],
  strip: [...(defaultSchema.strip ?? []), 'style'],
}
