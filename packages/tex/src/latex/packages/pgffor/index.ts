// \foreach, with which preambles define a command for each letter.

import { withoutOuterBraces } from '../../../tex/kernel/input.ts'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { readDelimited } from '../../../tex/kernel/macros.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, isOther, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { commaItems, splitAt, template, trimmed } from '../../format/macro-tools.ts'
import type { Package } from '../../package.ts'

/** Fills in `...` between letters or whole numbers. The two items before it give the step, if there are two. */
function withRanges(p: Parser, owner: Token, items: readonly Token[][]): Token[][] {
  const texts = items.map((item) => showTokens(item))
  return items.flatMap((item, index) => {
    if (texts[index] !== '...') return [item]
    const isLetter = /^[a-zA-Z]$/.test(texts[index + 1] ?? '')
    const [before, from, to] = [-2, -1, 1].map((shift) => {
      const text = texts[index + shift] ?? ''
      return isLetter
        ? /^[a-zA-Z]$/.test(text)
          ? text.charCodeAt(0)
          : Number.NaN
        : /^-?\d{1,9}$/.test(text)
          ? Number(text)
          : Number.NaN
    })
    if (Number.isNaN(from + to))
      p.fail('invalid-argument', '\\foreach needs letters or whole numbers around ...', owner.offset)
    const step = (texts[index - 3] === '...' ? 0 : from - before) || Math.sign(to - from) || 1
    const count = Math.max(Math.floor((to - from) / step), 0)
    p.spend(count)
    // The last item stands only for the end of the range.
    texts[index + 1] = ''
    items[index + 1].length = 0
    const values = Array.from({ length: count }, (_, n) => from + (n + 1) * step)
    return values.map((value) => tokenize(isLetter ? String.fromCharCode(value) : String(value)))
  })
}

function foreach(p: Parser, t: Token): void {
  const head = readDelimited(p, t, tokenize('in'))
  const names = head.filter(({ category }) => category === Category.command)
  if (names.length === 0 || head.some((one) => isOther(one, '['))) {
    p.fail('unsupported-command', '\\foreach is supported as \\foreach \\x/\\y in {…} {…}, without options', t.offset)
  }
  const written = p.readArgument(t)
  const stored = written.length === 1 ? p.meaningOf(written[0].name) : undefined
  const list = stored?.type === 'macro' && stored.pattern.length === 0 ? stored.body : written
  const body = p.readArgument(t)
  p.spend(list.length)
  const turns = withRanges(p, t, commaItems(list)).filter((item) => item.length > 0)
  p.pushTokens(
    turns.flatMap((item) => {
      const parts =
        names.length > 1
          ? splitAt(item, (one) => isOther(one, '/')).map((part) => withoutOuterBraces(trimmed(part)))
          : [item]
      const values = names.flatMap((name, at) =>
        template(p, '\\def#1{#2}', [name], parts[at] ?? parts[parts.length - 1]),
      )
      return template(p, '\\@begingroup#1#2\\@endgroup', values, body)
    }),
  )
}

export const pgffor: Package = { name: 'pgffor', sets: () => [{ commands: { foreach } }] }
