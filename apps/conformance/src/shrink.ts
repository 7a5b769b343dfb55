// Reduces cases that differ from LuaTeX to small ones that still do.
import { type Case, isUsable, type Layout } from './cases.ts'
import { compare } from './compare.ts'
import { caseOf, print, type Sample, simpler } from './generator/tree.ts'
import { askLuaTeX } from './oracle.ts'
import type { Profile } from './profiles.ts'

export interface Finding {
  readonly sample: Sample
  readonly reference: Case & Layout
  readonly difference: string
}

/** What the samples of one run of LuaLaTeX came to. */
export function examine(profile: Profile, samples: readonly Sample[]): (Finding | 'match' | 'unusable')[] {
  return askLuaTeX(profile, samples.map(caseOf)).map((reference, i) => {
    if (!isUsable(reference)) return 'unusable'
    const difference = compare(profile, reference)
    return difference ? { sample: samples[i], reference, difference } : 'match'
  })
}

const sizeOf = ({ formula, setup }: Sample): number => print(formula).length + print(setup).length
/** A script whose nucleus is gone might meet the script before it, which TeX refuses. */
const STRAY_SCRIPT = /\s[_^]/

function candidatesOf(sample: Sample): Sample[] {
  const candidates = [
    ...simpler(sample.formula).map((formula) => ({ ...sample, formula })),
    ...[...(print(sample.setup) ? [''] : []), ...simpler(sample.setup)].map((setup) => ({ ...sample, setup })),
  ]
  return candidates
    .filter(({ formula }) => print(formula).trim() !== '' && !STRAY_SCRIPT.test(print(formula)))
    .filter((candidate) => sizeOf(candidate) < sizeOf(sample))
    .sort((a, b) => sizeOf(a) - sizeOf(b))
}

/** How many simpler forms of each case one round tries. */
const BATCH = 25

/** All cases shrink side by side, because starting LuaLaTeX costs more than a formula does. */
export function shrink(profile: Profile, findings: readonly Finding[]): Finding[] {
  const work = findings.map((finding) => ({ finding, untried: candidatesOf(finding.sample) }))
  while (work.some(({ untried }) => untried.length > 0)) {
    const batches = work.map(({ untried }) => untried.splice(0, BATCH))
    const results = examine(profile, batches.flat())
    for (const [i, batch] of batches.entries()) {
      const smaller = results.splice(0, batch.length).find((result) => typeof result !== 'string')
      if (smaller) work[i] = { finding: smaller, untried: candidatesOf(smaller.sample) }
    }
  }
  return work.map(({ finding }) => finding)
}
