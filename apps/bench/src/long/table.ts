import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Report } from '../reports.ts'

export interface LongTask {
  readonly files: readonly string[]
  readonly pages: number | undefined
  readonly rounds: number
  /** A folder outside the checkout, which is kept between runs. */
  readonly scratch: string
}

export interface LongTable {
  install?(scratch: string): void
  measure(task: LongTask): Report
}

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`

/** Their paths from the folder, in a fixed order. */
export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort()

/** Stands for the names and the bytes of all the files in a folder. */
export function digestOf(folder: string): string {
  const hash = createHash('sha256')
  for (const name of filesIn(folder)) hash.update(`\0${name}\0`).update(readFileSync(join(folder, name)))
  return hash.digest('hex')
}

/** Calls `install`, unless the folder was last installed for the same `wanted`. */
export function keepInstalled(folder: string, wanted: unknown, install: () => void): void {
  const [path, stamp] = [join(folder, 'installed.json'), JSON.stringify(wanted)]
  if (existsSync(path) && existsSync(join(folder, 'node_modules')) && readFileSync(path, 'utf8') === stamp) return
  console.error(`Installing in ${folder}`)
  mkdirSync(folder, { recursive: true })
  rmSync(path, { force: true })
  install()
  writeFileSync(path, stamp)
}
