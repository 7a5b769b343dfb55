// A whole run of a Node program, as seen from outside.
import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { ENVIRONMENT } from '@noad/examples/install'
import { median } from '../statistics.ts'

export interface Cost {
  readonly milliseconds: number
  /** Of all its threads, and of the Node processes that it forks. */
  readonly processorMilliseconds: number
  /** Of its largest process, with all the threads of that. */
  readonly peakBytes: number
}

export interface Run extends Cost {
  readonly status: number | null
  readonly stderr: string
}

const WITNESS = `if (require('node:worker_threads').isMainThread) process.on('exit', () =>
  require('node:fs').appendFileSync(__filename + '.log', JSON.stringify(process.resourceUsage()) + '\\n'))`

/** `node` is the command line up to and with Node itself. */
export function timed([command, ...before]: readonly string[], args: readonly string[], cwd: string): Run {
  const witness = join(cwd, 'witness.cjs')
  writeFileSync(witness, WITNESS)
  writeFileSync(`${witness}.log`, '')
  const start = performance.now()
  const { status, stderr, error } = spawnSync(command, [...before, '--require', witness, ...args], {
    cwd,
    env: ENVIRONMENT,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  })
  const milliseconds = performance.now() - start
  const lines = readFileSync(`${witness}.log`, 'utf8').split('\n').slice(0, -1)
  for (const path of [witness, `${witness}.log`]) rmSync(path)
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`)
  const uses: NodeJS.ResourceUsage[] = lines.map((line) => JSON.parse(line))
  return {
    status,
    stderr: stripVTControlCharacters(stderr),
    milliseconds,
    processorMilliseconds: uses.reduce((sum, use) => sum + use.userCPUTime + use.systemCPUTime, 0) / 1000,
    peakBytes: Math.max(0, ...uses.map(({ maxRSS }) => maxRSS * 1024)),
  }
}

export const medianCost = (costs: readonly Cost[]): Cost => ({
  milliseconds: median(costs.map((cost) => cost.milliseconds)),
  processorMilliseconds: median(costs.map((cost) => cost.processorMilliseconds)),
  peakBytes: median(costs.map((cost) => cost.peakBytes)),
})
