import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import { expect, test } from 'vitest'
import { planPages } from '../src/plan.ts'
import { countThreads } from '../src/threads/count.ts'
import { cpuQuota } from '../src/threads/machine.ts'
import { createPool } from '../src/threads/pool.ts'
import { createSession } from '../src/watch/session.ts'
import { files, noad, read, workInEmptyFolders } from './helpers.ts'

workInEmptyFolders()

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
const equation = (label) => `\\begin{equation}x \\label{${label}}\\end{equation}\n\n`
const built = (body) => `<head><script src="mathjax/tex-svg.js"></script></head><p>${body}`
const SITE = {
  'in/a.md': '# First $\\alpha$\n\n\\eqref{far} @eq-md ![](p.png) $\\alpah$',
  'in/b.md': Buffer.from([0x61, 0xff]),
  'in/c/d.md': `$\\sum\\beta$ [a](../a.md) $\\alpah$\n\n${equation('eq-md')}`,
  'in/c/e.html': built(`\\(\\gamma\\) ${equation('far')}`),
  'in/f.html': built('\\eqref{far} \\(\\int\\)'),
  'in/g.html': Buffer.from('<p>\\(\xe9\\)', 'latin1'),
  'in/p.png': 'A picture',
}

/** Only the build has a worker's file. */
async function command(args) {
  const child = spawn(process.execPath, [BIN, ...args.split(' ')], { stdio: ['ignore', 'ignore', 'pipe'] })
  const [err, [status]] = await Promise.all([text(child.stderr), once(child, 'close')])
  return { status, err }
}

async function outcome(run, args) {
  for (const folder of ['in', 'out']) rmSync(folder, { recursive: true, force: true })
  files(SITE)
  const { status, err } = await run(args)
  const names = readdirSync('.', { recursive: true }).filter((name) => statSync(name).isFile())
  return {
    status,
    err: err.replace(/^\[\d+\/\d+\] .*\n| in [\d.]+ s/gm, ''),
    files: Object.fromEntries(names.map((name) => [name, readFileSync(name, 'latin1')])),
  }
}

const SLOW = ['-o out', '-o out --glyphs formula', '-o out --glyphs font', '--in-place', '--in-place --glyphs font']

test.each(['-o out --glyphs site', ...(process.env.SLOW ? SLOW : [])])(
  'threads give the same files, messages and status with %s',
  async (args) => {
    const alone = await outcome(noad, `in ${args} --jobs 1`)
    expect(alone.status).toBe(1)
    expect(alone.files[join(args.includes('-o ') ? 'out' : 'in', 'f.html')]).toContain('href="c/e.html#eq-far"')
    expect(await outcome(command, `in ${args} --jobs 2`)).toEqual(alone)
  },
)

test('where no worker can start, as in the sources, the main thread does their work', async () => {
  const alone = await outcome(noad, 'in --in-place -j 1')
  const { err, ...rest } = await outcome(noad, 'in --in-place -j 2')
  const [warning, ...lines] = err.split('\n')
  expect(warning).toMatch(/^noad: warning: Going on with fewer threads, as one failed: .*worker\.js/)
  expect({ ...rest, err: lines.join('\n').replace('2 warnings', '1 warning') }).toEqual(alone)
})

test('watching follows the labels that a threaded build asked for, and an interrupt ends a build', async () => {
  files({ 'in/a.md': '\\eqref{e}', 'in/b.md': equation('e') })
  const [silent, ending] = [{ write() {} }, new AbortController()]
  const terminal = { stdout: silent, stderr: silent, signal: ending.signal }
  const { update } = createSession({ output: 'out', watch: true, jobs: '2' }, ['in'], terminal)
  await update()
  expect(read('out/a.html')).toContain('>(1)<')
  files({ 'in/b.md': equation('d') + equation('e') })
  await update()
  expect(read('out/a.html')).toContain('>(2)<')
  files({ 'in/b.md': equation('e') })
  ending.abort()
  await update()
  expect(read('out/a.html')).toContain('>(2)<')
})

test("a dead worker's task goes to another, and fails alone if that dies too", async () => {
  const program = `const { parentPort, workerData } = require('node:worker_threads')
    parentPort.on('message', (task) => {
      if (task === 'once' && Atomics.add(workerData, 0, 1) === 0) process.exit(7)
      if (task === 'always') throw new Error('Out of luck')
      parentPort.postMessage(task.toUpperCase())
    })
    parentPort.postMessage('ready')`
  const workerData = new Int32Array(new SharedArrayBuffer(4))
  const losses = []
  const pool = createPool({
    count: 1,
    start: () => new Worker(program, { eval: true, workerData }),
    standIn: () => expect.unreachable(),
    onLoss: (cause, task) => losses.push(`${task}: ${cause}`),
  })
  const replies = await Promise.all(['a', 'once', 'always', 'b'].map((task) => pool.run(task).catch(String)))
  await pool.close()
  expect(replies).toEqual(['A', 'ONCE', 'Error: Not rendered, because two threads died of it: Out of luck', 'B'])
  expect(losses).toEqual(['once: it ended with status 7', 'always: Out of luck'])
})

test.each([
  ['a small site', 1, { megabytes: 1 }],
  ['two cores', 2, {}],
  ['one core', 1, { cores: 1 }],
  ['a quota of under a core', 1, { cores: 0 }],
  ['many cores', 8, { cores: 64 }],
  ['many cores and less text', 3, { cores: 64, megabytes: 4 }],
  ['little memory', 1, { memory: 512e6 }],
  ['--jobs', 3, { flags: { jobs: '3' }, megabytes: 0, cores: 1 }],
  ['more jobs than pages', 10, { flags: { jobs: '99' } }],
  ['--jobs after a small change', 1, { flags: { jobs: '3' }, megabytes: 0, partial: true }],
  ['--trace', 1, { flags: { jobs: '3', trace: true } }],
])('the threads for %s are %i', (_, expected, { megabytes = 30, flags = {}, partial = false, ...machine }) => {
  for (let page = 0; page < 10; page++) {
    files({ [`in/${page}.md`]: '' })
    truncateSync(`in/${page}.md`, megabytes * 1e5)
  }
  const { pages } = planPages(['in'], 'out', flags)
  expect(countThreads(flags, pages, partial, () => ({ cores: 2, memory: 8e9, ...machine }))).toBe(expected)
})

test('a file with two names is changed in place by one thread', () => {
  files({ 'a.html': '' })
  symlinkSync('a.html', 'b.html')
  const flags = { 'in-place': true, jobs: '2' }
  expect(countThreads(flags, planPages(['a.html', 'b.html'], undefined, flags).pages, false)).toBe(1)
})

test.each([
  ['', {}, Number.POSITIVE_INFINITY],
  ['0::/\n', { 'cpu.max': 'max 100000\n' }, Number.POSITIVE_INFINITY],
  ['0::/a/b\n', { 'a/b/cpu.max': '400000 100000\n', 'a/cpu.max': '150000 100000\n' }, 1.5],
  ['1:cpu:/\n', { 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, Number.POSITIVE_INFINITY],
  ['2:cpu,cpuacct:/x/y\n', { 'cpu,cpuacct/cpu.cfs_quota_us': '200\n', 'cpu,cpuacct/cpu.cfs_period_us': '100\n' }, 2],
])('the control groups %j with %j allow %d cores', (groups, limits, cores) => {
  const content = (path) => (path === '/proc/self/cgroup' ? groups : limits[path.replace('/sys/fs/cgroup/', '')])
  expect(cpuQuota((path) => content(path) ?? '')).toBe(cores)
})

test.each(['0', '1.5', 'all', '1000'])('--jobs %s is refused', async (jobs) => {
  const { status, err } = await noad(`in -o out --jobs ${jobs}`)
  expect([status, err.split('\n')[0]]).toEqual([2, `noad: --jobs must be a whole number from 1 to 256, not ${jobs}`])
})
