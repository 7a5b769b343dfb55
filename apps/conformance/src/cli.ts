import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import {
  type Case,
  isUsable,
  REFERENCE_FOLDER,
  type Reference,
  readLines,
  referenceFiles,
  writeLines,
} from './cases.ts'
import { compare, TOLERANCE } from './compare.ts'
import { generate, VOCABULARIES } from './generator/index.ts'
import { askLuaTeX } from './oracle.ts'
import { PROFILE_NAMES, profileNamed, profileOfFile } from './profiles.ts'
import { examine, shrink } from './shrink.ts'

const USAGE = `Usage: pnpm conformance COMMAND

  check [FILE…]        Compare Noad with reference files (default: the committed ones). Needs no TeX.
  add PROFILE TEX      Ask LuaLaTeX about a case and add it to reference/found-PROFILE.jsonl.
      --display  --setup TEX  --topic NAME
  regenerate [FILE…]   Ask LuaLaTeX again about every case of the files.
  fuzz PROFILE         Compare generated formulas with LuaLaTeX, and shrink those that differ.
      --seed N (1)  --count N (2000)  --vocabulary ${VOCABULARIES.join('|')}  --shrink N (10)
      --keep           Add the shrunk cases to reference/found-PROFILE.jsonl.

A profile is the path of an OpenType math font, or one of:
  ${PROFILE_NAMES.join(' ')}`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    display: { type: 'boolean', default: false },
    setup: { type: 'string' },
    topic: { type: 'string', default: 'added' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    shrink: { type: 'string', default: '10' },
    vocabulary: { type: 'string' },
    keep: { type: 'boolean', default: false },
  },
})
const [command, ...operands] = positionals

// pnpm runs a script in its package's folder, and says where the command was typed.
const files = (): string[] =>
  operands.length > 0 ? operands.map((file) => resolve(process.env.INIT_CWD ?? '.', file)) : referenceFiles()

function whole(name: 'seed' | 'count' | 'shrink'): number {
  if (/^\d+$/.test(values[name])) return Number(values[name])
  throw new Error(`--${name} must be a whole number`)
}

function report({ tex, display, setup }: Case, difference: string): void {
  console.log(`${display ? `$$${tex}$$` : `$${tex}$`}${setup ? `\n  after ${setup}` : ''}\n  ${difference}`)
  process.exitCode = 1
}

function keep(profile: string, references: readonly Reference[]): void {
  if (!/^\w+$/.test(profile)) throw new Error('Only the cases of a named profile can be kept')
  const file = `${REFERENCE_FOLDER}found-${profile}.jsonl`
  const all = [...(existsSync(file) ? readLines<Reference>(file) : []), ...references]
  const byCase = new Map(all.map((line) => [JSON.stringify([line.tex, line.display, line.setup]), line]))
  writeLines(file, [...byCase.values()])
}

function check(): void {
  for (const file of files()) {
    const profile = profileOfFile(file)
    const references = readLines<Reference>(file).filter(isUsable)
    let matches = 0
    for (const reference of references) {
      const difference = compare(profile, reference)
      if (difference) report(reference, difference)
      else matches++
    }
    console.log(`${file}: ${matches} of ${references.length} match within ${TOLERANCE} em`)
  }
}

function add([name, tex]: readonly string[]): void {
  const profile = profileNamed(name)
  const [reference] = askLuaTeX(profile, [{ topic: values.topic, tex, display: values.display, setup: values.setup }])
  if (!isUsable(reference)) {
    throw new Error('error' in reference ? `LuaTeX: ${reference.error}` : 'The case has a missing glyph or box leaders')
  }
  keep(name, [reference])
  console.log(`Added. ${compare(profile, reference) ?? 'Noad matches it.'}`)
}

/** How many differing cases get a run of their own; more than this is a fault of Noad's. */
const ALONE = 20

/** LuaTeX's limits on a braced operator can depend on earlier formulas, so a case that differs is asked again alone. */
function askAgainAlone<Result>(
  results: readonly Result[],
  differs: (result: Result) => boolean,
  ask: (index: number) => Result,
): Result[] {
  let asked = 0
  const settled = results.map((result, index) => {
    if (asked >= ALONE || !differs(result)) return result
    asked++
    return ask(index)
  })
  if (asked > 0) console.log(`${asked} differed in the batch, and were asked again alone`)
  return settled
}

function regenerate(file: string): void {
  const profile = profileOfFile(file)
  const differs = (reference: Reference): boolean => isUsable(reference) && compare(profile, reference) !== undefined
  const batch = askLuaTeX(profile, readLines<Case>(file))
  const alone = (index: number): Reference => askLuaTeX(profile, [batch[index]])[0]
  writeLines(file, askAgainAlone(batch, differs, alone))
}

function fuzz(name: string): void {
  const profile = profileNamed(name)
  const vocabulary = VOCABULARIES.find((known) => known === values.vocabulary)
  if (values.vocabulary && !vocabulary) throw new Error(`--vocabulary must be one of ${VOCABULARIES.join(', ')}`)
  const samples = generate(whole('seed'), whole('count'), profile.openType, vocabulary)
  const results = askAgainAlone(
    examine(profile, samples),
    (result) => typeof result !== 'string',
    (index) => examine(profile, [samples[index]])[0],
  )
  const findings = results.filter((result) => typeof result !== 'string')
  const matches = results.filter((result) => result === 'match').length
  const unusable = results.length - matches - findings.length
  console.log(`${name}, seed ${values.seed}: ${matches} match, ${findings.length} differ, ${unusable} cannot be judged`)
  if (findings.length > 0) process.exitCode = 1
  const shortest = findings.sort((a, b) => a.reference.tex.length - b.reference.tex.length).slice(0, whole('shrink'))
  const shrunk = shrink(profile, shortest)
  for (const { reference, difference } of shrunk) report(reference, difference)
  if (values.keep)
    keep(
      name,
      shrunk.map(({ reference }) => reference),
    )
}

try {
  if (command === 'check') check()
  else if (command === 'add' && operands.length === 2) add(operands)
  else if (command === 'fuzz' && operands.length === 1) fuzz(operands[0])
  else if (command === 'regenerate') files().forEach(regenerate)
  else throw new Error(USAGE)
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 2
}
