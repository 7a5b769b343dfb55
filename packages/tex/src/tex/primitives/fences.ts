import { AtomClass, type Delimiter, type Fence, type Fenced, type Noad } from '@noad/core'
import type { CommandSet } from '../kernel/library.ts'
import { type Command, mathCommand, terminator } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import type { Token } from '../kernel/tokens.ts'
import { finishList } from '../lists/math.ts'
import { scanDimension } from '../scan/dimensions.ts'
import { scanInteger, scanOneOf } from '../scan/numbers.ts'
import { scanDelimiter } from './math-codes.ts'

export function plainFence(p: Parser, delimiter: Delimiter | undefined): Fence {
  return { delimiter, height: 0, depth: 0, axis: false, noAxis: false, exact: false, class: undefined, paint: p.paint }
}

export const fenced = (fences: readonly Fence[], lists: readonly (readonly Noad[])[]): Fenced => ({
  type: 'fenced',
  fences,
  lists,
})

const KEYWORDS = ['height', 'depth', 'axis', 'noaxis', 'exact', 'class'] as const

/** LuaTeX takes any number, and ignores one that is not a class from ordinary to punctuation. */
function scanClass(p: Parser): AtomClass | undefined {
  const number = scanInteger(p)
  return number >= 0 && number < AtomClass.inner ? (number as AtomClass) : undefined
}

function scanFence(p: Parser, owner: Token, hasOptions: boolean): Fence {
  if (!hasOptions) return plainFence(p, scanDelimiter(p, owner))
  const fence = { ...plainFence(p, undefined) }
  for (let word = scanOneOf(p, KEYWORDS); word; word = scanOneOf(p, KEYWORDS)) {
    if (word === 'height' || word === 'depth') fence[word] = scanDimension(p)
    else if (word === 'class') fence.class = scanClass(p)
    else fence[word === 'noaxis' ? 'noAxis' : word] = true
  }
  fence.delimiter = scanDelimiter(p, owner)
  return fence
}

const wideMiddle = terminator('middle')
const wideRight = terminator('right')

function left(hasOptions: boolean): Command {
  return mathCommand((p, t) => {
    const start = p.offsetOf(t)
    const fences = [scanFence(p, t, hasOptions)]
    const lists: Noad[][] = []
    for (let ends = 'middle'; ends === 'middle'; ) {
      const outer = p.open('math', p.style)
      ends = p.run()
      if (ends !== 'middle' && ends !== 'right') p.mismatch(t, start)
      // The delimiter is read while the group is still open, but a \color inside does not reach it.
      const fence = scanFence(p, p.ending as Token, p.command === wideMiddle || p.command === wideRight)
      lists.push(finishList(p))
      p.close(outer)
      fences.push(fence.paint === p.paint ? fence : { ...fence, paint: p.paint })
    }
    p.appendAtom(AtomClass.inner, fenced(fences, lists), start)
  })
}

export const fences: CommandSet = {
  name: 'fences',
  commands: {
    left: left(false),
    middle: terminator('middle'),
    right: terminator('right', 'closing'),
    Uleft: left(true),
    Umiddle: wideMiddle,
    Uright: wideRight,
    Uvextensible: mathCommand((p, t) => p.appendAtom(AtomClass.inner, fenced([scanFence(p, t, true)], []), t.offset)),
  },
}
