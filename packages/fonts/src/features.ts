// The OpenType features that a user turns on and off.
import { MathError } from '@noad/core'

const ROLES = ['math', 'text', 'roman', 'sans', 'mono'] as const

export type Role = (typeof ROLES)[number]

/** `text` is for all three text families. */
export type FontFeatures = readonly string[] | { readonly [Name in Role]?: readonly string[] }

/** By tag, as in CSS: 0 is off, 1 is on, and more picks a later alternate. */
export type Choices = Readonly<Record<string, number>>

export type FeatureChoices = { readonly [Name in Role]?: Choices }

const FEATURE = /^(?:-([a-z\d]{4})|\+?([a-z\d]{4})(?:=(\d{1,3}))?)$/i

const wrong = (message: string): MathError => new MathError('invalid-option', `The option \`fontFeatures${message}`)

export function readFeatures(option: FontFeatures | undefined): FeatureChoices {
  if (option === undefined) return {}
  if (typeof option !== 'object' || option === null) throw wrong("` must be a list such as ['cv01', '-liga']")
  const choices: { [Name in Role]?: Choices } = {}
  for (const [role, list] of Object.entries(Array.isArray(option) ? { math: option } : option)) {
    if (!ROLES.includes(role as Role)) throw wrong(`\` has no \`${role}\`; it takes ${ROLES.join(', ')}`)
    if (list === undefined) continue
    if (!Array.isArray(list)) throw wrong(`.${role}\` must be a list such as ['cv01', '-liga']`)
    if (list.length > 0) choices[role as Role] = Object.fromEntries(list.map(readFeature))
  }
  return choices
}

function readFeature(feature: unknown): [string, number] {
  const [, off, on, value = '1'] = (typeof feature === 'string' && FEATURE.exec(feature)) || []
  if (off || on) return off ? [off, 0] : [on, Number(value)]
  throw wrong(`\` has "${String(feature)}", which is no feature; write a tag of four characters: cv01, cv02=2 or -liga`)
}
