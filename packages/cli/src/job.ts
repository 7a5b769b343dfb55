import { dirname, resolve } from 'node:path'
import { createTypesetter, MathError, type TypesetterOptions } from 'noad'
import type { SyntaxOptions } from 'remark-noad/syntax'
import { causeOf, FileError } from './failure.ts'
import type { Flags } from './flags.ts'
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

  const parts = [{ name: flags.config ?? '', text: config.preamble ?? '' }]
  if (flags.trace) parts.unshift({ name: '--trace', text: '\\tracingassigns=2 \\tracingrestores=2\\relax' })
  for (const name of flags.preamble ?? []) parts.push({ name, text: await read(name) })

  const fromFlags: TypesetterOptions = {
    font: flags.font,
    fallbackFonts: flags['fallback-font'],
    numbering: flags.numbering,
    extensions: flags.physics ? ['physics'] : undefined,
    trust: flags.trust,
    glyphs: flags.glyphs === 'site' || flags.glyphs === 'font' ? undefined : flags.glyphs,
    scale: flags.scale === undefined ? undefined : Number(flags.scale),
    output: flags.mathml ? 'mathml' : undefined,
    preamble: parts.map(({ text }) => text).join('\n'),
  }
  const options: TypesetterOptions = {
    ...config,
    ...Object.fromEntries(Object.entries(fromFlags).filter(([, value]) => value !== undefined)),
  }
  try {
    createTypesetter(options)
  } catch (error) {
    throw inPreamble(error, parts)
  }

  const fonts = [
    options.font,
    options.fallbackFonts,
    Object.values(options.fonts ?? {}).map((font) => (typeof font === 'object' ? Object.values(font) : font)),
  ]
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
    dollars: flags.dollars ?? delimiters === 'dollars',
    files: [flags.config, flags.preamble, fonts].flat(4).filter((path) => typeof path === 'string'),
    terminal,
    reporter,
  }
}

/** A JSON object of options, whose font paths are relative to the file. */
function parseConfig(text: string, name: string): Config {
  const isFontPath = (value: unknown): value is string =>
    typeof value === 'string' && /\.(?:[ot]tf|woff2?|tfm|pfb)$/i.test(value)
  let config: unknown
  try {
    config = JSON.parse(text, (_, value) => (isFontPath(value) ? resolve(dirname(name), value) : value))
  } catch (error) {
    throw new FileError(name, `It is not valid JSON: ${causeOf(error)}`)
  }
  if (typeof config !== 'object' || config === null || Array.isArray(config))
    throw new FileError(name, 'It must hold an object of options')
  if (typeof ((config as Config).preamble ?? '') !== 'string')
    throw new FileError(name, 'The option preamble must be TeX text')
  return config
}

/** Gives an error in the joined preamble the place that it has in its own file. */
function inPreamble(error: unknown, parts: readonly { name: string; text: string }[]): unknown {
  if (!(error instanceof MathError && error.cause instanceof MathError && /^In the preamble/.test(error.message)))
    return error
  let offset = error.offset
  for (const { name, text } of parts) {
    if (offset <= text.length) return texError(error.cause, name, text, offset)
    offset -= text.length + 1
  }
  return error
}
