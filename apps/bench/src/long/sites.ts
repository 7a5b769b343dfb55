// Whole builds of a site, from cold caches, with Noad's packed packages and with KaTeX.
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { install } from '@noad/examples/install'
import { pack, type Tarball } from '@noad/packaging/pack'
import { listPackages, ROOT, readManifest } from '@noad/packaging/workspace'
import manifest from '../../package.json' with { type: 'json' }
import { spread } from '../input.ts'
import { count, megabytes, times } from '../reports.ts'
import { interleave } from '../statistics.ts'
import { KATEX, type Site } from './site-configs.ts'
import { digestOf, filesIn, keepInstalled, type LongTable, seconds } from './table.ts'
import { type Cost, medianCost, timed } from './timed.ts'

interface Built extends Cost {
  readonly bytes: number
  readonly formulas: number
}

/** A build that failed, and the pages that it blamed. */
class Refusal extends Error {
  pages: string[] = []
}

const PAGE_NAME = /page-\d{5}/g
/** Noad names a page for a bad formula too, and goes on. */
const FORMULA_MESSAGE = /^.*\.md:\d+:\d+: (?:error|warning): .*$/gm
/** Both builders refuse a page whose pictures are missing, and are slowed by those that are there. */
const PICTURE = /(?<=\]\()(?![a-z]+:|\/)(?=[^()\s]+\.(?:png|jpe?g|gif|svg|webp|avif)[\s)])/gi

const remove = (path: string): void => rmSync(path, { recursive: true, force: true })

function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

let tarballs: Tarball[] | undefined

function installSite(site: Site, scratch: string): void {
  const [source, folder] = [join(ROOT, 'apps/examples', site.example), join(scratch, site.example)]
  const example = readManifest(source)
  const { 'remark-math': math, 'rehype-katex': katex } = manifest.dependencies
  const dependencies = { ...example.dependencies, 'remark-math': math, 'rehype-katex': katex }
  const packages = listPackages()
  const ours = packages.map(({ folder, manifest }) => [manifest, digestOf(join(folder, 'dist'))])
  keepInstalled(folder, [dependencies, ours], () => {
    write(join(folder, 'package.json'), JSON.stringify({ ...example, dependencies }))
    cpSync(join(source, 'package-lock.json'), join(folder, 'package-lock.json'))
    // npm would take a package of the same version for the same package.
    for (const { manifest } of packages) remove(join(folder, 'node_modules', manifest.name))
    tarballs ??= pack(join(scratch, 'tarballs'))
    install(folder, site, tarballs)
  })
  for (const path of site.kept) cpSync(join(source, path), join(folder, path))
}

function build(site: Site, folder: string, contender: string): Built {
  const at = (path: string): string => join(folder, path)
  for (const path of [...site.caches, site.output, site.assets]) remove(at(path))
  for (const [path, content] of Object.entries(site.contenders[contender])) write(at(path), content)
  if (contender === KATEX) {
    // As Noad's site has its fonts. Browsers take only WOFF2.
    const filter = (path: string): boolean => /(?:dist|fonts|katex\.min\.css|\.woff2)$/.test(path)
    cpSync(at('node_modules/katex/dist'), join(at(site.assets), 'katex'), { recursive: true, filter })
  }
  const run = timed([site.node ? at(site.node) : process.execPath], [at(site.program), 'build'], folder)
  if (run.status !== 0) {
    const pages = [...new Set(run.stderr.replace(FORMULA_MESSAGE, '').match(PAGE_NAME))]
    throw Object.assign(new Refusal(`${site.name} with ${contender} failed in ${folder}:\n${run.stderr}`), { pages })
  }
  let [bytes, formulas] = [0, 0]
  for (const name of filesIn(at(site.output))) {
    const path = join(at(site.output), name)
    bytes += statSync(path).size
    if (name.endsWith('.html')) formulas += readFileSync(path, 'utf8').match(/<math[ >]/g)?.length ?? 0
  }
  return { ...run, bytes, formulas }
}

/** Builds with every contender. A page that one cannot build is taken out of `pages`, and all start again. */
function buildAll(site: Site, folder: string, pages: Map<string, string>, rounds: number): Record<string, Built[]> {
  for (;;) {
    remove(join(folder, site.content))
    for (const [name, file] of pages)
      write(join(folder, site.content, `${name}.md`), readFileSync(file, 'utf8').replace(PICTURE, '/'))
    try {
      return interleave(Object.keys(site.contenders), rounds, (contender) => build(site, folder, contender))
    } catch (error) {
      const blamed = error instanceof Refusal ? error.pages.filter((name) => pages.has(name)) : []
      if (blamed.length === 0 || blamed.length === pages.size) throw error
      for (const name of blamed) {
        console.error(`Left out ${pages.get(name)}: ${(error as Error).message.split(' in ')[0]}`)
        pages.delete(name)
      }
    }
  }
}

export const siteTable = (site: Site): LongTable => ({
  install: (scratch) => installSite(site, scratch),

  measure(task) {
    const files = spread(task.files, task.pages)
    const pages = new Map(files.map((file, index) => [`page-${String(index).padStart(5, '0')}`, file]))
    const builds = buildAll(site, join(task.scratch, site.example), pages, task.rounds)
    const rows = Object.entries(builds).map(([name, runs]) => {
      const { milliseconds, processorMilliseconds, peakBytes } = medianCost(runs)
      return [
        name,
        count(runs[0].formulas),
        seconds(milliseconds),
        times(milliseconds / medianCost(builds[KATEX]).milliseconds),
        seconds(processorMilliseconds),
        megabytes(peakBytes),
        megabytes(runs[0].bytes, 1),
      ]
    })
    return {
      title: `A whole ${site.name} build from cold caches, with web fonts (${count(pages.size)} pages; ${files.length - pages.size} left out)`,
      rows: [['Math', 'Formulas', 'Time', "Over KaTeX's", 'Processor time', 'Peak memory', 'Output'], ...rows],
    }
  },
})
