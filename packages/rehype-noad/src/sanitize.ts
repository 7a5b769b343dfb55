import { defaultSchema, type Schema } from 'hast-util-sanitize'
import { type Definitions, MARKS, SPAN_MARKS } from './sanitize-input.ts'

// Raw HTML goes through the same schema. So a style can load nothing, and can leave the flow only if it cannot be seen.
const PROPERTIES = [
  'align-items|background-image|border[a-z-]*|box-sizing|color|display|fill|flex|flex-wrap|font-[a-z]+',
  'grid-template-columns|height|justify-content|line-height|margin[a-z-]*|max-width|overflow|overflow-wrap',
  'padding[a-z-]*|scroll-margin-top|stroke|stroke-width|text-align|text-decoration|text-indent',
  'vector-effect|vertical-align|white-space|width',
].join('|')
const VALUE = '(?![^;]*(?:url|src|image|image-set|attr|var)\\()[\\w #%()+,./-]+'
const DECLARATION = `(?:(?:${PROPERTIES}):${VALUE}|all:unset|position:relative|transform:(?:scaleX\\(-1\\)|translateX\\(-(?:50|100)%\\)))`
const UNSEEN =
  'position:absolute;(?:width:1px;height:1px;overflow:hidden;opacity:0|width:0;height:0;margin:0;overflow:hidden)'

const style: Definitions[number] = ['style', new RegExp(`^(?:${UNSEEN}|${DECLARATION}(?:;${DECLARATION})*)$`, 'i')]
const noadClass = /^noad(?:-[a-z]+)?$/
const paint: Definitions = [
  ['fill', 'none', 'currentColor'],
  ['stroke', 'currentColor'],
  'strokeWidth',
  'strokeLineJoin',
]
// What MathML alone draws with. None of it reaches further than its element's own size.
const MATHML_DECLARATION = [
  DECLARATION,
  `(?:background-color|outline-color):${VALUE}`,
  'outline:0\\.05em solid|outline-offset:-0\\.05em|box-shadow:inset -0\\.05em 0\\.05em',
  'clip-path:polygon\\((?:[\\d %()+,.-]|em|calc)+\\)|left:(?:-50|-?100)%|transform-origin:0 0|visibility:inherit',
  '-webkit-text-fill-color:(?:transparent|currentColor)|print-color-adjust:exact',
].join('|')
const mathml: Definitions = [
  ['style', new RegExp(`^(?:${MATHML_DECLARATION})(?:;(?:${MATHML_DECLARATION}))*$`, 'i')],
  'mathcolor',
  'mathbackground',
]
const operator = 'fence lspace maxsize minsize movablelimits rspace stretchy symmetric'.split(' ')
const styling = ['displaystyle', 'scriptlevel']

const added: Record<string, Definitions> = {
  // The classes that mark math, for a sanitizer that runs first.
  ...MARKS,
  span: [['className', noadClass, ...SPAN_MARKS], style],
  a: [['className', 'data-footnote-backref', noadClass], 'ariaLabel', 'xmlns'],

  svg: [['className', noadClass], ['role', 'none'], 'ariaHidden', 'viewBox', 'xmlns', style, ...paint],
  defs: [],
  g: ['ariaHidden', ...paint],
  path: ['d', 'transform', ...paint],
  rect: ['x', 'y', 'pointerEvents', 'strokeWidth', ['fill', /^(?!.*url\()[\w #%(),./-]+$/i], style],
  text: 'x y direction fontFamily fontSize fontStyle fontWeight lengthAdjust textLength'.split(' '),
  use: [['href', /#n-[\w-]+$/], 'transform', 'x', 'y'],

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
  ['id', /^(?:n-|user-content-|footnote-label$|(?:.+-)?eq-)/],
  ...base['*'].filter((name) => name !== 'id'),
]

/** rehype-sanitize's default schema, widened to let Noad's output through, and the classes of its input. */
export const sanitizeSchema: Schema = {
  ...defaultSchema,
  tagNames: [...new Set([...(defaultSchema.tagNames ?? []), ...Object.keys(added)])],
  attributes,
  clobber: ['name'],
}
