import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { argumentToken, callMacro, compileBody, macro, plainPattern } from '../../../tex/kernel/macros.ts'
import { assignment, type Command, expandable, type Macro } from '../../../tex/kernel/meanings.ts'
import { CLOSE, commandToken, OPEN, type Token } from '../../../tex/kernel/tokens.ts'
import { nameArgument, scanSignature } from '../../format/definitions.ts'
import { BIG_SIZES } from '../../format/delimiters.ts'

/** Three forms: `\abs{x}`, `\abs[\big]{x}` and `\abs*{x}`. `\delimsize` is the size for inner bars. */
function pairedDelimiter(before: Token[], left: Token[], right: Token[], after: Token[], body: Macro) {
  return expandable(
    (p, t) => {
      const starred = p.accept('*')
      const size = starred ? undefined : p.readOptional()?.find(({ name }) => Object.hasOwn(BIG_SIZES, name.slice(1)))
      const [open, middle, close] = starred
        ? ['\\mathopen{}\\mathclose\\bgroup\\left', '\\middle', '\\right']
        : size
          ? [`${size.name}l`, size.name, `${size.name}r`]
          : ['\\mathopen', '\\relax', '\\mathclose']
      const side = (head: string, delimiter: Token[]): Token[] => [
        ...tokenize(head),
        ...(delimiter.length > 0 || starred || size
          ? delimiter.length > 0
            ? delimiter
            : tokenize('.')
          : [OPEN, CLOSE]),
      ]
      const tokens = [
        ...tokenize(`\\@begingroup\\def\\delimsize{${middle}}`),
        ...before,
        ...side(open, left),
        ...body.body,
        ...side(close, right),
        ...(starred ? [CLOSE] : []),
        ...after,
        commandToken('\\@endgroup'),
      ]
      callMacro(p, t, macro(body.pattern, tokens))
    },
    undefined,
    true,
  )
}

function declarePaired(hasBody: boolean, hasAffixes: boolean): Command {
  return assignment((p, t) => {
    const name = nameArgument(p, t)
    const count = hasBody ? scanSignature(p, t).count : 1
    const part = (wanted: boolean): Token[] => (wanted ? compileBody(p.readArgument(t), count, p.offset) : [])
    const [before, left, right, after] = [part(hasAffixes), part(true), part(true), part(hasAffixes)]
    const body = macro(plainPattern(count), hasBody ? part(true) : [argumentToken(1)])
    p.state.define(name, pairedDelimiter(before, left, right, after, body), p.global)
  })
}

export const pairedDelimiters: CommandSet = {
  commands: {
    DeclarePairedDelimiter: declarePaired(false, false),
    DeclarePairedDelimiters: declarePaired(false, false),
    DeclarePairedDelimiterX: declarePaired(true, false),
    DeclarePairedDelimitersX: declarePaired(true, false),
    DeclarePairedDelimitersXPP: declarePaired(true, true),
    DeclarePairedDelimiterXPP: declarePaired(true, true),
  },
}
