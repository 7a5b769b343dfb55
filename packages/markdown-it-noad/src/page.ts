// One run of the typesetter, and its messages.
import type { RenderedPage } from 'noad'
import { VFile } from 'vfile'
import type { Formula } from './find.ts'
import type { Host } from './host.ts'
import { type Message, placeInFile, type Told } from './messages.ts'
import { NAME, type Settings } from './options.ts'
import { type PlacedDoubt, positionOf } from './source.ts'

export interface Page {
  readonly host: Host
  readonly env: unknown
  readonly text: string
  readonly formulas: readonly Formula[]
  readonly doubts: readonly PlacedDoubt[]
}

/** `report` gets all the messages, before the first error is thrown if the settings ask for that. */
export function typesetPage(
  { host, env, text, formulas, doubts }: Page,
  { typeset, throwOnError }: Settings,
  report: (messages: [Message, string][]) => void,
): RenderedPage {
  const file = new VFile({ value: text, data: { matter: host.matter, env } })
  // Unlike the property, this takes any name.
  if (host.path !== undefined) file.history.push(host.path)
  const told = doubts.map(({ code, message, place }): Told => {
    const known = place.source.text === text || code === 'template-in-math'
    const options = { place: known ? positionOf(place) : undefined, ruleId: code, source: NAME }
    return { message: file.message(message, options), text: place.source.text }
  })
  try {
    const page = typeset(file, formulas)
    const unclosed = file.messages.find(({ ruleId }) => ruleId === 'unclosed-math')
    if (throwOnError && unclosed) throw Object.assign(unclosed, { fatal: true })
    return page
  } finally {
    for (const message of file.messages.slice(doubts.length)) told.push({ message, text })
    report(placeInFile(told, host.path))
  }
}
