import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

export const HOW_TO_GET_CHROMIUM = 'put Chromium on PATH, or set CHROMIUM to its path'

/** The first of some programs that is on `PATH`. */
export const findProgram = (...names: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path))

export const findChromium = (): string | undefined =>
  process.env.CHROMIUM ??
  findProgram('chromium', 'chromium-browser', 'google-chrome') ??
  [chromium.executablePath()].find((path) => existsSync(path))

export function required(path: string | undefined, how: string): string {
  if (path === undefined) throw new Error(`This needs a browser: ${how}`)
  return path
}
