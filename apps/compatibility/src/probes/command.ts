import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { listInstalled } from '../entries.ts'
import { FAILED } from '../facts.ts'
import { type Product, scratch } from '../product.ts'
import { classesIn } from './classes.ts'
import { display } from './hosts.ts'
import { FONT, fontPath } from './options.ts'

const raw = String.raw

const FILES: Readonly<Record<string, string | Buffer>> = {
  'a.md': [
    raw`$\ref{nowhere}$ \(y\)`,
    display(raw`\begin{equation}x\end{equation}`),
    display('z'),
    '<script></script>',
  ].join('\n\n'),
  'faults.md':
    '---\ntitle: [\n---\n\n!!! note "Title"\n    $\\alpah$[^1]\n\n- [x] Done\n\n<script></script>\n\n[^1]: $\\ref{a}$',
  'latin.tex': Buffer.from(raw`\text{é}`, 'latin1'),
  'a.tex': raw`\def\a{A}`,
  'b.tex': raw`\def\b{B}`,
  'config.json': '{ "macros": { "c": "C" } }',
}

/**
 * Arguments, each with what shows that they did their work: in what is printed, or in the name or the text of a file
 * that is written. A run has many, since starting the command is most of its time.
 */
const RUNS: readonly Readonly<Record<string, RegExp>>[] = [
  { '--help': /--output/ },
  { '-h': /--output/ },
  { '--version': /^\d+\.\d+\.\d+/ },
  { '-v': /^\d+\.\d+\.\d+/ },
  {
    'a.md': /<math/,
    '--numbering ams': /^(?!.*\(2\)).*\(1\)/s,
    '--html safe': /^(?!.*<script>)/s,
    '--glyphs page': /<use[^>]* href="#/,
    '--syntax noad': />y<\/annotation>/,
    '--fragment': /^<p>/,
    '--quiet': /^(?!.*unknown-label)/s,
  },
  {
    'a.md': /^<!doctype html>/,
    '--numbering all': /\(2\)/,
    '--html all': /<script>/,
    '--glyphs formula': /^(?!.*<use).*<path/s,
    '--syntax remark-math': / \(y\)</,
    '--scale 2': /font-size:2\.\d+em|vertical-align:-0\.6em/,
    '-q': /^(?!.*unknown-label)/s,
  },
  {
    'a.md': /<math/,
    '--numbering none': /^(?!.*\(1\))/s,
    '--glyphs site': /href="noad-glyphs\.svg#.*noad-glyphs\.svg\n<svg/s,
    '--output out/': /out.a\.html\n/,
  },
  {
    '--tex \\a\\b\\c\\abs{x}\\href{https://example.com}{x}\\Umathaxis\\textstyle=1pt': />x</,
    '--mathml': /^<math/,
    '--display': /display="block"/,
    '--preamble a.tex --preamble b.tex': />A<.*>B</,
    '--config config.json': />C</,
    '--physics': />\|</,
    '--trust': /href="https:/,
    '--trace': /changing \\Umathaxis/,
  },
  { 'latin.tex --mathml': /^<math/, '--encoding windows-1252': /é/, '--inline': /^(?!.*display="block")/s },
  { '-t x': /<svg/, '-o out.svg': /out\.svg\n/ },
  {
    '-t x\\text{の} --showlists': /\\mathord/,
    '--showbox': /\\hbox\(/,
    '--font new-computer-modern': /\\NewCMMath/,
    [`--fallback-font ${FONT} --fallback-font ${FONT}`]: /\\STIX/,
  },
  { '-t x --show': /\\mathord.*\\hbox\(/s, '--font computer-modern': /\\cmmi10/ },
  { [`-t x --showbox --font ${FONT}`]: /\\STIX/ },
]

/** The programs, the flags that do their work, and the codes and class names that only the command gives. */
export async function probeCommand(product: Product): Promise<string[]> {
  const programs = new Map([['packages/cli/dist/bin.js', join(product.checkout, 'packages/cli/dist/bin.js')]])
  for (const { installation, folder, manifest } of listInstalled(product.folder)) {
    for (const [name, path] of Object.entries(manifest.bin ?? {}))
      programs.set(`${name} of ${installation === 'git' ? 'a git install' : manifest.name}`, join(folder, path))
  }

  async function run(args: string, program = 'noad of @noad/cli'): ReturnType<Product['run']> {
    const cwd = scratch(product)
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content)
    copyFileSync(fontPath(product), join(cwd, FONT))
    const { status, output } = await product.run(programs.get(program) ?? 'missing', args.split(' '), cwd)
    const written = readdirSync(cwd, { recursive: true, encoding: 'utf8' })
      .filter((name) => !(name in FILES) && name !== FONT && statSync(join(cwd, name)).isFile())
      .sort()
    return { status, output: output + written.map((name) => `${name}\n${readFileSync(join(cwd, name))}`).join('') }
  }

  const starts = async (program: string): Promise<string[]> =>
    (await run('--version', program)).status === 0 ? [`${program} starts`] : [`${FAILED}${program}`]
  const works = async (flags: Readonly<Record<string, RegExp>>): Promise<string[]> => {
    const { status, output } = await run(Object.keys(flags).join(' '))
    if (status !== 0) return [FAILED + output.split('\n')[0]]
    return Object.entries(flags).map(([args, shows]) => (shows.test(output) ? `noad ${args}` : `${FAILED}${args}`))
  }
  const tells = async (args: string): Promise<string[]> => {
    const { status, output } = await run(args)
    const codes = Array.from(output.matchAll(/: (?:error|warning): .* \[([a-z-]+)\]$/gm), ([, code]) => `gives ${code}`)
    const classes = classesIn(output).map((name) => `has .${name}`)
    return [`exits with ${status}`, ...codes, ...classes].map((fact) => `noad ${args} ${fact}`)
  }
  return inParallel([
    ...Array.from(programs.keys(), (program) => () => starts(program)),
    ...RUNS.map((flags) => () => works(flags)),
    ...['faults.md', '--no-such-flag'].map((args) => () => tells(args)),
  ])
}

async function inParallel(jobs: readonly (() => Promise<string[]>)[]): Promise<string[]> {
  const results: string[][] = []
  const queue = jobs.entries()
  const work = async (): Promise<void> => {
    for (const [index, job] of queue) results[index] = await job()
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return results.flat()
}
