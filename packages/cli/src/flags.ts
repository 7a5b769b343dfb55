import { parseArgs } from 'node:util'
import { UsageError } from './failure.ts'

export interface Flags {
  readonly output?: string
  readonly font?: string
  readonly 'roman-font'?: string[]
  readonly 'sans-font'?: string[]
  readonly 'mono-font'?: string[]
  readonly 'math-letters'?: boolean
  readonly 'page-text'?: boolean
  readonly 'font-feature'?: string[]
  readonly 'fallback-font'?: string[]
  readonly preamble?: string[]
  readonly numbering?: 'ams' | 'all' | 'none'
  readonly physics?: boolean
  readonly trust?: boolean
  readonly config?: string
  readonly encoding?: string
  readonly trace?: boolean
  readonly quiet?: boolean
  readonly help?: boolean
  readonly version?: boolean
  readonly fragment?: boolean
  readonly html?: 'safe' | 'all'
  readonly glyphs?: 'page' | 'formula' | 'site' | 'font'
  readonly scale?: string
  readonly syntax?: 'noad' | 'remark-math'
  readonly 'escaped-tex'?: boolean
  readonly from?: 'markdown' | 'html'
  readonly 'in-place'?: boolean
  readonly dollars?: boolean
  readonly 'drop-renderer'?: boolean
  readonly jobs?: string
  readonly watch?: boolean
  readonly port?: string
  readonly tex?: string
  readonly dpi?: string
  readonly background?: string
  readonly inline?: boolean
  readonly display?: boolean
  readonly mathml?: boolean
  readonly showlists?: boolean
  readonly showbox?: boolean
  readonly show?: boolean
}

interface Flag {
  readonly type: 'string' | 'boolean'
  readonly short?: string
  readonly multiple?: boolean
  readonly choices?: readonly string[]
  /** The one job that the flag has a meaning for. */
  readonly only?: 'pages' | 'formula'
}

const FLAGS: Record<keyof Flags, Flag> = {
  output: { type: 'string', short: 'o' },
  font: { type: 'string' },
  'roman-font': { type: 'string', multiple: true },
  'sans-font': { type: 'string', multiple: true },
  'mono-font': { type: 'string', multiple: true },
  'math-letters': { type: 'boolean' },
  'page-text': { type: 'boolean' },
  'font-feature': { type: 'string', multiple: true },
  'fallback-font': { type: 'string', multiple: true },
  preamble: { type: 'string', multiple: true },
  numbering: { type: 'string', choices: ['ams', 'all', 'none'] },
  physics: { type: 'boolean' },
  trust: { type: 'boolean' },
  config: { type: 'string' },
  encoding: { type: 'string' },
  trace: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  mathml: { type: 'boolean' },
  fragment: { type: 'boolean', only: 'pages' },
  html: { type: 'string', choices: ['safe', 'all'], only: 'pages' },
  glyphs: { type: 'string', choices: ['page', 'formula', 'site', 'font'], only: 'pages' },
  scale: { type: 'string', only: 'pages' },
  syntax: { type: 'string', choices: ['noad', 'remark-math'], only: 'pages' },
  'escaped-tex': { type: 'boolean', only: 'pages' },
  from: { type: 'string', choices: ['markdown', 'html'], only: 'pages' },
  'in-place': { type: 'boolean', only: 'pages' },
  dollars: { type: 'boolean', only: 'pages' },
  'drop-renderer': { type: 'boolean', only: 'pages' },
  jobs: { type: 'string', short: 'j', only: 'pages' },
  watch: { type: 'boolean', short: 'w', only: 'pages' },
  port: { type: 'string', only: 'pages' },
  dpi: { type: 'string', only: 'formula' },
  background: { type: 'string', only: 'formula' },
  tex: { type: 'string', short: 't', only: 'formula' },
  inline: { type: 'boolean', only: 'formula' },
  display: { type: 'boolean', only: 'formula' },
  showlists: { type: 'boolean', only: 'formula' },
  showbox: { type: 'boolean', only: 'formula' },
  show: { type: 'boolean', only: 'formula' },
}

export function parseFlags(args: readonly string[]): { flags: Flags; paths: string[] } {
  // Strict parsing would refuse a formula that starts with a minus.
  const { values, positionals, tokens } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    if (!Object.hasOwn(FLAGS, name)) throw new UsageError(`There is no option ${rawName}`)
    const { type, choices } = FLAGS[name as keyof Flags]
    if (type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`)
    } else if (!value || (name !== 'tex' && name !== 'font-feature' && !inlineValue && /^-./.test(value)))
      throw new UsageError(`${rawName} needs a value`)
    else if (choices && !choices.includes(value))
      throw new UsageError(`${rawName} must be one of ${choices.join(', ')}, not ${value}`)
  }
  const flags = values as Flags
  try {
    if (flags.encoding) new TextDecoder(flags.encoding)
  } catch {
    throw new UsageError(
      `--encoding does not know ${flags.encoding}; it takes names such as windows-1252, koi8-r and shift_jis`,
    )
  }
  checkCombination(flags)
  return { flags, paths: positionals }
}

export const isPng = ({ output = '' }: Flags): boolean => /\.png$/i.test(output)

function checkCombination(flags: Flags): void {
  for (const name of ['dpi', 'background'] as const)
    if (flags[name] && !isPng(flags)) throw new UsageError(`--${name} is for a PNG file: add -o NAME.png`)
  if (flags.dpi && !(Number(flags.dpi) >= 1 && Number(flags.dpi) <= 100_000))
    throw new UsageError(`--dpi must be a number from 1 to 100000, not ${flags.dpi}`)
  if (flags.jobs && !(/^\d+$/.test(flags.jobs) && Number(flags.jobs) >= 1 && Number(flags.jobs) <= 256))
    throw new UsageError(`--jobs must be a whole number from 1 to 256, not ${flags.jobs}`)
  if (flags.port && !flags.watch) throw new UsageError('--port is for the preview: add --watch')
  if (flags.port && !(/^\d+$/.test(flags.port) && Number(flags.port) < 65536))
    throw new UsageError(`--port must be a number from 0 to 65535, not ${flags.port}`)
  if (!flags['in-place']) return
  for (const name of ['output', 'watch'] as const)
    if (flags[name]) throw new UsageError(`--in-place and --${name} exclude each other`)
  if (flags.from === 'markdown') throw new UsageError('--in-place is for HTML files, not for markdown')
}

/** Whether the command is to typeset one formula rather than markdown. Flags of the other job are refused. */
export function isFormulaJob(flags: Flags, paths: readonly string[]): boolean {
  const given = (job: Flag['only']): string | undefined =>
    Object.keys(flags).find((name) => FLAGS[name as keyof Flags].only === job)
  const toPicture = /\.(?:svg|png)$/i.test(flags.output ?? '')
  if (given('formula') === undefined && !toPicture && !/\.tex$/i.test(paths[0] ?? '')) return false
  if (given('pages')) throw new UsageError(`--${given('pages')} is for pages, not for one formula`)
  if (paths.length > (flags.tex === undefined ? 1 : 0) || /\.(?:md|markdown|html?)$/i.test(paths[0] ?? '')) {
    throw new UsageError('A picture or a dump holds one formula: give it with --tex, or as one .tex file')
  }
  if (flags.inline && flags.display) throw new UsageError('--inline and --display exclude each other')
  return true
}
