import { createEnvironment, DEFAULT_LIMITS, kern, MathError, mathChar, mathList, POINT, rule } from '@noad/core'
import { expect, test } from 'vitest'
import { arrange, draw, layoutFormula, showBox, showNoads } from '../src/index.ts'
import {
  alignment,
  char,
  drawn,
  environment,
  equation,
  fenced,
  field,
  formula,
  fraction,
  noads,
  ord,
  row,
  sign,
} from './support.ts'

const limited = (limits) => ({ environment: { ...environment, limits: { ...DEFAULT_LIMITS, ...limits } } })

function errorOf(list, options) {
  try {
    drawn(list, options)
  } catch (error) {
    expect(error).toBeInstanceOf(MathError)
    return error
  }
  throw new Error('It was laid out')
}

function nested(depth, wrap) {
  let list = noads('𝑥')
  for (let i = 0; i < depth; i++) list = [wrap(mathList(list))]
  return list
}

test('a delimiter 16,000pt high names its limit and its place', () => {
  const tall = {
    ...fenced(sign('('), [{ ...noads('𝑥')[0], offset: 9 }, rule(0, 16000 * POINT, 0)], sign(')')),
    offset: 4,
  }
  expect(errorOf([tall])).toMatchObject({
    code: 'limit-exceeded',
    offset: 4,
    message: expect.stringMatching('limits.assemblyPieces'),
  })
})

test('dimensions are limited, alone and added up', () => {
  const options = limited({ dimension: 100 })
  for (const list of [[kern(101 * POINT)], [kern(Number.NaN)], [ord(mathList([kern(60 * POINT), kern(60 * POINT)]))]]) {
    expect(errorOf(list, options).message).toMatch('limits.dimension')
  }
  expect(errorOf(Array(5).fill(kern(16000 * POINT))).message).toMatch('limits.dimension')
})

test('a line may be longer than a box', () => {
  const long = equation(noads('𝑥+'.repeat(50_000)))
  expect(draw(long).glyphs).toHaveLength(100_000)
  expect(arrange(long).blocks[0].pieces.length).toBeGreaterThan(1000)
})

test('a list that holds the same list twice at each level stops at the node limit', () => {
  const doubling = nested(60, (inner) => ord(mathList([ord(inner), kern(-5 * POINT), ord(inner)])))
  expect(errorOf(doubling, limited({ dimension: Infinity })).message).toMatch('limits.nodes')
})

const mark = { char: char('\u0302'), fixed: false }
test.each(
  Object.entries({
    scripts: (inner) => ord(char('𝑥'), { sup: inner }),
    fractions: (inner) => fraction(inner, field('𝑥')),
    accents: (base) => ord({ type: 'accent', base, top: mark, bottom: mark, overlay: undefined, fraction: 0 }),
    choices: ({ list }) => ({ type: 'choice', lists: [list, list, list, list] }),
    alignments: ({ list }) => {
      const { cells, ...rest } = row([['', 'left']])
      return ord(alignment([{ ...rest, cells: [{ ...cells[0], list: [formula(list)] }] }]))
    },
  }),
)('%s nest as deep as the parser allows', (_, wrap) => {
  expect(drawn(nested(DEFAULT_LIMITS.nesting, wrap)).glyphs.length).toBeGreaterThan(0)
})

test('nesting beyond the stack is an error like any other', () => {
  expect(errorOf(nested(50_000, ord)).message).toMatch('limits.nesting')
})

test('a family without a font and a parameter without a value name themselves', () => {
  expect(errorOf([ord(mathChar(7, 65), { offset: 3 })])).toMatchObject({ code: 'undefined-family', offset: 3 })
  const bare = { environment: createEnvironment([]) }
  expect(errorOf([fraction(field(''), field(''))], bare).message).toMatch('\\Umathfractionrule\\textstyle is not set')
})

test('the dumps follow \\showlists and \\showbox', () => {
  const list = [ord(char('𝑓'), { sup: char('2') }), kern(POINT), fraction(field('𝑎'), field(''))]
  expect(showNoads(list).split('\n')).toEqual([
    '\\mathord',
    '.\\fam0 𝑓',
    '^\\fam0 2',
    '\\kern1.0',
    '\\mathinner',
    '.\\fraction, thickness = default',
    '.\\\\mathord',
    '.\\.\\fam0 𝑎',
    './{}',
  ])
  expect(
    showBox(layoutFormula(formula(list.slice(0, 1))))
      .replace(/ \d+$/gm, '')
      .split('\n'),
  ).toEqual([
    '\\hbox(8.278+2.05)x10.34299',
    '.\\NewCMMath-Book@10.0',
    '.\\kern0.9',
    '.\\hbox(4.648+0.0)x4.543, shifted -3.63',
    '..\\NewCMMath-Book@7.0',
  ])
})
