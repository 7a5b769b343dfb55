import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createGlyphFile } from '../src/glyph-file/index.ts'
import { fileOf, shape, site } from './support.ts'

afterEach(() => vi.restoreAllMocks())

const add = (file: string, ...names: string[]) => createGlyphFile(file)(names.map(shape))

describe('between processes', () => {
  function start(file: string, names: string[], signal?: string) {
    const program = fileURLToPath(new URL('writer.ts', import.meta.url))
    const task = JSON.stringify({ file, shapes: names.map(shape), signal })
    const child = spawn(process.execPath, ['--conditions=noad-source', '--import=tsx', program, task], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    return { child, end: once(child, 'exit').then(([code, signal]) => code ?? signal) }
  }

  test('many writers, by two paths, lose nothing after one was killed with the lock', async () => {
    const { folder, file, read } = site()
    const link = join(site().folder, 'link.svg')
    fs.symlinkSync(file, link)
    expect(await start(file, ['killed'], 'SIGKILL').end).toBe('SIGKILL')
    expect(fs.readdirSync(`${file}.lock`)).toHaveLength(1)

    const batches = [...'abcdef'].map((letter) => Array.from({ length: 30 }, (_, index) => letter + index))
    const ends = await Promise.all(batches.map((names, index) => start(index % 2 ? link : file, names).end))
    expect(ends).toEqual(batches.map(() => 0))
    expect(read()).toBe(fileOf(batches.flat()))
    expect(fs.readdirSync(folder)).toEqual(['glyphs.svg'])
  })

  // Windows cannot stop a process. The test of every step below holds there too.
  test.runIf(process.platform !== 'win32')('a holder that was only stopped overwrites nothing', async () => {
    const { folder, file, read } = site()
    const { child, end } = start(file, ['slow'], 'SIGSTOP')
    await once(child.stdout, 'data')
    add(file, 'quick')
    expect(read()).toBe(fileOf(['quick']))
    const waking = setInterval(() => child.kill('SIGCONT'), 10)
    expect(await end.finally(() => clearInterval(waking))).toBe(0)
    expect(read()).toBe(fileOf(['quick', 'slow']))
    expect(fs.readdirSync(folder)).toEqual(['glyphs.svg'])
  })
})

describe('in one process, where waiting takes no time', () => {
  const CALLS = 'stat lstat readFile writeFile mkdir chmod readdir rename unlink rmdir'.split(' ')

  function skipWaits() {
    let now = Date.now()
    vi.spyOn(Date, 'now').mockImplementation(() => now)
    vi.spyOn(Atomics, 'wait').mockImplementation(() => {
      now += 400
      return 'timed-out'
    })
  }

  /** Runs `writer`, and `before` ahead of each of its calls to the file system. Gives the number of those. */
  function stepThrough(writer: () => void, before: (step: number, call: string) => void): number {
    let steps = 0
    let inside = false
    const spies = CALLS.map((call) => {
      const real = fs[`${call}Sync`]
      return vi.spyOn(fs, `${call}Sync` as never).mockImplementation(((...args) => {
        if (inside) return real(...args)
        inside = true
        try {
          before(steps++, call)
          return real(...args)
        } finally {
          inside = false
        }
      }) as never)
    })
    try {
      writer()
    } finally {
      for (const spy of spies) spy.mockRestore()
    }
    return steps
  }

  const old = (path: string) => {
    fs.writeFileSync(path, '')
    fs.utimesSync(path, 0, 0)
  }
  const LEFT: Record<string, (file: string) => void> = {
    nothing() {},
    'an empty lock': (file) => fs.mkdirSync(`${file}.lock`),
    'two drafts'(file) {
      fs.mkdirSync(`${file}.lock`)
      for (const name of ['draft-1', 'draft-2']) fs.writeFileSync(join(`${file}.lock`, name), '<svg')
    },
    "0.1.0's lock and draft"(file) {
      old(`${file}.lock`)
      old(`${file}.tmp`)
    },
    "0.1.0's draft": (file) => old(`${file}.tmp`),
  }

  test.each(Object.keys(LEFT))('a writer that finds %s may be overtaken at every step', (left) => {
    skipWaits()
    let overtaken = 0
    for (let at = 0; at === overtaken; at++) {
      const { folder, file, read } = site()
      fs.writeFileSync(file, fileOf(['first']))
      LEFT[left](file)
      const slow = createGlyphFile(file)
      stepThrough(
        () => slow([shape('slow')]),
        (step) => {
          if (step !== at) return
          add(file, 'quick')
          overtaken++
        },
      )
      // What it remembers of the file must not lose anything either.
      slow([shape('later')])
      expect(read(), `step ${at}`).toBe(fileOf(['first', 'slow', 'later', ...(overtaken > at ? ['quick'] : [])]))
      expect(fs.readdirSync(folder)).toEqual(['glyphs.svg'])
    }
    expect(overtaken).toBeGreaterThan(10)
  })

  test.each(Object.keys(LEFT).slice(1))('a run with no glyph to add clears away %s', (left) => {
    skipWaits()
    const { folder, file, read } = site()
    add(file, 'a')
    LEFT[left](file)
    add(file, 'a')
    expect([read(), fs.readdirSync(folder)]).toEqual([fileOf(['a']), ['glyphs.svg']])
  })

  test('a writer of 0.1.0 that is at work is waited for', () => {
    const { file, read } = site()
    fs.writeFileSync(`${file}.lock`, '')
    vi.spyOn(Atomics, 'wait').mockImplementationOnce(() => {
      fs.writeFileSync(file, fileOf(['old']))
      fs.unlinkSync(`${file}.lock`)
      return 'timed-out'
    })
    add(file, 'new')
    expect(read()).toBe(fileOf(['new', 'old']))
  })

  test('the lock is as open to other users as the folder is', () => {
    const { folder, file } = site()
    fs.chmodSync(folder, 0o777)
    const modes: number[] = []
    stepThrough(
      () => add(file, 'a'),
      (_, call) => call === 'rename' && modes.push(fs.statSync(`${file}.lock`).mode),
    )
    expect(modes).toEqual([fs.statSync(folder).mode])
  })

  test('a refusal that passes, as on Windows, is waited out, and one that lasts is named', () => {
    skipWaits()
    const { folder, file, read } = site()
    const refuse = () => {
      throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' })
    }
    const rename = vi.spyOn(fs, 'renameSync').mockImplementationOnce(refuse)
    add(file, 'a')
    rename.mockImplementation(refuse)
    expect(() => add(file, 'b')).toThrow(/glyphs\.file.*cannot be written: EPERM/)
    expect([read(), fs.readdirSync(folder)]).toEqual([fileOf(['a']), ['glyphs.svg']])
  })
})
