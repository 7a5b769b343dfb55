import { dirname, resolve } from 'node:path'
import { formatPreambleWarning } from '@noad/site'
import { createTypesetter, locateFonts, MathError, type TypesetterOptions, withPreamblePaths } from 'noad'
import type { SyntaxOptions } from 'remark-noad/syntax'
import { causeOf, FileError } from './failure.ts'
import { type Flags, isPng } from './flags.ts'
import { fontOptionsOf } from './font-flags.ts'
import { readText } from './read.ts'
import type { Reporter, Terminal } from './terminal.ts'
import { texError } from './tex-error.ts'

/** What a run has to do, with its configuration and preamble files read and checked. */
export interface Job {
  readonly flags: Flags
  readonly paths: readonly string[]
  /** Undefined for standard output. */
  readonly output: string | undefined
  readonly options: TypesetterOptions
  readonly syntax: SyntaxOptions
  /** Whether `$…$` is math in HTML files. */
  readonly dollars: boolean
  /** The configuration, preamble and font files, which must not be overwritten. */
  readonly files: readonly string[]
  readonly terminal: Terminal
  readonly reporter: Reporter
}

/** What rendering a page takes. Less its terminal, it is plain data, unless the run is traced. */
export type PageJob = Omit<Job, 'reporter'>

type Part = { readonly path: string; readonly text: string }
type Config = TypesetterOptions & SyntaxOptions & { readonly delimiters?: unknown }

export async function createJob(
  flags: Flags,
  paths: readonly string[],
  terminal: Terminal,
  reporter: Reporter,
): Promise<Job> {
  const read = (path: string): Promise<string> => readText(path, flags.encoding, terminal)
  const { syntax, singleDollarTextMath, escapedTex, mathInHtml, delimiters, ...config } = flags.config
    ? parseConfig(await read(flags.config), flags.config)
    : {}

  const own = withPreamblePaths(config.preamble ?? '') as string | { path: string }
  const inConfig = typeof own === 'string' ? own : ''
  const parts: Part[] = []
  const named = typeof own === 'string' ? [] : [resolve(dirname(flags.config ?? ''), own.path)]
  for (const path of [...named, ...(flags.preamble ?? [])]) parts.push({ path, text: await read(path) })
  const tracing = flags.trace ? '\\tracingassigns=2 \\tracingrestores=2\\relax' : ''

  const fromFlags: TypesetterOptions = {
    font: flags.font,
    ...fontOptionsOf(flags, config),
    // A picture has no page whose font could draw its text.
    pageText: isPng(flags) ? false : flags['page-text'],
    fallbackFonts: flags['fallback-font'],
    numbering: flags.numbering,
    extensions: flags.physics ? [config.extensions ?? [], 'physics' as const].flat() : undefined,
    trust: flags.trust,
    glyphs: flags.glyphs === 'site' || flags.glyphs === 'font' ? undefined : flags.glyphs,
    scale: flags.scale === undefined ? undefined : Number(flags.scale),
    output: flags.mathml ? 'mathml' : undefined,
    preamble: [tracing, inConfig, ...parts, { quiet: true }],
  }
  const options: TypesetterOptions = {
    ...config,
    ...Object.fromEntries(Object.entries(fromFlags).filter(([, value]) => value !== undefined)),
  }
  let included: readonly string[]
  try {
    const math = createTypesetter(options)
    included = math.preamblePaths
    for (const warning of math.warnings) reporter.warn(formatPreambleWarning(warning))
  } catch (error) {
    throw inPreamble(error, parts, { path: flags.config ?? '', text: inConfig })
  }

  const fonts = locateFonts(options).paths
  return {
    flags,
    paths,
    output: flags.output === '-' ? undefined : flags.output,
    options: flags.trace ? { ...options, trace: ({ message }) => terminal.stderr.write(`${message}\n`) } : options,
    syntax: {
      syntax: flags.syntax ?? syntax,
      singleDollarTextMath,
      escapedTex: flags['escaped-tex'] ?? escapedTex,
      mathInHtml,
    },
    files: [flags.config, flags.preamble, named, included, fonts].flat(4).filter((path) => typeof path === 'string'),
    dollars: flags.dollars ?? delimiters === 'dollars',
    terminal,
    reporter,
  }
}

/** A JSON object of options, whose font paths are relative to the file. */
function parseConfig(text: string, name: string): Config {
  const isFontPath = (value: unknown): value is string =>
    typeof value === 'string' && /\.(?:[ot]tf|woff2?|tfm|pf[ab]|enc)$/i.test(value)
  let config: unknown
  try {
    config = JSON.parse(text, (_, value) => (isFontPath(value) ? resolve(dirname(name), value) : value))
  } catch (error) {
    throw new FileError(name, `It is not valid JSON: ${causeOf(error)}`)
  }
  if (typeof config !== 'object' || config === null || Array.isArray(config))
    throw new FileError(name, 'It must hold an object of options')
  if (typeof ((config as Config).preamble ?? '') !== 'string')
    throw new FileError(name, 'The option preamble must be TeX text or a path')
  return config
}

/** Gives an error in a preamble the excerpt of its own file. `inConfig` stands for the text that is no file. */
function inPreamble(error: unknown, parts: readonly Part[], inConfig: Part): unknown {
  if (!(error instanceof MathError && error.cause instanceof MathError && 'file' in error)) return error
  const part = error.file === undefined ? inConfig : parts.find(({ path }) => path === error.file)
  return part ? texError(error.cause, part.path, part.text, error.offset) : error
}
