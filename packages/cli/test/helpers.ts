import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { afterEach, beforeEach } from 'vitest'
import { run } from '../src/run.ts'

export const home = process.cwd()

/** Gives each test of a file an empty working folder. */
export function workInEmptyFolders() {
  let folder: string
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'noad-cli-'))
    process.chdir(folder)
  })
  afterEach(() => {
    process.chdir(home)
    rmSync(folder, { recursive: true })
  })
}

export async function noad(args: string | string[], input: string | Buffer = '', isTTY = false) {
  let out = ''
  let err = ''
  const status = await run(typeof args === 'string' ? args.split(' ').filter(Boolean) : args, {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: { write: (text) => (out += text) },
    stderr: { write: (text) => (err += text), isTTY },
  })
  return { status, out, err }
}

export function files(contents: Record<string, string | Buffer>) {
  for (const [path, content] of Object.entries(contents)) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
  }
}
export const read = (path: string) => readFileSync(path, 'utf8')
export const formulas = (html: string) => [...html.matchAll(/<annotation[^>]*>([^<]*)/g)].map((match) => match[1])
