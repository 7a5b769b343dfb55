// The entry of a worker thread, which is built as `worker.js` beside the command.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads'
import type { LabelTable } from '../references.ts'
import { createDesk, type Task } from './desk.ts'

const port = parentPort as MessagePort
const desk = await createDesk(workerData)
port.on('message', async (message: Task | LabelTable) => {
  if ('wanted' in message) port.postMessage(await desk.answer(message))
  else desk.learn(message)
})
port.postMessage('ready')
