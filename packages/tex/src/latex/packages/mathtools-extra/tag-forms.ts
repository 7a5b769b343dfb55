// Other brackets and fonts for equation numbers.
import { type HorizontalItem, hbox } from '@noad/core'
import { ROMAN } from '../../../tex/fonts/profile.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, withoutPlace } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import type { TagForm } from '../../format/tag-form.ts'

/** Adds a number that was set already, with its upright text in the font now in force. */
function appendRestyled(p: Parser, number: readonly HorizontalItem[]): void {
  p.spend(number.length)
  const { textFont: font, attributes, paint } = p
  const items = number.map((item) =>
    item.type === 'text' && item.style === ROMAN
      ? { ...item, font, style: attributes.textStyle, paint: paint ?? item.paint }
      : item,
  )
  p.appendBox(hbox(items))
}

/** `\newtagform{name}[\inner]{left}{right}`. */
const define = assignment((p, t) => {
  const name = stringArgument(p, t) || p.fail('invalid-definition', 'A tag form needs a name', t.offset)
  const inner = p.readOptional() ?? []
  const [left, right] = [p.readArgument(t), p.readArgument(t)]
  const tokens = [...left, OPEN, ...inner, OPEN, commandToken('\\@tagnumber'), CLOSE, CLOSE, ...right].map(withoutPlace)
  const form: TagForm = (q, number) => {
    q.state.beginGroup()
    q.state.define(
      '\\@tagnumber',
      command(() => appendRestyled(q, number)),
      false,
    )
    const items = tokenItems(q, tokens, { textStyle: ROMAN, font: undefined })
    q.state.endGroup()
    return items
  }
  p.state.assign(`tag form ${name}`, form, true)
})

export const tagForms: CommandSet = {
  name: 'mathtools',
  commands: {
    newtagform: define,
    renewtagform: define,
    // An equation gets its number after its groups have ended, so the choice is global.
    usetagform: assignment((p, t) => {
      const name = stringArgument(p, t)
      const form = p.state.value<TagForm>(`tag form ${name}`)
      if (!form && name && name !== 'default') {
        p.fail('invalid-argument', `There is no tag form "${name}"; define it with \\newtagform`, t.offset)
      }
      p.state.assign('tag form', form, true)
    }),
  },
}
