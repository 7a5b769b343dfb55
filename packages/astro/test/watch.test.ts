import { EventEmitter } from 'node:events'
import { expect, onTestFinished, test, vi } from 'vitest'
import { watchPages } from '../src/watch.ts'

test('a page that was still empty when its change was told is read again', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  let [onDisk, known, reloads] = ['(3.1)', '(3.1)', 0]
  function refresh() {
    const changed = known !== onDisk
    known = onDisk
    return changed
  }
  const server = { watcher: new EventEmitter(), ws: { send: () => reloads++ } }
  watchPages({ server }, { references: { refresh } }, { isBehind: () => false }, () => false)

  onDisk = ''
  server.watcher.emit('all', 'change', '/site/one.md')
  onDisk = '(3.2)'
  await vi.runAllTimersAsync()
  expect([known, reloads]).toEqual(['(3.2)', 2])
})
