import { lstatSync, mkdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs'
import { dirname } from 'node:path'
import type { PlannedCopy } from './plan.ts'
import type { Writer } from './write.ts'

/** Repeats a file, a folder or a link of a built site in the output. */
export function copyEntry({ kind, input, output, target }: PlannedCopy, write: Writer): void {
  if (kind === 'folder') return void mkdirSync(output, { recursive: true })
  const old = lstatSync(output, { throwIfNoEntry: false })
  if (kind === 'file') {
    // A link of an earlier run would be written through.
    if (old?.isSymbolicLink()) rmSync(output)
    write(output, { copyOf: input })
    return
  }
  const leadsTo = target ?? readlinkSync(input)
  if (old?.isSymbolicLink() && readlinkSync(output) === leadsTo) return
  mkdirSync(dirname(output), { recursive: true })
  if (old?.isSymbolicLink()) rmSync(output)
  symlinkSync(leadsTo, output)
}
