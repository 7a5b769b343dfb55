import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { findProgram, required } from './find.ts'

export interface Session {
  send(method: 'GET' | 'POST', route: string, body?: object): Promise<unknown>
  close(): Promise<void>
}

const HOW_TO_GET_WEBKIT = 'install webkit2gtk-driver and xvfb'

/** A WebDriver session with WebKitGTK, which has no headless mode and so gets an X server of its own. */
export async function startSession(screen: string, environment: NodeJS.ProcessEnv): Promise<Session> {
  const [xvfb, driver] = ['Xvfb', 'WebKitWebDriver'].map((name) => required(findProgram(name), HOW_TO_GET_WEBKIT))
  const children: ChildProcess[] = []
  const stop = (): void => {
    process.off('exit', stop)
    for (const child of children.toReversed()) child.kill()
  }
  process.on('exit', stop)
  try {
    const server = spawn(xvfb, ['-displayfd', '1', '-screen', '0', `${screen}x24`, '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    children.push(server)
    const [display] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
    const port = await freePort()
    const env = { ...process.env, ...environment, DISPLAY: `:${String(display).trim()}` }
    children.push(spawn(driver, [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore', env }))

    const origin = `http://127.0.0.1:${port}`
    await untilListening(origin)
    const { sessionId } = (await call('POST', `${origin}/session`, { capabilities: {} })) as { sessionId: string }
    const base = `${origin}/session/${sessionId}`
    return {
      send: (method, route, body) => call(method, base + route, body),
      close: async () => void (await call('DELETE', base).finally(stop)),
    }
  } catch (error) {
    stop()
    throw error
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function untilListening(origin: string): Promise<unknown> {
  for (let tries = 600; ; tries--) {
    try {
      return await call('GET', `${origin}/status`)
    } catch (error) {
      if (tries === 0) throw error
      await setTimeout(100)
    }
  }
}

async function call(method: string, url: string, body?: object): Promise<unknown> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
  return value
}
