// The command with its defaults, held to one core and to two.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { ROOT } from '@noad/packaging/workspace'
import { count, megabytes, times } from '../reports.ts'
import { interleave } from '../statistics.ts'
import { digestOf, type LongTable, seconds } from './table.ts'
import { type Cost, medianCost, timed } from './timed.ts'

const COPIES = 10

/** For `taskset`: the first of the cores that this process may use, and the first two. */
function coreLists(): [string, string] {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
  const [, first, sign, other] = /^Cpus_allowed_list:\s*(\d+)([-,])(\d+)/m.exec(status) ?? []
  if (!first) throw new Error('The table cores needs Linux, taskset and two cores')
  return [first, `${first},${sign === '-' ? Number(first) + 1 : other}`]
}

function compare(files: readonly string[], pages: number, rounds: number): { costs: Cost[]; same: boolean } {
  const lists = coreLists()
  const folder = mkdtempSync(join(tmpdir(), 'noad-bench-'))
  try {
    for (let page = 0; page < pages; page++) {
      const [copy, index] = [Math.floor(page / files.length), page % files.length]
      cpSync(files[index], join(folder, 'in', String(copy), `${index}-${basename(files[index])}`), {
        dereference: true,
      })
    }
    const outcomes = new Set<string>()
    const runs = interleave(lists, rounds, (list) => {
      rmSync(join(folder, 'out'), { recursive: true, force: true })
      const args = [join(ROOT, 'packages/cli/dist/bin.js'), 'in', '-o', 'out']
      const run = timed(['taskset', '-c', list, process.execPath], args, folder)
      if (!run.stderr.includes(`Wrote ${pages} page`)) throw new Error(`The command failed:\n${run.stderr}`)
      const messages = run.stderr.replace(/^\[\d+\/\d+\] .*\n| in [\d.]+ s/gm, '')
      outcomes.add([run.status, messages, digestOf(join(folder, 'out'))].join())
      return run
    })
    return { costs: lists.map((list) => medianCost(runs[list])), same: outcomes.size === 1 }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const cores: LongTable = {
  measure({ files, pages = files.length * COPIES, rounds }) {
    const rows = [...new Set([Math.min(files.length, pages), pages])].flatMap((size) => {
      const { costs, same } = compare(files, size, rounds)
      return costs.map(({ milliseconds, processorMilliseconds, peakBytes }, index) => [
        count(size),
        String(index + 1),
        seconds(milliseconds),
        times(costs[0].milliseconds / milliseconds),
        seconds(processorMilliseconds),
        megabytes(peakBytes),
        index === 0 ? '' : same ? 'the same' : 'DIFFERENT',
      ])
    })
    return {
      title: 'The command on one core and on two',
      rows: [['Pages', 'Cores', 'Time', 'Speed', 'Processor time', 'Peak memory', 'Files and messages'], ...rows],
    }
  },
}
