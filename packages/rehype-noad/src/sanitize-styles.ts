// The `style` attributes that Noad writes, by the kind of element. None of them can load anything.

const list = (declarations: readonly string[]): RegExp => {
  const one = `(?:${declarations.join('|')})`
  return new RegExp(`^${one}(?:;${one})*$`, 'i')
}
const either = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'i')

const EM = '-?[\\d.]+em'
/** Lengths, and sums and roundings of them. */
const LENGTHS = '(?:[\\d.*+ ,()-]|em|px|calc|round|up|down)+'
/** Anything that names no address and no variable. */
export const VALUE = '(?![^;]*(?:url|src|image|image-set|attr|var)\\()[\\w #%()+,./-]+'
const SELECTION = '(?:-webkit-)?user-select:(?:none|all)'

/** A span has no size, background or border. It can leave the flow only where it cannot be seen. */
export const SPAN_STYLE: RegExp = either(
  new RegExp(`^position:absolute;width:1px;height:1px;overflow:hidden;opacity:0(?:;${SELECTION})*$`),
  new RegExp(`^position:absolute;font-size:0;white-space:pre(?:;${SELECTION})*$`),
  new RegExp(
    `^(?:display:block;margin:1em 0;)?color:${VALUE};font-family:monospace;text-decoration:underline dotted;white-space:pre-wrap;overflow-wrap:anywhere$`,
  ),
  list([
    'display:(?:block|flex|grid|inline-block|inline-flex)|position:relative|overflow:auto hidden|white-space:nowrap',
    'text-indent:0|line-height:0|text-align:(?:left|center|right)|grid-template-columns:minmax\\(0,1fr\\)',
    'align-items:baseline|justify-content:space-between|flex-wrap:wrap|flex:(?:none|1 1 auto|1 1 0)',
    `max-width:(?:100%|${EM})|margin-(?:left|right):auto|padding-left:2em|scroll-margin-top:4em|--width:\\d+`,
    `(?:margin-top|padding-bottom|vertical-align):${LENGTHS}|margin:${EM} 0 ${LENGTHS}|${SELECTION}`,
  ]),
)

export const SVG_STYLE: RegExp = either(
  /^position:absolute;width:0;height:0;margin:0;overflow:hidden$/,
  list([
    `all:unset|fill:currentColor|vertical-align:top`,
    `(?:width|height|vertical-align|margin-(?:top|right|bottom)):${LENGTHS}`,
  ]),
)

export const RULE_STYLE: RegExp = list([
  'stroke:currentColor|vector-effect:non-scaling-stroke|shape-rendering:crispEdges|scale:(?:1 \\.001|\\.001 1)',
  `stroke-width:(?:max\\(1\\.01px,${EM}\\)|calc\\(1px - ${EM}\\))|transform-box:fill-box|transform-origin:50% 50%`,
])

/** What MathML alone draws with. */
export const MATHML_STYLE: RegExp = list([
  `(?:background-(?:image|color)|border[a-z-]*|color|font-[a-z]+|margin[a-z-]*|outline-color|padding[a-z-]*|text-align|width):${VALUE}`,
  // A colour cannot be an address, whatever a variable holds.
  `(?:(?:background-|outline-)?color:|border-(?:left|top):${EM} solid )var\\((?![^;]*(?:url|src|image|image-set|attr)\\()[\\w#(),.-]+`,
  `box-sizing:border-box|position:relative|left:(?:-50|-?100)%|transform:scaleX\\(-1\\)|transform-origin:0 0|${SELECTION}`,
  'transform:matrix\\([\\d,.-]+\\)',
  'outline:0\\.05em solid|outline-offset:-0\\.05em|box-shadow:inset -0\\.05em 0\\.05em',
  'clip-path:polygon\\((?:[\\d %()+,.-]|em|calc)+\\)|visibility:inherit',
  '-webkit-text-fill-color:(?:transparent|currentColor)|print-color-adjust:exact',
])
