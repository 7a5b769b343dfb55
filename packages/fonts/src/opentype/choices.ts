// A face with the features that a user has chosen. They are part of its rules, so that nothing else need know of them.
import { MathError } from '@noad/core'
import { guard } from '../errors.ts'
import type { Choices } from '../features.ts'
import type { LayoutRules } from './data.ts'
import { CONTEXTUAL } from './text-shaper.ts'
import { type Features, type OpenTypeFace, POSITIONS, SUBSTITUTIONS } from './variant.ts'

export function withChoices(rules: LayoutRules, choices: Choices | undefined): LayoutRules {
  if (!choices) return rules
  const chosen = Object.keys(choices).filter((tag) => choices[tag] > 0)
  /** By a lookup's index, which alternate it takes. */
  const alternates = new Map<number, number>()
  return {
    ...rules,
    findLookups(table, script, tags) {
      for (const tag of table === 'GSUB' ? chosen : []) {
        for (const { index } of rules.findLookups(table, script, [tag])) alternates.set(index, choices[tag] - 1)
      }
      return rules.findLookups(table, script, [...tags.filter((tag) => choices[tag] !== 0), ...chosen])
    },
    substitute: (lookup, id, alternate) => rules.substitute(lookup, id, alternates.get(lookup.index) ?? alternate),
  }
}

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => prefix + String(i + 1).padStart(2, '0'))

/** The registered features that are a matter of taste, for an error to suggest. */
const optional = (): string[] => [
  ...'c2sc calt case cpsp dlig frac hist hlig lnum onum pnum salt smcp swsh tnum zero'.split(' '),
  ...numbered('cv', 99),
  ...numbered('ss', 20),
]

/** Throws unless each feature is in one of the faces at least. Turning off a usual one needs no more. */
export function checkChoices(
  choices: Choices,
  faces: readonly OpenTypeFace[],
  script: Features['script'],
  what: string,
): void {
  const has = (tag: string): boolean =>
    faces.some(({ data, label }) =>
      guard(label, () => (['GSUB', 'GPOS'] as const).some((table) => data.rules.findLookups(table, script, [tag])[0])),
    )
  for (const [tag, value] of Object.entries(choices)) {
    if (has(tag) || (value === 0 && [...SUBSTITUTIONS, ...POSITIONS, ...CONTEXTUAL].includes(tag))) continue
    const others = optional().filter(has).join(', ') || 'none to choose'
    throw new MathError(
      'invalid-option',
      `The option \`fontFeatures\` names ${tag}, which ${what} lacks; it has ${others}`,
    )
  }
}
