import { createPageScanner, createRunScanner } from '@noad/scan'
import type { Extension } from 'micromark-util-types'
import type { SyntaxOptions } from '../options.ts'
import { fencedMath } from './fenced.ts'
import { heldParagraph, mathBlock } from './flow.ts'
import { readSource } from './source.ts'
import { adaptTables } from './table.ts'
import { dollarRun, mathInText, unclosedDisplay } from './text.ts'
import { BACKSLASH, DOLLAR } from './tokens.ts'

/** The micromark extension that reads math. It takes the place of remark-math's where both are present. */
export function math(options: SyntaxOptions = {}): Extension {
  const singleDollar = options.singleDollarTextMath ?? true
  const disable = { null: ['mathFlow', 'mathText'] }

  if (options.syntax === 'remark-math') {
    const source = readSource((text) => createRunScanner(text, singleDollar))
    return {
      disable,
      document: { null: source },
      flow: { [DOLLAR]: fencedMath },
      text: { [DOLLAR]: [mathInText, dollarRun] },
    }
  }

  const source = readSource((text, parser) => {
    adaptTables(parser)
    return createPageScanner(text, singleDollar)
  })
  return {
    disable,
    document: { null: source },
    flow: { [DOLLAR]: mathBlock, [BACKSLASH]: mathBlock, null: heldParagraph },
    text: { [DOLLAR]: [mathInText, unclosedDisplay, dollarRun], [BACKSLASH]: [mathInText, unclosedDisplay] },
  }
}
