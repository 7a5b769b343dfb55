import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

export function launch(): Promise<Browser> {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const executablePath = process.env.CHROMIUM ?? [...onPath, chromium.executablePath()].find((path) => existsSync(path))
  if (executablePath === undefined) throw new Error('This needs Chromium: put it on PATH, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
