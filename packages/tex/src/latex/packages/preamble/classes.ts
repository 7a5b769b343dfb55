// The commands that classes and packages are written with: their options, their hooks, and tests for one another.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macro } from '../../../tex/kernel/macros.ts'
import { assignment, type Command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Preamble, PreambleFile } from '../../../tex/kernel/preamble.ts'
import { showTokens, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { listOf, loadedKey, passedKey } from '../../format/loading.ts'
import { branching, template } from '../../format/macro-tools.ts'
import { findFile, readFile } from './files.ts'

const CLASS_OPTIONS = 'class options'
const classKey = (name: string): string => `class ${name}`

/** The options that a file was given, and the code that it has declared for each; `*` stands for any other. */
interface Options {
  given: readonly string[]
  readonly declared: Map<string, readonly Token[]>
}

const optionsByFile = new WeakMap<object, Options>()

function optionsOf(p: Parser): Options {
  // This list is made anew for each reading of a file.
  const reading = p.preamble?.atEndOfFile ?? p
  const options = optionsByFile.get(reading) ?? { given: [], declared: new Map() }
  optionsByFile.set(reading, options)
  return options
}

const namesIn = (tokens: readonly Token[] = []): string[] => listOf(showTokens(tokens))

/** Reads a class or package that lies beside the preamble. */
export function readWithOptions(p: Parser, preamble: Preamble, file: PreambleFile, options: readonly Token[]): void {
  readFile(p, preamble, file, () => {
    optionsOf(p).given = namesIn(options)
  })
}

function runOptions(p: Parser, names: readonly string[]): void {
  const { declared } = optionsOf(p)
  const code = (name: string): readonly Token[] => declared.get(name) ?? declared.get('*') ?? []
  p.pushTokens(names.flatMap((name) => template(p, '\\def\\CurrentOption{#1}#2', textTokens(name), code(name))))
}

/** A statement that shows the preamble to be a file of LaTeX. */
const statement = (run: (p: Parser, t: Token) => void): Command =>
  assignment((p, t) => {
    if (p.preamble) p.preamble.isLenient = p.preamble.isDocument = true
    run(p, t)
  })

const identifies = (isPackage: boolean): Command =>
  statement((p, t) => {
    p.readArgument(t)
    if (isPackage) p.preamble?.makeAtLetter()
    p.readOptional()
  })

const loadClass = statement((p, t) => {
  const options = p.readOptional() ?? []
  const name = stringArgument(p, t)
  p.readOptional()
  if (!p.preamble || p.state.value(classKey(name))) return
  p.state.assign(classKey(name), options, true)
  if (!p.state.value(CLASS_OPTIONS)) p.state.assign(CLASS_OPTIONS, options, true)
  const file = findFile(p, `${name}.cls`)
  if (file) readWithOptions(p, p.preamble, file, options)
})

/** Outside a preamble the document has begun, so the code runs at once. */
const atBeginning = assignment((p, t) => {
  const tokens = p.readArgument(t)
  p.spend(tokens.length)
  if (p.preamble) p.preamble.deferred.push({ file: p.preamble.file, tokens })
  else p.pushTokens(tokens)
})

const atEndOfFile = statement((p, t) => {
  const tokens = p.readArgument(t)
  const { preamble } = p
  if (preamble) preamble.atEndOfFile.unshift(() => preamble.read(preamble.file, tokens))
  else p.pushTokens(tokens)
})

/** Every formula has these, whether or not a preamble asks for them. */
const ALWAYS = /^ams(math|symb|fonts|text|opn|bsy)$/

const isLoaded = (p: Parser, t: Token): boolean => {
  const name = stringArgument(p, t)
  return ALWAYS.test(name) || p.state.value(loadedKey(name)) !== undefined
}

const loadedWith = (key: (name: string) => string) =>
  branching((p, t) => {
    const options = namesIn(p.state.value(key(stringArgument(p, t))))
    return listOf(stringArgument(p, t)).every((option) => options.includes(option))
  })

const ifPackage = branching(isLoaded)
const ifClass = branching((p, t) => p.state.value(classKey(stringArgument(p, t))) !== undefined)

export const classes: CommandSet = {
  commands: {
    documentclass: loadClass,
    documentstyle: loadClass,
    LoadClass: loadClass,
    LoadClassWithOptions: loadClass,
    NeedsTeXFormat: identifies(false),
    ProvidesFile: identifies(false),
    ProvidesPackage: identifies(true),
    ProvidesClass: identifies(true),
    DeclareOption: statement((p, t) => {
      const name = p.accept('*') ? '*' : stringArgument(p, t)
      optionsOf(p).declared.set(name, p.readArgument(t))
    }),
    ExecuteOptions: statement((p, t) => {
      const { declared } = optionsOf(p)
      runOptions(
        p,
        listOf(stringArgument(p, t)).filter((name) => declared.has(name)),
      )
    }),
    ProcessOptions: statement((p) => {
      const inOrderGiven = p.accept('*')
      const { given, declared } = optionsOf(p)
      const all = new Set([...namesIn(p.state.value(CLASS_OPTIONS)), ...given])
      p.spend(all.size + declared.size)
      const known = [...(inOrderGiven ? all : declared.keys())].filter((name) => all.has(name) && declared.has(name))
      runOptions(p, [...known, ...given.filter((name) => !declared.has(name))])
    }),
    PassOptionsToPackage: statement((p, t) => {
      const options = textTokens(stringArgument(p, t))
      for (const name of listOf(stringArgument(p, t))) {
        p.state.assign(passedKey(name), template(p, '#1,#2', p.state.value(passedKey(name)) ?? [], options), true)
      }
    }),
    AtBeginDocument: atBeginning,
    AtEndPreamble: atBeginning,
    AfterEndPreamble: atBeginning,
    AddToHook: statement((p, t) => {
      const hook = stringArgument(p, t)
      p.readOptional()
      if (hook.startsWith('begindocument')) atBeginning.run(p, t)
      else p.readArgument(t)
    }),
    AtEndOfPackage: atEndOfFile,
    AtEndOfClass: atEndOfFile,
    '@ifpackageloaded': ifPackage,
    IfPackageLoadedTF: ifPackage,
    '@ifclassloaded': ifClass,
    IfClassLoadedTF: ifClass,
    '@ifpackagewith': loadedWith(loadedKey),
    '@ifclasswith': loadedWith(classKey),
    '@ifpackagelater': branching((p, t) => [isLoaded(p, t), p.readArgument(t)][0] === true),
    '@ptsize': macro([], textTokens('0')),
  },
  macros: { RequirePackageWithOptions: '\\RequirePackage{#1}' },
}
