import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import sirv from 'sirv'
import { ENVIRONMENT } from './install.ts'
import { BASE } from './sites.ts'

const HOST = '127.0.0.1'

/** Serves a built site under its base for as long as `use` takes. */
export async function withBuiltSite<Result>(folder: string, use: (url: string) => Promise<Result>): Promise<Result> {
  const files = sirv(folder, { dev: true })
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(BASE)) return void response.writeHead(404).end()
    request.url = request.url.slice(BASE.length - 1)
    files(request, response)
  })
  await once(server.listen(0, HOST), 'listening')
  try {
    return await use(`http://${HOST}:${(server.address() as AddressInfo).port}${BASE}`)
  } finally {
    server.closeAllConnections()
    await once(server.close(), 'close')
  }
}

/** Runs a site's development server for as long as `use` takes. */
export async function withDevServer(site: string, use: (url: string) => Promise<void>): Promise<void> {
  // An address that was free a moment ago.
  const url = await withBuiltSite(site, async (address) => address)
  const args = ['run', 'dev', '--', '--host', HOST, '--port', new URL(url).port]
  const server = spawn('npm', args, { cwd: site, env: ENVIRONMENT, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const closed = once(server, 'close')
  let log = ''
  for (const stream of [server.stdout, server.stderr]) {
    stream.on('data', (chunk) => {
      log += chunk
    })
  }
  try {
    const answers = (): Promise<boolean> =>
      fetch(url, { headers: { accept: 'text/html' } }).then(
        ({ ok }) => ok,
        () => false,
      )
    for (let tries = 0; !(await answers()); tries++) {
      if (tries === 240 || server.exitCode !== null) throw new Error('The development server did not start')
      await sleep(500)
    }
    await use(url)
  } catch (cause) {
    throw new Error(`With the development server:\n${log}`, { cause })
  } finally {
    // npm's children are in its process group.
    if (server.pid && server.exitCode === null) process.kill(-server.pid)
    await closed
  }
}
