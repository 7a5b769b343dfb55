import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Bundle } from './bundles.ts'
import type { ChatResult } from './chat.ts'
import type { FormulaResult, FormulaTask } from './formulas.ts'
import { HOSTILE, type Outcome } from './hostile.ts'
import type { BuildOutcome, BuildTask } from './hostile-build.ts'
import { HOSTILE_PAGES } from './hostile-pages.ts'
import type { Build, Contender, Weight } from './pages.ts'
import { interleave, median, milliseconds } from './statistics.ts'
import type { Pair } from './visits.ts'

export interface Report {
  readonly title: string
  /** The first row is the head. */
  readonly rows: readonly (readonly string[])[]
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export function inProcess<Result>(measurement: string, task: object, flags: string[] = []): Result {
  const input = JSON.stringify(task)
  const output = execFileSync(process.execPath, [...flags, here('worker.js'), measurement], {
    input,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  return JSON.parse(String(output))
}

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`
export const count = (value: number): string => Math.round(value).toLocaleString('en')
export const megabytes = (bytes: number, digits = 0): string => `${(bytes / 1e6).toFixed(digits)} MB`

function formulas(task: FormulaTask): Report {
  const { offered, used, microseconds } = inProcess<FormulaResult>('formulas', task)
  const rows = Object.entries(microseconds).map(([name, time]) => [
    name,
    `${time.toFixed(1)} µs`,
    times(microseconds.KaTeX / time),
  ])
  return {
    title: `Distinct formulas to markup, warm, no result cache (${count(used)} of ${count(offered)})`,
    rows: [['Renderer', 'Per formula', "Throughput over KaTeX's"], ...rows],
  }
}

function pages({ files, rounds }: FormulaTask): Report {
  const names: Contender[] = [
    'no plugin',
    'rehype-noad',
    'rehype-noad, cache off',
    'rehype-noad, web fonts',
    "remark-noad, remark-math's syntax",
    'rehype-katex',
    'rehype-mathjax',
  ]
  // These find more formulas than remark-math, and so are held against each other.
  const wider: Contender[] = ["no plugin, Noad's syntax", 'remark-noad', "rehype-katex, Noad's syntax"]
  const all = [...names, ...wider]
  const builds = interleave(all, rounds, (contender) => inProcess<Build>('build', { contender, files }))
  const total = (name: Contender): number => median(builds[name].map((build) => build.milliseconds))
  const peak = (name: Contender): number => median(builds[name].map((build) => build.peakBytes))
  // What Noad's parser costs beyond remark-math's counts against remark-noad, and not against KaTeX.
  const added = (name: Contender): number =>
    total(name) - total(name === "rehype-katex, Noad's syntax" ? "no plugin, Noad's syntax" : 'no plugin')
  const rows = all.map((name) => {
    const peer = wider.includes(name) ? "rehype-katex, Noad's syntax" : 'rehype-katex'
    return [
      name,
      `${count(total(name))} ms`,
      `${count(added(name))} ms`,
      times(added(name) / added(peer)),
      megabytes(peak(name)),
      times(peak(name) / peak(peer)),
    ]
  })
  const ratio = "Over rehype-katex's"
  return {
    title: `Markdown to HTML (${count(files.length)} pages), each against rehype-katex on the same formulas`,
    rows: [['Plugin', 'Total', 'Added', ratio, 'Peak memory', ratio], ...rows],
  }
}

function memory({ files }: FormulaTask): Report {
  const peak = (contender: Contender, copies: number): number =>
    inProcess<Build>('build', { contender, files: Array(copies).fill(files).flat() }).peakBytes
  const rows = (['no plugin', 'rehype-noad', 'rehype-katex'] as const).map((name) => {
    const [once, tenfold] = [peak(name, 1), peak(name, 10)]
    return [name, megabytes(once), megabytes(tenfold), times(tenfold / once)]
  })
  return { title: 'Peak memory at ten times the pages', rows: [['Plugin', 'Once', 'Ten times', 'Ratio'], ...rows] }
}

function startup({ font, rounds }: FormulaTask): Report {
  const tex = JSON.stringify('x = \\frac{-b \\pm \\sqrt{b^2-4ac}}{2a}')
  const noad = (options: object): string =>
    `import { createTypesetter } from 'noad'; createTypesetter(${JSON.stringify(options)}).toSvg(${tex})`
  const programs: Record<string, string> = {
    'Node alone': '',
    Noad: noad({}),
    'Noad, font from a file, first run': noad({ font }),
    'Noad, font from a file, later runs': noad({ font }),
    KaTeX: `import katex from 'katex'; katex.renderToString(${tex})`,
  }
  // Loading extra certificates would add the same long time to every process, and flatter the ratio.
  const plain = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }
  const caches = mkdtempSync(join(tmpdir(), 'noad-bench-'))
  const results = interleave(Object.keys(programs), rounds * 7, (name) => {
    const env = { ...plain, NOAD_FONT_CACHE: name.endsWith('first run') ? mkdtempSync(join(caches, 'new-')) : caches }
    return milliseconds(() =>
      execFileSync(process.execPath, ['--input-type=module'], { cwd: here('.'), env, input: programs[name] }),
    )
  })
  rmSync(caches, { recursive: true })
  const rows = Object.entries(results).map(([name, values]) => [
    name,
    `${count(median(values))} ms`,
    times(median(values) / median(results.KaTeX)),
  ])
  return { title: 'New process, import, first formula', rows: [['Program', 'Whole process', "Over KaTeX's"], ...rows] }
}

function scaling(): Report {
  const time = inProcess<Record<string, number>>('scaling', { cost: 'time' })
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256']
  const bytes = inProcess<Record<string, number>>('scaling', { cost: 'memory' }, flags)
  const rows = Object.keys(time).map((name) => [name, times(time[name]), times(bytes[name])])
  return { title: 'Ten times larger', rows: [['Subject', 'Time', 'Memory allocated'], ...rows] }
}

function weight({ files }: FormulaTask): Report {
  const names: Contender[] = [
    'rehype-noad',
    'rehype-noad, glyph file',
    'rehype-noad, web fonts',
    'rehype-katex',
    'rehype-mathjax',
  ]
  const base = inProcess<Weight>('weight', { contender: 'no plugin', files })
  const added = names.map((contender) => {
    const { raw, gzipped, elements } = inProcess<Weight>('weight', { contender, files })
    return { raw: raw - base.raw, gzipped: gzipped - base.gzipped, elements: elements - base.elements }
  })
  const [katex, mathjax] = added.slice(-2)
  const rows = added.map(({ raw, gzipped, elements }, index) => [
    names[index],
    megabytes(gzipped, 3),
    times(gzipped / katex.gzipped),
    times(gzipped / mathjax.gzipped),
    times(raw / katex.raw),
    count(elements),
  ])
  return {
    title: `Weight added (${count(files.length)} pages)`,
    rows: [
      ['Plugin', 'Gzipped', "Over rehype-katex's", "Over rehype-mathjax's", "Raw, over rehype-katex's", 'Elements'],
      ...rows,
    ],
  }
}

function visits({ files }: FormulaTask): Report {
  const pairs = inProcess<Pair[]>('visits', { files })
  const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`
  const row = (name: string, [ours, theirs]: Pair): string[] => [
    name,
    kilobytes(ours),
    kilobytes(theirs),
    times(ours / theirs),
  ]
  const byRatio = pairs.toSorted((a, b) => a[0] / a[1] - b[0] / b[1])
  const rows = [
    row('Fewest formulas', pairs[0]),
    row('Median number of formulas', pairs[pairs.length >> 1]),
    row('Most formulas', pairs[pairs.length - 1]),
    row('Median ratio', byRatio[pairs.length >> 1]),
    row('Worst ratio', byRatio[pairs.length - 1]),
  ]
  return {
    title: `A first visit, with all assets (${pairs.length} pages)`,
    rows: [['Page', 'Web fonts', 'KaTeX', 'Ratio'], ...rows],
  }
}

function load({ files, rounds }: FormulaTask): Report {
  const rows = (['chromium', 'firefox'] as const).map((engine) => {
    const [ours, theirs] = inProcess<Pair>('load', { files, engine, rounds: rounds * 3 })
    return [engine, `${count(ours)} ms`, `${count(theirs)} ms`, times(ours / theirs)]
  })
  return {
    title: 'Processor time to load the page with the most formulas',
    rows: [['Browser', 'Web fonts', 'KaTeX', 'Ratio'], ...rows],
  }
}

function bundles(): Report {
  const kilobytes = (bytes: number): string => `${count(bytes / 1000)} kB`
  const rows = inProcess<Bundle[]>('bundles', {}).map(({ name, alone, added }) => [
    name,
    kilobytes(alone),
    kilobytes(added),
  ])
  return {
    title: "A browser's bundle, minified by esbuild and gzipped",
    rows: [['Plugin', 'Alone', 'Added to react-markdown'], ...rows],
  }
}

function chat({ files, rounds }: FormulaTask): Report {
  const { texts, renders, milliseconds } = inProcess<ChatResult>('chat', { files, rounds })
  const added = (name: string): number => milliseconds[name] - milliseconds['no plugin']
  const rows = Object.entries(milliseconds).map(([name, time]) => [
    name,
    `${(time / renders).toFixed(2)} ms`,
    `${(added(name) / renders).toFixed(2)} ms`,
    times(added(name) / added('rehype-katex')),
  ])
  return {
    title: `Growing texts in react-markdown, processor time (${texts} texts, ${count(renders)} renders)`,
    rows: [['Plugin', 'A render', 'Added', "Over rehype-katex's"], ...rows],
  }
}

function hostile(): Report {
  const rows = Object.keys(HOSTILE).map((name) => {
    const { milliseconds, limit } = inProcess<Outcome>('hostile', { name }, ['--max-old-space-size=256'])
    return [name, limit ?? 'none', `${count(milliseconds)} ms`]
  })
  return { title: 'Hostile input, under a 256 MB heap', rows: [['Input', 'Limit', 'Time'], ...rows] }
}

/** The command does all that rehype-noad does, and more. `output: 'svg'` and a glyph file only leave markup out. */
const WAYS: readonly Omit<BuildTask, 'name'>[] = [
  { route: 'command', options: {} },
  { route: 'command', options: { glyphs: 'formula' } },
  { route: 'command', options: { output: 'mathml' } },
  { route: 'command', options: {}, flags: ['--glyphs', 'font'] },
  { route: 'remark-noad', options: {} },
  { route: 'rehype-noad', options: {} },
]

function hostilePages(): Report {
  const rows = Object.keys(HOSTILE_PAGES).map((name) => {
    const outcomes = WAYS.map((way) =>
      inProcess<BuildOutcome>('hostileBuild', { name, ...way }, ['--max-old-space-size=256']),
    )
    const most = (key: 'milliseconds' | 'bytes'): number => Math.max(...outcomes.map((outcome) => outcome[key]))
    const limits = outcomes[0].limits.join(', ') || 'none'
    return [name, limits, `${count(most('milliseconds'))} ms`, megabytes(most('bytes'), 1)]
  })
  return { title: 'Hostile pages, under a 256 MB heap', rows: [['Page', 'Limits', 'Time', 'HTML'], ...rows] }
}

export const REPORTS: Record<string, (task: FormulaTask) => Report> = {
  formulas,
  pages,
  memory,
  startup,
  scaling,
  weight,
  visits,
  load,
  bundles,
  chat,
  hostile,
  'hostile-pages': hostilePages,
}
