import { AtomClass, hbox, kern, mathList } from '@noad/core'
import { mathCommand } from '../../../tex/kernel/meanings.ts'
import { argumentNoads, innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alignedBox } from '../../format/boxes.ts'
import { atomOf, choice, styledBox } from '../../format/build.ts'
import type { Package } from '../../package.ts'

/** MathJax's: the second argument centred upon the first, which gives the whole its width and class. */
const centerOver = mathCommand((p, t) => {
  const [base, upper] = [argumentNoads(p, t, p.style), argumentNoads(p, t, p.style)]
  const over = choice((style) => {
    const { width } = measure(p, hbox([innerFormula(p, base, style)]))
    return [kern(-width), atomOf(p, alignedBox([styledBox(p, upper)], width))]
  })
  const [first] = base
  const atomClass = base.length === 1 && first.type === 'atom' ? first.class : AtomClass.ord
  p.appendAtom(atomClass, mathList([atomOf(p, styledBox(p, base)), over]), t.offset)
})

export const centernot: Package = {
  name: 'centernot',
  sets: () => [{ commands: { centerOver }, macros: { centernot: '\\mathrel{\\notaccent{#1}}' } }],
}
