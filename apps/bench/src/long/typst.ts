// rehype-typst beside the others, on the formulas that all can set.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun } from '@noad/examples/install'
import { spread } from '../input.ts'
import { count, inProcess, megabytes, times } from '../reports.ts'
import { interleave, median } from '../statistics.ts'
import { keepInstalled, type LongTable } from './table.ts'
import type { Conversion, TypstBuild, TypstContender } from './typst-build.ts'

const PEERS = { '@myriaddreamin/rehype-typst': '0.7.0', tex2typst: '0.6.2' }
const NAMES: readonly TypstContender[] = ['no plugin', 'rehype-noad', 'rehype-katex', 'rehype-typst']

export const typst: LongTable = {
  install(scratch) {
    const folder = join(scratch, 'typst')
    keepInstalled(folder, PEERS, () => {
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: PEERS }))
      mustRun('npm', ['install', '--no-audit', '--no-fund'], folder)
    })
  },

  measure({ pages, rounds, scratch, ...task }) {
    const place = { files: spread(task.files, pages), folder: join(scratch, 'typst') }
    const { offered, compiled, used, sources } = inProcess<Conversion>('convert', place)
    if (used === 0) throw new Error('There is no formula that all renderers accept')
    const builds = interleave(NAMES, rounds, (contender) =>
      inProcess<TypstBuild>('typst', { ...place, contender, sources }),
    )
    const of = (name: TypstContender, key: keyof TypstBuild): number => median(builds[name].map((build) => build[key]))
    const added = (name: TypstContender, key: keyof TypstBuild): number => of(name, key) - of('no plugin', key)
    const rows = NAMES.map((name) => [
      name,
      `${count(of(name, 'milliseconds'))} ms`,
      `${count(added(name, 'milliseconds'))} ms`,
      times(added(name, 'milliseconds') / added('rehype-katex', 'milliseconds')),
      megabytes(of(name, 'peakBytes')),
      megabytes(added(name, 'gzipped'), 3),
    ])
    return {
      title: `Beside Typst (${count(place.files.length)} pages; of ${count(offered)} formulas Typst sets ${count(compiled)} once converted, and all set ${count(used)})`,
      rows: [['Plugin', 'Total', 'Added', "Over rehype-katex's", 'Peak memory', 'Added, gzipped'], ...rows],
    }
  },
}
