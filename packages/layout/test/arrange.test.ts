import { BASE_SIZE, createEnvironment, glue, POINT, skip } from '@noad/core'
import { describe, expect, test } from 'vitest'
import { arrange, draw } from '../src/index.ts'
import { alignment, drawn, equation, mathFonts, noads, ord, row, tag, text } from './support.ts'

const LONG = '𝑎+𝑏+𝑐+𝑑=𝑒+𝑓+𝑔+𝑖=𝑗+𝑘+𝑙+𝑚=𝑛+𝑜+𝑝+𝑞=𝑟'
const BREAK = { type: 'penalty', penalty: -10000 }

/** The glyphs of a block's pieces when they all fit on one line. */
function inOneLine({ pieces }) {
  let x = 0
  return pieces.flatMap(({ drawing, space }) => {
    const left = x
    x += drawing.width + space
    return drawing.glyphs.map((glyph) => [glyph.glyph.id, left + glyph.x, glyph.y])
  })
}

describe('wrapping', () => {
  test('a short formula is one piece', () => {
    const { blocks } = arrange(equation(noads('𝑎+𝑏=𝑐')))
    expect(blocks.map((block) => block.pieces.length)).toEqual([1])
  })

  test.each([false, true])('the pieces of a long one add up to the unbroken layout (display: %s)', (display) => {
    const long = equation(noads(LONG), { display })
    const [block] = arrange(long).blocks
    expect(block.pieces.length).toBeGreaterThan(1)
    expect(inOneLine(block)).toEqual(draw(long).glyphs.map(({ glyph, x, y }) => [glyph.id, x, y]))
    for (const { drawing } of block.pieces) expect(drawing.width).toBeLessThanOrEqual((display ? 16 : 10) * BASE_SIZE)
  })

  test('a break after a relation is preferred to one after an operation', () => {
    const { pieces } = arrange(equation(noads(LONG))).blocks[0]
    expect(pieces.slice(0, -1).map((piece) => piece.penalty)).toEqual([500, 500, 500])
  })

  test('there is no break between relations, at an infinite penalty or after a sign', () => {
    const list = [...noads('+𝑎==𝑏+'), { type: 'penalty', penalty: 10000 }, ...noads('𝑐+𝑑')]
    const { pieces } = arrange(equation(list), { wrapWidth: 0, pieceWidth: 0 }).blocks[0]
    expect(pieces.map((piece) => piece.drawing.glyphs.length)).toEqual([4, 4, 1])
  })

  test('wrapping can be turned off', () => {
    expect(arrange(equation(noads(LONG)), { wrapWidth: Infinity }).blocks[0].pieces).toHaveLength(1)
  })

  test('a display also wraps at a quad', () => {
    const list = [...noads('𝑎'), skip(glue(BASE_SIZE)), ...noads('𝑏')]
    const pieces = (display) => arrange(equation(list, { display }), { wrapWidth: 0, pieceWidth: 0 }).blocks[0].pieces
    expect(pieces(true).map((piece) => piece.space)).toEqual([BASE_SIZE, 0])
    expect(pieces(false)).toHaveLength(1)
  })
})

describe('forced breaks', () => {
  const list = [...noads('𝑎𝑎𝑎'), BREAK, ...noads('=𝑏'), BREAK]

  test('end a piece in text and a block in a display', () => {
    expect(arrange(equation(list)).blocks[0].pieces.map((piece) => piece.penalty)).toEqual([-10000, 0])
    const { blocks } = arrange(equation(list, { display: true, tag: tag('(1)') }))
    expect(blocks.map((block) => block.tags.length)).toEqual([0, 1])
    expect(blocks[0].pieces[0].drawing.depth + blocks[1].gap + blocks[1].pieces[0].drawing.height).toBe(15 * POINT)
  })

  test('stack lines in one picture', () => {
    const { glyphs } = drawn(list)
    expect(glyphs.map((glyph) => glyph.y / POINT)).toEqual([0, 0, 0, 12, 12])
    expect(glyphs[3].x).toBe(0)
  })
})

describe('tags', () => {
  const rows = alignment([row([['𝑎', 'right']], tag('(1)')), row([['𝑏', 'right']]), row([['𝑐', 'right']], tag('(2)'))])
  const tagged = equation([ord({ type: 'vcenter', box: rows })], { display: true })

  test('stand on the baselines of their rows', () => {
    const [{ pieces, tags }] = arrange(tagged).blocks
    const { glyphs } = pieces[0].drawing
    expect(tags.map((placed) => [placed.tag.id, placed.y])).toEqual([
      ['(1)', glyphs[0].y],
      ['(2)', glyphs[2].y],
    ])
  })

  test('are drawn to the right of one picture', () => {
    const { glyphs, width } = draw(tagged)
    expect(glyphs).toHaveLength(9)
    expect(glyphs[3].x).toBeGreaterThan(2 * BASE_SIZE)
    expect([glyphs[3].y, glyphs[6].y]).toEqual([glyphs[0].y, glyphs[2].y])
    expect(glyphs[8].x + glyphs[8].glyph.width).toBe(width)
  })
})

describe('rows across the text', () => {
  const blocksOf = (lines) => arrange(equation([ord(lines)], { display: true, lines })).blocks
  const pair = (left, right) => [
    [left, 'right'],
    [right, 'left'],
  ]

  test('columns stay in line across text', () => {
    const words = { type: 'intertext', list: [text('and'), skip(glue(3 * POINT)), text('so')] }
    const [first, between, last] = blocksOf(
      alignment([row(pair('𝑎𝑎𝑎', '=𝑏')), words, row(pair('𝑎', '=𝑏𝑏𝑏'), tag('(1)'))]),
    )
    expect([first.align, between.align, last.align]).toEqual(['center', 'text', 'center'])
    expect(between.pieces).toHaveLength(2)
    expect(last.pieces[0].drawing.width).toBe(first.pieces[0].drawing.width)
    expect(last.pieces[0].drawing.glyphs[1].x).toBe(first.pieces[0].drawing.glyphs[3].x)
    expect(last.tags).toHaveLength(1)
  })

  test('each line of multline has its own alignment', () => {
    const aligns = ['left', 'center', 'right']
    const rows = aligns.map((align) => row([['𝑎', align]]))
    expect(blocksOf(alignment(rows, { fill: 'lines' })).map((block) => block.align)).toEqual(aligns)
  })

  test('flalign has a piece for each pair of columns', () => {
    const rows = [
      row([...pair('𝑎𝑎', '=𝑏'), ...pair('𝑐', '=𝑑')], tag('(1)')),
      row([...pair('𝑎', '=𝑏'), ...pair('𝑐𝑐', '=')]),
    ]
    const [{ align, pieces, tags }] = blocksOf(alignment(rows, { fill: 'pairs', gaps: [0, 10 * POINT] }))
    expect(align).toBe('spread')
    const [left, right] = pieces.map((piece) => piece.drawing.glyphs)
    expect([left.length, right.length]).toEqual([7, 6])
    expect([right[3].x, right[5].x]).toEqual([0, right[1].x])
    expect([right[0].y, right[3].y, tags[0].y]).toEqual([left[0].y, left[4].y, left[0].y])
    expect(tags[0].y).toBe(-15 * POINT)
  })
})

test.each([
  [0, 7, -2, [7, 0]],
  [0, -7, 2, [-7, 2]],
  [1, 7, -2, [7, -2]],
  [2, 0, 2, [0, 2]],
  [3, 7, 2, [0, 0]],
])('\\mathdisplayskipmode=%i with skips of %i and %i', (mathDisplaySkipMode, above, below, expected) => {
  const settings = { mathDisplaySkipMode, aboveDisplaySkip: glue(above), belowDisplaySkip: glue(below) }
  const arranged = arrange(
    equation(noads('𝑎'), { display: true, environment: createEnvironment([mathFonts], settings) }),
  )
  expect([arranged.above, arranged.below]).toEqual(expected)
})
