// What this process may use of the machine.
import { readFileSync } from 'node:fs'
import { availableParallelism, totalmem } from 'node:os'
import { posix } from 'node:path'

export const thisMachine = (): { cores: number; memory: number } => ({
  cores: Math.min(availableParallelism(), Math.round(cpuQuota(readIfAny))),
  memory: Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY),
})

function readIfAny(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/**
 * The cores' worth of time that Linux's control groups allow, which Node 20 leaves out of its count. The limit of any
 * group above holds too, and a container may see its own group as the top one.
 */
export function cpuQuota(read: (path: string) => string): number {
  let least = Number.POSITIVE_INFINITY
  for (const [, controllers, group] of read('/proc/self/cgroup').matchAll(/^\d+:([^:\n]*):(\/.*)$/gm)) {
    if (controllers !== '' && !controllers.split(',').includes('cpu')) continue
    for (let path = group; ; path = posix.dirname(path)) {
      const file = (name: string): string => read(posix.join('/sys/fs/cgroup', controllers, path, name))
      const [quota, period] = controllers
        ? [file('cpu.cfs_quota_us'), file('cpu.cfs_period_us')]
        : file('cpu.max').split(' ')
      // No limit is "max" or -1.
      const cores = Number(quota) / Number(period)
      if (cores > 0) least = Math.min(least, cores)
      if (path === '/') break
    }
  }
  return least
}
