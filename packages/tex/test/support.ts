import { AtomClass, atom, BASE_SIZE, MathError, Style } from '@noad/core'
import { loadFontSet } from '@noad/fonts'
import { draw, layoutFormula } from '@noad/layout'
import { createEngine } from '../src/index.ts'

const countNodes = ({ list = [] }) => list.reduce((sum, item) => sum + countNodes(item), 1)

function measure(box, environment) {
  const list = [atom(AtomClass.ord, box)]
  const line = layoutFormula({ type: 'formula', list, style: Style.text, environment, surround: false })
  return { width: line.width, height: line.height, depth: line.depth, nodes: countNodes(line) }
}

const em = (length) => length / BASE_SIZE + 0
const placed = ({ x, y, paint }) => ({ x: em(x), y: em(y), color: paint?.color, href: paint?.href })
const rectangle = (rule) => ({ ...placed(rule), width: em(rule.width), height: em(rule.height) })

/** A drawing as plain data in em, which is equal for formulas that look the same. */
const plain = ({ width, height, depth, glyphs, rules, backgrounds, strokes, texts }) => ({
  width: em(width),
  height: em(height),
  depth: em(depth),
  glyphs: glyphs.map(({ glyph: { font, id }, ...rest }) => ({
    font: font.face.name,
    id,
    size: em(font.size),
    ...placed(rest),
  })),
  rules: rules.map(rectangle),
  backgrounds: backgrounds.map(rectangle),
  strokes,
  texts: texts.map(({ text, size, width, ...rest }) => ({ text, size: em(size), width: em(width), ...placed(rest) })),
})

/** An engine, and what its formulas look like. Noads differ in their offsets, so tests compare drawings. */
export function typesetterWith({ font, ...options } = {}) {
  const engine = createEngine({ ...options, fonts: loadFontSet({ font }), measure })
  return { engine, layout: (tex, { display = false } = {}) => plain(draw(engine.parse(tex, display).equation)) }
}

export const math = typesetterWith()
export const classic = typesetterWith({ font: 'computer-modern' })

/** The error that something throws. */
export function thrown(run) {
  try {
    run()
  } catch (error) {
    if (error instanceof MathError) return error
    throw error
  }
  throw new Error('Nothing was thrown')
}

export const errorOf = (tex, { engine } = math) => thrown(() => engine.parse(tex, true))

/** The characters and spaces that TeX text prints. */
export function printed(tex) {
  const [{ nucleus: box }] = math.engine.parse(`\\hbox{${tex}}`, false).equation.formula.list
  return box.list.map((item) => (item.type === 'space' ? ' ' : item.text)).join('')
}
