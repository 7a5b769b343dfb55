import { createPageScanner, type SyntaxOptions } from '@noad/scan'
import type { Extension } from 'micromark-util-types'
import { fencedMath } from './fenced.ts'
import { heldParagraph, mathBlock } from './flow.ts'
import { readSource } from './source.ts'
import { adaptTables } from './table.ts'
import { dollarRun, doubtfulDelimiter, mathInText } from './text.ts'
import { AT_SIGN, BACKSLASH, COLON, DOLLAR, LEFT_BRACE, LEFT_BRACKET } from './tokens.ts'

/** The micromark extension that reads math. It takes the place of remark-math's where both are present. */
export function math(options: SyntaxOptions = {}): Extension {
  const classic = options.syntax === 'remark-math'
  const source = readSource((text, parser) => {
    if (!classic) adaptTables(parser)
    return createPageScanner(text, options)
  })
  const always = { disable: { null: ['mathFlow', 'mathText'] }, document: { null: source } }
  if (classic) return { ...always, flow: { [DOLLAR]: fencedMath }, text: { [DOLLAR]: [mathInText, dollarRun] } }
  return {
    ...always,
    flow: { [DOLLAR]: mathBlock, [BACKSLASH]: mathBlock, [COLON]: mathBlock, null: heldParagraph },
    text: {
      [DOLLAR]: [mathInText, doubtfulDelimiter, dollarRun],
      [BACKSLASH]: [mathInText, doubtfulDelimiter],
      [AT_SIGN]: [mathInText, doubtfulDelimiter],
      [LEFT_BRACE]: mathInText,
      [LEFT_BRACKET]: mathInText,
    },
  }
}
