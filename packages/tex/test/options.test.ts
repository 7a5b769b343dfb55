import { AtomClass, atom, glue, hbox, mathList, points, rule } from '@noad/core'
import { expect, test } from 'vitest'
import { errorOf, math, typesetterWith } from './support.ts'

const { raw } = String

test("macros come in KaTeX's form and in MathJax's", () => {
  const macros = { '\\RR': raw`\mathbb{R}`, '\\pair': '(#1,#2)', '∗': raw`\cdot`, E: 'e', pow: ['#2^{#1}', 2, '2'] }
  const tex = raw`\RR\pair ab∗\E\pow x\pow[3]y`
  expect(typesetterWith({ macros }).layout(tex)).toEqual(math.layout(raw`\mathbb{R}(a,b)\cdot ex^{2}y^{3}`))
  expect(Object.keys(macros)).toHaveLength(5)
})

test('a preamble may be written as in a LaTeX file or as in markdown', () => {
  const preamble = '\ufeff% notation\r\n\\usepackage{amsmath, amssymb}\r\n$$\\newcommand{\\a}{x}$$\n\\[\\def\\b{y}\\]\n'
  expect(typesetterWith({ preamble }).layout(raw`\a\b`)).toEqual(math.layout('xy'))
})

test('typed options do what the primitives do', () => {
  const typed = typesetterWith({
    parameters: { fractionRule: { text: points(2) }, spaceAfterScript: points(1) },
    spacing: { ord: { ord: { text: 'thickMuSkip' } } },
    settings: { thickMuSkip: glue(points(9)), mathScriptsMode: 1 },
    families: { 200: ['cmr10', 'cmr7', 'cmr5'] },
  })
  const preamble = raw`\Umathfractionrule\textstyle=2pt \Umathspaceafterscript\textstyle=1pt \Umathordordspacing\textstyle=9mu
    \mathscriptsmode=1 \font\a=cmr10 \font\b=cmr7 \textfont200=\a \scriptfont200=\b`
  const tex = raw`\frac ab\Umathchar0 200 65_{\Umathchar0 200 66}`
  expect(typed.layout(tex)).toEqual(typesetterWith({ preamble }).layout(tex))
  expect(
    typed
      .layout(tex)
      .glyphs.slice(2)
      .map(({ font }) => font),
  ).toEqual(['cmr10', 'cmr7'])
})

test('parameter changes are traced from level 2', () => {
  const traced = (level) => {
    const messages = []
    const typesetter = typesetterWith({
      trace: ({ message }) => messages.push(message),
      preamble: `\\tracingassigns=${level} \\tracingrestores=${level}`,
    })
    typesetter.layout(
      raw`{\Umathaxis\textstyle=1pt}{\Umathbinordspacing\scriptstyle=2mu\global\Umathbinordspacing\scriptstyle=3mu}`,
    )
    return messages
  }
  expect(traced(1)).toEqual([])
  expect(traced(2)).toEqual([
    raw`{changing \Umathaxis\textstyle=2.5pt}{into \Umathaxis\textstyle=1.0pt}`,
    raw`{restoring \Umathaxis\textstyle=2.5pt}`,
    raw`{changing \Umathbinordspacing\scriptstyle=0.0mu}{into \Umathbinordspacing\scriptstyle=2.0mu}`,
    raw`{globally changing \Umathbinordspacing\scriptstyle=2.0mu}{into \Umathbinordspacing\scriptstyle=3.0mu}`,
    raw`{retaining \Umathbinordspacing\scriptstyle=3.0mu}`,
  ])
})

test('an extension adds symbols, macros, commands and environments to its engine alone', () => {
  const extension = {
    name: 'mine',
    symbols: { before: ['≺', 'rel'] },
    macros: { twice: '#1#1' },
    commands: {
      block: (tex) => tex.appendBox(hbox([rule(tex.dimensionArgument(), points(1), 0, tex.paint)])),
      rel: (tex) => tex.append(atom(tex.accept('*') ? AtomClass.bin : AtomClass.rel, tex.mathArgument(), tex.offset)),
    },
    environments: {
      transposed: (tex) => tex.append(atom(AtomClass.ord, mathList(tex.rows().reverse().flat(2)), tex.offset)),
    },
  }
  const extended = typesetterWith({ extensions: [extension] })
  const tex = raw`\require{mine}a\before\twice b\block{2pt}\rel*{x}\begin{transposed}a&b\\c\end{transposed}`
  expect(extended.layout(tex)).toEqual(math.layout(raw`a\prec bb\rule{2pt}{1pt}\mathbin{x}{cab}`))
  expect(errorOf(raw`\rel`, extended).message).toBe(raw`\rel is missing an argument`)
  expect(errorOf(raw`\before`).code).toBe('undefined-command')
})
