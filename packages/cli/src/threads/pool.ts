// Worker threads that each do one task at a time. A worker says when it is ready, and then answers every task once.
import type { Worker } from 'node:worker_threads'
import { causeOf } from '../failure.ts'

export interface PoolOptions<Task, Reply> {
  readonly count: number
  start(): Worker
  /** Does a task on this thread, once no worker can be started. */
  standIn(task: Task): Promise<Reply>
  /** Hears of a loss that is made good. `task` is what the worker was doing, if anything. */
  onLoss(cause: string, task: Task | undefined): void
}

export interface Pool<Task, Reply> {
  /** It fails if two workers die while they do the task. */
  run(task: Task, urgent?: boolean): Promise<Reply>
  /** Sends news that needs no answer to the workers that there are, ahead of any further task. */
  tell(news: unknown): void
  /** Drops what is waiting, and lets what is under way end: it may hold the lock of a shared file. */
  close(): Promise<void>
}

interface Order<Task, Reply> {
  readonly task: Task
  resolve(reply: Reply): void
  reject(error: unknown): void
  again: boolean
}

export function createPool<Task, Reply>({
  count,
  start,
  standIn,
  onLoss,
}: PoolOptions<Task, Reply>): Pool<Task, Reply> {
  type Held = Order<Task, Reply>
  const [urgent, later]: Held[][] = [[], []]
  const workers = new Map<Worker, Held | 'starting' | 'idle'>()
  let standing = false
  let closed: (() => void) | undefined
  const next = (): Held | undefined => urgent.pop() ?? later.shift()

  function advance(): void {
    if (closed) {
      for (const [worker, state] of workers) if (typeof state === 'string') void worker.terminate()
      if (workers.size === 0 && !standing) closed()
      return
    }
    for (const [worker, state] of workers) {
      const order = state === 'idle' ? next() : undefined
      if (!order) continue
      workers.set(worker, order)
      worker.postMessage(order.task)
    }
    const order = workers.size === 0 && !standing ? next() : undefined
    if (!order) return
    standing = true
    standIn(order.task)
      .then(order.resolve, order.reject)
      .finally(() => {
        standing = false
        advance()
      })
  }

  function lose(state: Held | 'starting' | 'idle', cause: string): void {
    if (typeof state === 'string') onLoss(cause, undefined)
    else if (state.again) state.reject(new Error(`Not rendered, because two threads died of it: ${cause}`))
    else {
      onLoss(cause, state.task)
      urgent.push({ ...state, again: true })
    }
    // What could not start would not start the next time either.
    if (typeof state !== 'string') add()
  }

  function add(): void {
    let worker: Worker
    let cause: string | undefined
    try {
      worker = start()
    } catch (error) {
      lose('starting', causeOf(error))
      return
    }
    workers.set(worker, 'starting')
    worker.on('message', (reply: Reply) => {
      const state = workers.get(worker)
      workers.set(worker, 'idle')
      if (typeof state === 'object') state.resolve(reply)
      advance()
    })
    worker.on('error', (error) => {
      cause = causeOf(error)
    })
    worker.on('exit', (status) => {
      const state = workers.get(worker) ?? 'idle'
      workers.delete(worker)
      if (!closed) lose(state, cause ?? `it ended with status ${status}`)
      advance()
    })
  }

  for (let index = 0; index < count; index++) add()
  return {
    run: (task, isUrgent = false) =>
      new Promise((resolve, reject) => {
        const queue = isUrgent ? urgent : later
        queue.push({ task, resolve, reject, again: false })
        advance()
      }),
    tell(news) {
      for (const worker of workers.keys()) worker.postMessage(news)
    },
    close: () =>
      new Promise((resolve) => {
        closed = resolve
        advance()
      }),
  }
}
