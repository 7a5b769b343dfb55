import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

export const HOW_TO_GET_CHROMIUM = 'put Chromium on PATH, or set CHROMIUM to its path'

export function findChromium(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  return process.env.CHROMIUM ?? [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}

export function launch(): Promise<Browser> {
  const executablePath = findChromium()
  if (executablePath === undefined) throw new Error(`This needs a browser: ${HOW_TO_GET_CHROMIUM}`)
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
