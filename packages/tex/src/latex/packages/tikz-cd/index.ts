// Commutative diagrams in TikZ's notation, with the styles that the quiver editor adds.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { readingOf } from '../../diagram/reading.ts'
import { Scene } from '../../diagram/scene.ts'
import type { Package } from '../../package.ts'
import { compose } from './compose.ts'
import { toKeys } from './keys.ts'
import { readDiagram } from './read.ts'
import { appendStyle, define } from './styles.ts'

function tikzcd(p: Parser, opener: Token): void {
  const diagram = readDiagram(p, opener)
  const { boxes, grid, links } = diagram
  const objects = { ...grid, rows: grid.rows.map((row) => row.map((item) => item && boxes[item.box])) }
  p.appendBox({
    type: 'figure',
    boxes,
    compose: (sizes, spend) => compose(new Scene(sizes, spend), diagram),
    ...readingOf(p, objects, links),
  })
}

/** Keeps styles. Other keys are for every diagram, or else for pictures that are not formulas. */
function setKeys(p: Parser, tokens: readonly Token[], forDiagrams: boolean): void {
  for (const key of toKeys(p, tokens)) {
    if (define(p, key) || !forDiagrams || key.name.includes('/.')) continue
    appendStyle(p, 'every diagram', [
      ...tokenize(key.name),
      ...(key.value ? [...tokenize('='), OPEN, ...key.value, CLOSE] : []),
    ])
  }
}

const set: CommandSet = {
  environments: { tikzcd },
  // For environments that authors define around it.
  macros: { tikzcd: '\\begin{tikzcd}', endtikzcd: '\\end{tikzcd}' },
  commands: {
    tikzcdset: assignment((p, t) => setKeys(p, p.readArgument(t), true)),
    tikzset: assignment((p, t) => {
      const tokens = p.readArgument(t)
      setKeys(p, tokens, showTokens(tokens).includes('commutative diagrams'))
    }),
  },
}

export const tikzCd: Package = { name: 'tikz-cd', knownAs: ['tikz-cd', 'quiver'], sets: () => [set] }
